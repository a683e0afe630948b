package sdar.gui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import sdar.analysis.Branch;
import sdar.analysis.Distribution;
import sdar.debug.DebugSession;
import sdar.debug.statistics.LiveStatistics;
import sdar.gui.chart.BackgroundSolver.SolverResult;
import sdar.gui.chart.ChartContent.Curve;
import sdar.gui.chart.ChartContent.Point;

/** The simulated shares of time as bars, under the predicted ones. */
final class DistributionChart {
  /** A predicted tail that holds less than this would only stretch the axis. */
  private static final double UNSEEN = 1e-3;

  private DistributionChart() {}

  static ChartContent ofQueues(DebugSession session, SolverResult forecast) {
    int longest = LiveStatistics.LONGEST_QUEUE;
    double[] shares = session.statistics().queueDistribution();
    String label =
        "packets at a node"
            + (shares.length > longest ? ", last bar: " + longest + " or more" : "");
    return of(session, forecast, label, shares, longest, branch -> branch.cell().queueLength());
  }

  static ChartContent ofContenders(DebugSession session, SolverResult forecast) {
    return of(
        session,
        forecast,
        "nodes with a packet as a slot begins",
        session.statistics().contenderDistribution(),
        session.scenario().nodes(),
        branch -> Optional.of(branch.contendersOverTime()));
  }

  private static ChartContent of(
      DebugSession session,
      SolverResult forecast,
      String xLabel,
      double[] shares,
      int most,
      Function<Branch, Optional<Distribution>> law) {
    PredictedCurves predicted =
        PredictedCurves.of(
            session,
            forecast,
            law.andThen(found -> found.map(d -> points(d, shares.length, most))));
    List<Point> bars =
        IntStream.range(0, shares.length).mapToObj(n -> new Point(n, shares[n])).toList();
    List<Curve> table = new ArrayList<>(List.of(Curve.unstyled("simulated", bars)));
    table.addAll(predicted.curves());
    return ChartContent.ofLines(xLabel, "share of time", predicted.curves(), predicted.note())
        .withBars(bars)
        .withTable(table);
  }

  /** From 0 to where both the bars and the bulk have ended. All past the most count with it. */
  private static List<Point> points(Distribution law, int bars, int most) {
    int last = law.last();
    double tail = law.probability(last);
    while (last > most || (last >= bars && tail < UNSEEN)) {
      last--;
      tail += law.probability(last);
    }
    double atMost = tail;
    return IntStream.rangeClosed(0, last)
        .mapToObj(n -> new Point(n, n == most ? atMost : law.probability(n)))
        .toList();
  }
}
