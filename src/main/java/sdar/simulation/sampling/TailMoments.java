package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.Arrays;
import sdar.measure.delay.DelayHistogram;

/**
 * How much the share of delays above a threshold varies from sample to sample, which is what the
 * interval of a percentile needs. The percentile is known only at the end, so this keeps sums for a
 * whole grid of thresholds, in place of a histogram for each sample.
 */
public final class TailMoments implements Serializable {
  private static final int MANTISSA_BITS = 52;

  /** As in {@link DelayHistogram}, a threshold's number is its leading bits as a double. */
  private final int shift;

  private int samples;

  /** Σn², where n counts a sample's delays. */
  private double countSquares;

  // Σa² and Σan for each threshold from the first, where a counts a sample's delays at or above it.
  private int first;
  private double[] squares = {};
  private double[] products = {};

  /** Thresholds lie at most 1.6% apart in a cell of up to 100 nodes, and 12.5% in a larger one. */
  TailMoments(int nodesInCell) {
    shift = MANTISSA_BITS - (nodesInCell <= 100 ? 6 : 3);
  }

  void addSample(DelayHistogram delays) {
    samples++;
    if (delays.isEmpty()) {
      return;
    }
    cover(threshold(delays.leastNanos()), threshold(delays.greatestNanos()) + 1);
    long[] between = new long[squares.length];
    delays.addCountsTo(between, shift, first);
    double count = (double) delays.count();
    double above = 0;
    for (int index = between.length - 1; index >= 0; index--) {
      above += (double) between[index];
      squares[index] += above * above;
      products[index] += above * count;
    }
    countSquares += count * count;
  }

  void addAll(TailMoments other) {
    samples += other.samples;
    if (other.squares.length == 0) {
      return;
    }
    cover(other.first, other.first + other.squares.length);
    for (int index = 0; index < squares.length; index++) {
      squares[index] += other.at(other.squares, first + index);
      products[index] += other.at(other.products, first + index);
    }
    countSquares += other.countSquares;
  }

  /**
   * The design effect at a percentile: how many times the variance of the share of delays above it
   * exceeds that of independent delays. It is measured at the nearer of the two thresholds around
   * the percentile, and is 1 if no threshold splits the delays.
   *
   * @param pooled the delays of all the samples
   * @param tailShare such as 0.01 for the 99th percentile
   */
  public double designEffect(DelayHistogram pooled, double tailShare) {
    int below = threshold(pooled.quantileNanos(1 - tailShare));
    double count = (double) pooled.count();
    double effect = 1;
    double nearest = Double.POSITIVE_INFINITY;
    for (int threshold = below; threshold <= below + 1; threshold++) {
      double nanos = Double.longBitsToDouble((long) threshold << shift);
      double share = (double) pooled.countAbove(Math.nextDown(nanos)) / count;
      double distance = Math.abs(logOdds(share) - logOdds(tailShare));
      if (distance < nearest) {
        nearest = distance;
        double residuals =
            at(squares, threshold)
                - 2 * share * at(products, threshold)
                + share * share * countSquares;
        effect = Math.max(0, residuals) * samples / (samples - 1) / (count * share * (1 - share));
      }
    }
    return effect;
  }

  private static double logOdds(double share) {
    return StrictMath.log(share / (1 - share));
  }

  private int threshold(double nanos) {
    return (int) (Double.doubleToRawLongBits(nanos) >>> shift);
  }

  /** Below the stored range every delay is above the threshold, and past it none is. */
  private double at(double[] sums, int threshold) {
    if (threshold < first) {
      return countSquares;
    }
    return threshold - first < sums.length ? sums[threshold - first] : 0;
  }

  /** Widens the stored range to hold the thresholds from one up to, but without, another. */
  private void cover(int from, int to) {
    int start = squares.length == 0 ? from : Math.min(from, first);
    int end = squares.length == 0 ? to : Math.max(to, first + squares.length);
    if (end - start > squares.length) {
      squares = range(squares, start, end);
      products = range(products, start, end);
      first = start;
    }
  }

  private double[] range(double[] sums, int start, int end) {
    double[] wider = new double[end - start];
    int below = sums.length == 0 ? 0 : first - start;
    Arrays.fill(wider, 0, below, countSquares);
    System.arraycopy(sums, 0, wider, below, sums.length);
    return wider;
  }
}
