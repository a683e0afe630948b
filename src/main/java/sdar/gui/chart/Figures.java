package sdar.gui.chart;

import java.awt.Color;
import sdar.debug.Session;

/** What each chart shows of a session. The colours are Okabe and Ito's, safe for all eyes. */
final class Figures {
  static final Color SIMULATED = new Color(0x0072B2);
  static final Color BARS = new Color(0x56B4E9);

  private Figures() {}

  static Figure of(ChartKind kind, Session session, Forecast.Outcome forecast) {
    return switch (kind) {
      case QUEUES -> QueueFigure.of(session);
      case QUEUE_DISTRIBUTION -> DistributionFigure.ofQueues(session, forecast);
      case CONTENDERS -> DistributionFigure.ofContenders(session, forecast);
      case COLLISIONS -> RunningFigure.collisions().of(session, forecast);
      case THROUGHPUT -> RunningFigure.throughput(session.scenario().nodes()).of(session, forecast);
      case DELAY -> RunningFigure.delay().of(session, forecast);
    };
  }
}
