package sdar.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import sdar.cell.Event;
import sdar.scenario.Catalog;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;

/** Scenarios and reference rows for the tests of the simulator. */
public final class Fixtures {
  private Fixtures() {}

  /** A builder from words such as {@code "controller=dcf rate=40,80"}. */
  public static ScenarioBuilder builder(String settings) {
    ScenarioBuilder builder = Scenario.builder();
    for (String pair : settings.strip().split("\\s+", -1)) {
      if (!pair.isEmpty()) {
        builder.set(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
      }
    }
    return builder;
  }

  public static Scenario scenario(String settings) {
    return builder(settings).build();
  }

  /** Sets each setting to one of its values; a choice reads like {@code "phy 11a 11b"}. */
  public static void chooseAtRandom(ScenarioBuilder builder, Random random, String... choices) {
    for (String choice : choices) {
      String[] words = choice.split(" ", -1);
      builder.set(words[0], words[1 + random.nextInt(words.length - 1)]);
    }
  }

  /** The settings among the columns of a reference row. */
  public static ScenarioBuilder builder(Map<String, String> row) {
    ScenarioBuilder builder = Scenario.builder();
    row.forEach(
        (column, text) ->
            Catalog.BUILT_IN.find(column).ifPresent(setting -> builder.set(column, text)));
    return builder;
  }

  public static List<Map<String, String>> rows(String file) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (var parser = format.parse(Files.newBufferedReader(Path.of("validation", file)))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Event> events(Scenario scenario) {
    List<Event> events = new ArrayList<>();
    Simulation.run(scenario, events::add);
    return events;
  }

  public static Replication started(Scenario scenario) {
    Replication cell = new Replication(scenario);
    cell.start();
    return cell;
  }
}
