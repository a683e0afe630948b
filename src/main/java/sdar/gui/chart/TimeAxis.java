package sdar.gui.chart;

import java.util.ArrayList;
import java.util.List;
import sdar.debug.Session;
import sdar.debug.statistics.LiveStatistics.Sample;
import sdar.gui.view.TimeText;
import sdar.scenario.Nanos;

/**
 * The horizontal axis of a chart over time.
 *
 * @param samples as many as it has room for, from time 0 to the present
 */
record TimeAxis(List<Sample> samples) {
  private static final int MOST_INTERVALS = 64;

  static TimeAxis of(Session session) {
    List<Sample> all = session.statistics().samples();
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
    return new TimeAxis(samples);
  }

  String label() {
    return isShort() ? "time (ms)" : "time (s)";
  }

  double x(long nanos) {
    return Nanos.toSeconds(nanos) * (isShort() ? 1e3 : 1);
  }

  /** The time between samples, in words. */
  String interval() {
    return TimeText.span(samples.get(1).timeNanos());
  }

  private boolean isShort() {
    return samples.get(samples.size() - 1).timeNanos() < Nanos.PER_SECOND;
  }
}
