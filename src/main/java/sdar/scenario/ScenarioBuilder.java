package sdar.scenario;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers settings by name; a later value replaces an earlier one. Each value is checked as it is
 * set, and their agreement by {@link #build}. Both throw {@link BadInputException}.
 */
public final class ScenarioBuilder {
  final Catalog catalog;
  final Map<String, Given> given = new HashMap<>();
  @Nullable NodeTable arrivals;
  @Nullable NodeTable backoffs;

  ScenarioBuilder(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Sets a value: a number, a word, or a collection with one of those for each node. */
  public ScenarioBuilder set(String name, Object value) {
    return set(name, text(value), "");
  }

  /** Sets a value from text, given at a place that messages name, such as a file's line. */
  public ScenarioBuilder set(String name, String text, String place) {
    Setting<?> setting = catalog.require(name, place);
    if (setting.namesTable()) {
      throw new BadInputException(
          place,
          setting.name() + " takes a table; read its file, and call " + setting.name() + "()");
    }
    given.put(setting.name(), new Given(catalog.canonical(setting, text, place), place));
    return this;
  }

  /** Sets a value that has its setting's own type. */
  public <T> ScenarioBuilder set(Setting<T> setting, T value) {
    return set(setting.name(), setting.syntax().write(value), "");
  }

  /** Takes a setting back to its default. */
  public ScenarioBuilder unset(String name) {
    Setting<?> setting = catalog.require(name, "");
    given.remove(setting.name());
    if (setting.equals(Settings.ARRIVALS)) {
      arrivals = null;
    } else if (setting.equals(Settings.BACKOFFS)) {
      backoffs = null;
    }
    return this;
  }

  /** Dictates each node's arrival instants, in nanoseconds and in order. */
  public ScenarioBuilder arrivals(NodeTable table, String place) {
    if (!table.isSorted()
        || table.min() < 0
        || table.max() >= Nanos.ofSeconds(Settings.MAX_SECONDS_EACH - 1)) {
      throw new BadInputException(
          place, "each node's arrivals must be in order, from 0 to under 1000000000 s");
    }
    arrivals = table;
    given.put(Settings.ARRIVALS.name(), new Given(table.source(), place));
    return this;
  }

  /** Dictates the counters that each node draws first. */
  public ScenarioBuilder backoffs(NodeTable table, String place) {
    if (table.min() < 0 || table.max() > Settings.MAX_COUNTER) {
      throw new BadInputException(
          place, "backoffs must be 0 to " + Settings.MAX_COUNTER + " slots");
    }
    backoffs = table;
    given.put(Settings.BACKOFFS.name(), new Given(table.source(), place));
    return this;
  }

  /** Fills in the defaults, and checks that the settings agree. The builder stays usable. */
  public Scenario build() {
    return new Scenario(copy());
  }

  /** A builder with the same content, which changes apart from this one. */
  public ScenarioBuilder copy() {
    return filled(catalog, given, arrivals, backoffs);
  }

  /** What stands for the built scenario in a MASON checkpoint or on the way to a Spark executor. */
  Serializable serialForm() {
    return new SerialForm(catalog.plugins(), given, arrivals, backoffs);
  }

  private record SerialForm(
      List<Plugin> plugins,
      Map<String, Given> given,
      @Nullable NodeTable arrivals,
      @Nullable NodeTable backoffs)
      implements Serializable {
    private Object readResolve() {
      return filled(new Catalog(plugins), given, arrivals, backoffs).build();
    }
  }

  private static ScenarioBuilder filled(
      Catalog catalog,
      Map<String, Given> given,
      @Nullable NodeTable arrivals,
      @Nullable NodeTable backoffs) {
    ScenarioBuilder builder = new ScenarioBuilder(catalog);
    builder.given.putAll(given);
    builder.arrivals = arrivals;
    builder.backoffs = backoffs;
    return builder;
  }

  private static String text(Object value) {
    if (value instanceof Collection<?> values) {
      return values.stream().map(ScenarioBuilder::text).collect(joining(","));
    }
    if (value instanceof Double number) {
      return number == Double.POSITIVE_INFINITY
          ? "inf"
          : Double.isFinite(number) && number == Math.rint(number) && Math.abs(number) < 1e15
              ? Numbers.format(number)
              : number.toString();
    }
    return value.toString();
  }
}
