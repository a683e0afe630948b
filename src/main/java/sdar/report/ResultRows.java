package sdar.report;

import java.util.Optional;
import java.util.stream.IntStream;
import sdar.check.Comparison;
import sdar.measure.Counts;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.measure.Outcome;
import sdar.scenario.Job;
import sdar.scenario.Scenario;
import sdar.simulation.SimulationResult;

/** The rows of a simulation's result, and the groups of columns that other results share. */
public final class ResultRows {
  /** In place of a node's number: the cell as a whole. */
  public static final int CELL = Comparison.CELL;

  private ResultRows() {}

  /** A row for each node, then one for the cell. They are made as they are read. */
  public static Iterable<Row> of(SimulationResult result) {
    Scenario scenario = result.scenario();
    Row settings = settings(Job.SIMULATE, scenario);
    return () ->
        IntStream.rangeClosed(0, scenario.nodes())
            .mapToObj(
                node ->
                    node < scenario.nodes()
                        ? node(scenario, node).putAll(outcome(result.nodes().get(node)))
                        : node(scenario, CELL).putAll(outcome(result.cell())))
            .map(row -> row.putAll(settings))
            .iterator();
  }

  /** The columns {@code node} and {@code node_name}, of a node or of the {@link #CELL}. */
  public static Row node(Scenario scenario, int node) {
    if (node == CELL) {
      return new Row().put("node", "all").put("node_name", Value.MISSING);
    }
    String name = scenario.nodeName(node);
    return new Row()
        .put("node", node)
        .put("node_name", name.equals(Integer.toString(node)) ? "" : name);
  }

  /** The simulated measures with their intervals, the counts, and {@code unstable}. */
  static Row outcome(Outcome outcome) {
    return simulated(outcome.measures())
        .putAll(counts(outcome.counts()))
        .put("unstable", outcome.unstable());
  }

  /** A column for each count of packets. */
  public static Row counts(Counts counts) {
    return new Row()
        .put("arrived", counts.arrived())
        .put("delivered", counts.delivered())
        .put("blocked", counts.blocked())
        .put("discarded", counts.discarded())
        .put("queued", counts.queued());
  }

  /** A column for each measure that a simulation gives, and one for each interval. */
  public static Row simulated(Measures measures) {
    Row row = new Row();
    for (Measure measure : Measure.values()) {
      Optional<Estimate> estimate = measures.find(measure);
      if (measure != Measure.ATTEMPT_PROBABILITY) {
        row.put(measure.column(), estimate.map(Estimate::value).orElse(Double.NaN));
      }
      if (measure.hasInterval()) {
        row.put(measure.column() + "_ci", estimate.map(Estimate::halfWidth).orElse(Double.NaN));
      }
    }
    return row;
  }

  /** A column for every measure, without intervals. */
  static Row predicted(Measures measures) {
    Row row = new Row();
    for (Measure measure : Measure.values()) {
      row.put(measure.column(), measures.valueOr(measure, Double.NaN));
    }
    return row;
  }

  /** A column for every setting. Make it once for all the rows of a scenario. */
  public static Row settings(Job job, Scenario scenario) {
    Row row = new Row();
    job.columns(scenario).forEach((name, text) -> row.put(name, Value.ofSetting(text)));
    return row;
  }
}
