package sdar.report;

import java.util.List;
import sdar.advice.Assessment;
import sdar.advice.FlowVerdict;
import sdar.measure.Counts;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.scenario.AccessCategory;
import sdar.scenario.Direction;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.scenario.warning.ScenarioUse;
import sdar.simulation.FlowOutcome;
import sdar.simulation.SimulationResult;

/** The rows of {@code --by flow}, {@code --by station} and a sweep's {@code flows.csv}. */
public final class FlowRows {
  public static final List<Measure> MEASURES =
      List.of(
          Measure.OFFERED_MBPS,
          Measure.THROUGHPUT,
          Measure.THROUGHPUT_MBPS,
          Measure.GOODPUT_MBPS,
          Measure.AIRTIME_SHARE,
          Measure.LOSS_PROBABILITY,
          Measure.BLOCKING_PROBABILITY,
          Measure.DISCARD_PROBABILITY,
          Measure.MEAN_DELAY,
          Measure.DELAY_STD,
          Measure.P50_DELAY,
          Measure.P95_DELAY,
          Measure.P99_DELAY,
          Measure.P999_DELAY,
          Measure.MEAN_IN_ORDER_DELAY,
          Measure.P99_IN_ORDER_DELAY,
          Measure.MEAN_RTT,
          Measure.MEAN_TRANSFER,
          Measure.MOS);

  private static final String ALL = "all";

  private FlowRows() {}

  /** The rows, made as they are read. */
  public static Iterable<OutputRow> of(SimulationResult result, Breakdown by) {
    OutputRow settings = settings(ResultRows.settings(ScenarioUse.SIMULATE, result.scenario()));
    Assessment verdicts = by.assess(result);
    return () ->
        by.flowsOf(result).stream()
            .map(
                flow ->
                    name(result.scenario(), flow, by)
                        .putAll(
                            figures(
                                flow.outcome().measures(),
                                flow.outcome().counts(),
                                flow.outcome().unstable(),
                                verdicts.verdictOf(flow).map(FlowVerdict::label).orElse("")))
                        .putAll(settings))
            .iterator();
  }

  /** The columns that say which row it is, where that pools a flow's stations. */
  public static OutputRow name(
      Scenario scenario, String flow, Direction direction, AccessCategory category, int stations) {
    return new OutputRow()
        .put("flow", flow)
        .put("direction", direction.label())
        .put("category", scenario.mac().edca() ? category.label() : ALL)
        .put("station", ALL)
        .put("node_name", OutputValue.MISSING)
        .put("stations", stations);
  }

  static OutputRow name(Scenario scenario, FlowOutcome flow, Breakdown by) {
    OutputRow row =
        name(scenario, flow.flow(), flow.direction(), flow.category(), flow.stations().size());
    if (by == Breakdown.STATION) {
      int station = flow.stations().get(0);
      row.put("station", station)
          .put("node_name", ResultRows.node(scenario, station).get("node_name"));
    }
    return row;
  }

  public static OutputRow figures(
      Measures measures, Counts counts, boolean unstable, String verdict) {
    OutputRow row = new OutputRow();
    MEASURES.forEach(measure -> ResultRows.putMeasure(row, measure, measures));
    return row.put("verdict", verdict)
        .putAll(ResultRows.counts(counts))
        .put("expired", counts.expired())
        .put("unstable", unstable);
  }

  /** Columns of settings, of which {@code direction} makes way for the row's own. */
  public static OutputRow settings(OutputRow settings) {
    OutputRow row = new OutputRow();
    settings.forEachPut(
        (column, value) ->
            row.put(column.equals(Settings.DIRECTION.name()) ? "flow_direction" : column, value));
    return row;
  }
}
