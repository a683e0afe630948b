package sdar.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import sdar.measure.Outcome;
import sdar.measure.delay.DelayHistogram.CdfPoint;
import sdar.scenario.Nanos;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.RowKey;

/** The CDF of delay of each row of a result that has a delay, as CSV. */
public final class DelayRows {
  private static final List<String> COLUMNS = List.of("node", "category", "delay_s", "cdf");

  private DelayRows() {}

  public static void write(SimulationResult result, Appendable out) throws IOException {
    out.append(Csv.header(COLUMNS));
    for (Map.Entry<RowKey, Outcome> entry : result.rows().entrySet()) {
      RowKey key = entry.getKey();
      OutputRow row =
          new OutputRow().put("node", key.nodeLabel()).put("category", key.categoryLabel());
      for (CdfPoint point : entry.getValue().delays().cdf()) {
        row.put("delay_s", point.delayNanos() / Nanos.PER_SECOND).put("cdf", point.share());
        out.append(Csv.line(row, COLUMNS));
      }
    }
  }
}
