package sdar.gui.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import sdar.debug.Session;
import sdar.debug.Statistics.Sample;

/** What each chart shows of a session. The colours are Okabe and Ito's, safe for all eyes. */
final class Figures {
  static final Color SIMULATED = new Color(0x0072B2);
  static final Color BARS = new Color(0x56B4E9);
  static final String TIME = "time (s)";

  private static final int MOST_INTERVALS = 64;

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

  /** The samples that a chart over time has room for, from time 0 to the present. */
  static List<Sample> thinned(List<Sample> all) {
    int stride = 1;
    while (all.size() - 2 > MOST_INTERVALS * stride) {
      stride *= 2;
    }
    // A last interval much shorter than the others would be a spike, so it joins the one before.
    List<Sample> samples = new ArrayList<>();
    for (int index = 0; index == 0 || index + stride / 2 < all.size() - 1; index += stride) {
      samples.add(all.get(index));
    }
    samples.add(all.get(all.size() - 1));
    return samples;
  }
}
