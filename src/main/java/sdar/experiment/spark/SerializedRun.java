package sdar.experiment.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import sdar.experiment.RunResult;
import sdar.scenario.Catalog;
import sdar.scenario.Job;
import sdar.scenario.NodeTable;
import sdar.scenario.Plugin;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

/** A run on its way to an executor. Its tables go apart, and only once to each executor. */
record SerializedRun(Job job, List<Plugin> plugins, List<Given> settings) implements Serializable {
  private record Given(String name, String text, String place, @Nullable Broadcast<NodeTable> table)
      implements Serializable {}

  static SerializedRun of(
      Job job, Scenario scenario, Function<NodeTable, Broadcast<NodeTable>> send) {
    Map<Setting<?>, Optional<NodeTable>> tables =
        Map.of(Settings.ARRIVALS, scenario.arrivals(), Settings.BACKOFFS, scenario.backoffs());
    List<Given> settings = new ArrayList<>();
    for (Setting<?> setting : scenario.catalog().settings()) {
      Broadcast<NodeTable> table =
          tables.getOrDefault(setting, Optional.empty()).map(send).orElse(null);
      scenario
          .placeOf(setting)
          .ifPresent(
              place ->
                  settings.add(new Given(setting.name(), scenario.text(setting), place, table)));
    }
    return new SerializedRun(job, scenario.catalog().plugins(), settings);
  }

  RunResult run() {
    ScenarioBuilder builder = Scenario.builder(new Catalog(plugins));
    for (Given given : settings) {
      Broadcast<NodeTable> table = given.table();
      if (table == null) {
        builder.set(given.name(), given.text(), given.place());
      } else if (given.name().equals(Settings.ARRIVALS.name())) {
        builder.arrivals(table.value(), given.place());
      } else {
        builder.backoffs(table.value(), given.place());
      }
    }
    return RunResult.of(job, builder.build(), (done, planned) -> {});
  }
}
