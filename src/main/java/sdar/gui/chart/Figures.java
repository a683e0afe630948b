package sdar.gui.chart;

import java.awt.Color;
import java.util.List;
import sdar.debug.Session;

/** What each chart shows of a session. The colours are Okabe and Ito's, safe for all eyes. */
final class Figures {
  static final Color SIMULATED = new Color(0x0072B2);
  static final Color BARS = new Color(0x56B4E9);
  static final String TIME = "time (s)";

  static Figure of(ChartKind kind, Session session, Forecast.Outcome forecast) {
    return kind == ChartKind.QUEUES
        ? QueueFigure.of(session)
        : new Figure("", "", List.of(), List.of(), forecast.note());
  }

  private Figures() {}
}
