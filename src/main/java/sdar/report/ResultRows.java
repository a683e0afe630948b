package sdar.report;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sdar.check.Comparison;
import sdar.measure.Counts;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.measure.Outcome;
import sdar.scenario.NodeGroup;
import sdar.scenario.Scenario;
import sdar.scenario.warning.ScenarioUse;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.RowKey;

/** The rows of a simulation's result, and the groups of columns that other results share. */
public final class ResultRows {
  /** In place of a node's number: the cell as a whole. */
  public static final int CELL = Comparison.CELL;

  private static final EnumSet<Measure> FIRST_MEASURES =
      EnumSet.range(Measure.COLLISION_PROBABILITY, Measure.ATTEMPT_PROBABILITY);

  /** Release 1.0 had these measures, but not their intervals. */
  private static final List<Measure> LATER_INTERVALS =
      List.of(Measure.P95_DELAY, Measure.P99_DELAY);

  private static final Map<Measure, String> INTERVAL_COLUMNS =
      Stream.of(Measure.values())
          .collect(Collectors.toMap(measure -> measure, measure -> measure.column() + "_ci"));

  private ResultRows() {}

  /** The rows of the nodes, the groups and the cell, in order. They are made as they are read. */
  public static Iterable<OutputRow> of(SimulationResult result) {
    Scenario scenario = result.scenario();
    OutputRow firstSettings = settings(ScenarioUse.SIMULATE.releasedColumns(scenario));
    OutputRow settings = settings(ScenarioUse.SIMULATE, scenario);
    return () ->
        result.rows().entrySet().stream()
            .map(
                row ->
                    row(scenario, row.getKey(), row.getValue(), firstSettings)
                        .putAll(settings)
                        .putAll(broadcasts(row.getValue().measures(), settings)))
            .iterator();
  }

  /** All the settings are put after this, so a plug-in's keeps a name that a later column took. */
  private static OutputRow row(
      Scenario scenario, RowKey key, Outcome outcome, OutputRow firstSettings) {
    return node(scenario, key)
        .putAll(outcome(outcome))
        .putAll(firstSettings)
        .putAll(later(scenario, key, outcome.measures(), outcome.counts()));
  }

  /** The columns {@code node} and {@code node_name} of any row. */
  public static OutputRow node(Scenario scenario, RowKey key) {
    return key.isNode()
        ? node(scenario, key.node())
        : node(scenario, CELL).put("node", key.nodeLabel());
  }

  /** The columns {@code node} and {@code node_name}, of a node or of the {@link #CELL}. */
  public static OutputRow node(Scenario scenario, int node) {
    if (node == CELL) {
      return new OutputRow().put("node", "all").put("node_name", OutputValue.MISSING);
    }
    String name = scenario.nodeName(node);
    return new OutputRow()
        .put("node", node)
        .put("node_name", name.equals(Integer.toString(node)) ? "" : name);
  }

  /** Release 1.0's measures with their intervals, its counts, and {@code unstable}. */
  public static OutputRow outcome(Outcome outcome) {
    return simulated(outcome.measures())
        .putAll(counts(outcome.counts()))
        .put("unstable", outcome.unstable());
  }

  /** Release 1.0's counts of packets. */
  public static OutputRow counts(Counts counts) {
    return new OutputRow()
        .put("arrived", counts.arrived())
        .put("delivered", counts.delivered())
        .put("blocked", counts.blocked())
        .put("discarded", counts.discarded())
        .put("queued", counts.queued());
  }

  /** Release 1.0's simulated measures, and those of their intervals that it had. */
  public static OutputRow simulated(Measures measures) {
    OutputRow row = new OutputRow();
    for (Measure measure : FIRST_MEASURES) {
      if (measure != Measure.ATTEMPT_PROBABILITY) {
        row.put(measure.column(), measures.valueOr(measure, Double.NaN));
      }
      if (measure.hasInterval() && !LATER_INTERVALS.contains(measure)) {
        putInterval(row, measure, measures);
      }
    }
    return row;
  }

  /** The columns that came after release 1.0. They go last, so that none of those moves. */
  public static OutputRow later(Scenario scenario, RowKey key, Measures measures, Counts counts) {
    OutputRow row =
        new OutputRow().put("category", key.categoryLabel()).put("group", groupOf(scenario, key));
    EnumSet.range(Measure.THROUGHPUT_MBPS, Measure.DELAY_STD)
        .forEach(measure -> putMeasure(row, measure, measures));
    LATER_INTERVALS.forEach(measure -> putInterval(row, measure, measures));
    return row.put("attempts_made", counts.attempts())
        .put("collided", counts.collided())
        .put("expired", counts.expired())
        .put("bit_rate_mbps", bitRateOf(scenario, key));
  }

  /** A column for each of release 1.0's measures, without intervals. */
  static OutputRow predicted(Measures measures) {
    OutputRow row = new OutputRow();
    FIRST_MEASURES.forEach(
        measure -> row.put(measure.column(), measures.valueOr(measure, Double.NaN)));
    return row;
  }

  /** A column for every setting. Make it once for all the rows of a scenario. */
  public static OutputRow settings(ScenarioUse job, Scenario scenario) {
    return settings(job.columns(scenario));
  }

  static OutputRow settings(Map<String, String> columns) {
    OutputRow row = new OutputRow();
    columns.forEach((name, text) -> row.put(name, OutputValue.ofSetting(text)));
    return row;
  }

  /** The group that a row pools, or to which its node belongs; empty if there is none. */
  static String groupOf(Scenario scenario, RowKey key) {
    return key.isNode()
        ? scenario.groupOf(key.node()).map(NodeGroup::name).orElse("")
        : key.group();
  }

  /** The bit rate of the data frames of a row's stations; NaN unless they have just one. */
  private static double bitRateOf(Scenario scenario, RowKey key) {
    DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
    for (int node : key.part(scenario).nodes()) {
      if (node < scenario.stations()) {
        rates.accept(scenario.profiles().get(node).uplink().data().megabitsPerSecond());
      }
    }
    return rates.getMin() == rates.getMax() ? rates.getMin() : Double.NaN;
  }

  static void putMeasure(OutputRow row, Measure measure, Measures measures) {
    row.put(measure.column(), measures.valueOr(measure, Double.NaN));
    if (measure.hasInterval()) {
      putInterval(row, measure, measures);
    }
  }

  private static void putInterval(OutputRow row, Measure measure, Measures measures) {
    double halfWidth = measures.find(measure).map(Estimate::halfWidth).orElse(Double.NaN);
    row.put(Objects.requireNonNull(INTERVAL_COLUMNS.get(measure)), halfWidth);
  }

  /** The cell's airtime in frames for all. A plug-in's setting keeps a name that it has taken. */
  public static OutputRow broadcasts(Measures measures, OutputRow settings) {
    OutputRow row = new OutputRow();
    for (Measure measure :
        List.of(Measure.BEACON_AIRTIME_SHARE, Measure.GROUP_ADDRESSED_AIRTIME_SHARE)) {
      if (!settings.has(measure.column())) {
        putMeasure(row, measure, measures);
      }
    }
    return row;
  }
}
