package sdar.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import sdar.measure.Outcome;
import sdar.measure.delay.DelayHistogram;
import sdar.scenario.Nanos;
import sdar.simulation.FlowOutcome;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.RowKey;

/** The CDF of delay of each row of a result that has a delay, as CSV. */
public final class DelayRows {
  private static final Csv BY_NODE = new Csv(List.of("node", "category", "delay_s", "cdf"));
  private static final Csv BY_FLOW =
      new Csv(
          List.of(
              "flow",
              "direction",
              "category",
              "station",
              "node_name",
              "stations",
              "delay_s",
              "cdf",
              "in_order_cdf"));

  private DelayRows() {}

  public static void write(SimulationResult result, Breakdown by, Appendable out)
      throws IOException {
    if (by == Breakdown.NODE) {
      out.append(BY_NODE.header());
      for (Map.Entry<RowKey, Outcome> entry : result.rows().entrySet()) {
        RowKey key = entry.getKey();
        write(
            new OutputRow().put("node", key.nodeLabel()).put("category", key.categoryLabel()),
            entry.getValue(),
            BY_NODE,
            out);
      }
    } else {
      out.append(BY_FLOW.header());
      for (FlowOutcome flow : by.flowsOf(result)) {
        write(FlowRows.name(result.scenario(), flow, by), flow.outcome(), BY_FLOW, out);
      }
    }
  }

  /** A line wherever the CDF at the MAC or that in order has a step. */
  private static void write(OutputRow name, Outcome outcome, Csv table, Appendable out)
      throws IOException {
    NavigableMap<Double, Double> atMac = steps(outcome.delays());
    NavigableMap<Double, Double> inOrder = steps(outcome.inOrderDelays());
    TreeSet<Double> delays = new TreeSet<>(atMac.keySet());
    delays.addAll(inOrder.keySet());
    for (double nanos : delays.tailSet(0.0, false)) {
      OutputRow row =
          new OutputRow()
              .putAll(name)
              .put("delay_s", nanos / Nanos.PER_SECOND)
              .put("cdf", (double) atMac.floorEntry(nanos).getValue())
              .put("in_order_cdf", (double) inOrder.floorEntry(nanos).getValue());
      out.append(table.line(row));
    }
  }

  private static NavigableMap<Double, Double> steps(DelayHistogram delays) {
    TreeMap<Double, Double> steps = new TreeMap<>(Map.of(0.0, 0.0));
    delays.cdf().forEach(point -> steps.put(point.delayNanos(), point.share()));
    return steps;
  }
}
