package sdar.report;

import java.util.List;
import sdar.check.CapacityResult;
import sdar.check.LoadScale;
import sdar.check.Target;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.scenario.Job;
import sdar.scenario.Numbers;
import sdar.scenario.Scenario;

/** A capacity as one row, and as a table for people. Both show the run at that load. */
public final class CapacityReport {

  private CapacityReport() {}

  public static List<Row> rows(CapacityResult result) {
    Scenario scenario = result.simulation().scenario();
    Row row =
        ResultRows.node(scenario, ResultRows.CELL)
            .put("find", result.kind() == LoadScale.Kind.RATE ? "rate" : "nodes")
            .put("capacity", result.capacity())
            .put("predicted_capacity", result.predicted());
    Target.MEASURES.forEach(measure -> row.put("max_" + measure.column(), limit(result, measure)));
    return List.of(
        row.putAll(ResultRows.outcome(result.simulation().cell()))
            .putAll(ResultRows.settings(Job.SIMULATE_AND_SOLVE, scenario)));
  }

  public static String table(CapacityResult result) {
    Scenario scenario = result.simulation().scenario();
    Measures measures = result.simulation().cell().measures();
    TextTable table =
        new TextTable("lrlrl").add("at this load", "value", "95% interval", "limit", "unit");
    for (Measure measure : Target.MEASURES) {
      table.add(
          measure.label(),
          Legible.value(measure, measures),
          Legible.interval(measure, measures),
          Legible.value(measure, limit(result, measure)),
          Legible.unit(measure));
    }
    return String.join(
        "\n",
        "capacity: " + level(result, result.capacity()),
        "by the model alone: " + level(result, result.predicted()),
        "",
        Captions.cell(scenario),
        Captions.load(scenario),
        Captions.run(scenario),
        "",
        table.toString());
  }

  private static String level(CapacityResult result, double level) {
    if (Double.isNaN(level)) {
      return "none";
    }
    String bound = level == result.highestLevel() ? "at least " : "";
    if (result.kind() == LoadScale.Kind.NODES) {
      return bound + Legible.count((long) level, "node");
    }
    boolean alike = result.simulation().scenario().hasAlikeNodes();
    return bound
        + Numbers.format(level)
        + " packets/s "
        + (alike ? "per node" : "at the busiest node");
  }

  private static double limit(CapacityResult result, Measure measure) {
    return result.targets().stream()
        .filter(target -> target.measure() == measure)
        .mapToDouble(Target::limit)
        .min()
        .orElse(Double.NaN);
  }
}
