package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.Arrays;

/** How the cell's backlog, without saturated flows, moved in the measured time. */
public final class BacklogRecord implements Serializable {
  private final RunningMean correlation = new RunningMean();
  private final RunningMean rise = new RunningMean();
  private long peak;

  /** The most packets that were queued at the end of any window. */
  public long peak() {
    return peak;
  }

  /** The correlation of the mean backlog in neighbouring windows, by von Neumann's ratio. */
  public double correlation() {
    return correlation.mean();
  }

  /** Whether the replications' first quarters had less backlog than their second halves. */
  public boolean rises(double standardErrors) {
    return rise.isPositive(standardErrors);
  }

  void see(long backlog) {
    peak = Math.max(peak, backlog);
  }

  void addReplication(double[] meanByWindow) {
    int count = meanByWindow.length;
    double mean = mean(meanByWindow, 0, count);
    double deviations = 0;
    double steps = 0;
    for (int window = 0; window < count; window++) {
      double step = meanByWindow[window] - meanByWindow[Math.max(0, window - 1)];
      deviations += (meanByWindow[window] - mean) * (meanByWindow[window] - mean);
      steps += step * step;
    }
    // What is left of a constant backlog is rounding, and says nothing.
    boolean varies = deviations > 1e-12 * mean * mean;
    correlation.add(varies ? 1 - steps / (2 * deviations) : 0);
    rise.add(mean(meanByWindow, count / 2, count) - mean(meanByWindow, 0, count / 4));
  }

  void addAll(BacklogRecord other) {
    correlation.addAll(other.correlation);
    rise.addAll(other.rise);
    see(other.peak);
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).sum() / (to - from);
  }
}
