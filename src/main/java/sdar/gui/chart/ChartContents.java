package sdar.gui.chart;

import java.awt.Color;
import sdar.debug.Session;

/** What each chart shows of a session. The colours are Okabe and Ito's, safe for all eyes. */
final class ChartContents {
  static final Color SIMULATED = new Color(0x0072B2);
  static final Color BARS = new Color(0x56B4E9);

  private ChartContents() {}

  static ChartContent of(ChartKind kind, Session session, BackgroundSolver.Outcome forecast) {
    return switch (kind) {
      case QUEUES -> QueueChart.of(session);
      case QUEUE_DISTRIBUTION -> DistributionChart.ofQueues(session, forecast);
      case CONTENDERS -> DistributionChart.ofContenders(session, forecast);
      case COLLISIONS -> RunningMeanChart.collisions().of(session, forecast);
      case THROUGHPUT ->
          RunningMeanChart.throughput(session.scenario().nodes()).of(session, forecast);
      case DELAY -> RunningMeanChart.delay().of(session, forecast);
    };
  }
}
