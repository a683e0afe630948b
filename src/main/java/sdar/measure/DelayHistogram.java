package sdar.measure;

import java.io.Serializable;

/**
 * Percentiles of delay in bounded memory. Buckets grow in proportion to the delay, and only the
 * range that has been seen is stored. Not API.
 */
public final class DelayHistogram implements Serializable {
  private static final int MANTISSA_BITS = 52;

  /** A bucket's number is the leading bits of the delay as a double, so no logarithm is taken. */
  private final int shift;

  private long[] counts = {};
  private int firstBucket;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest;

  /** Percentiles come within 0.2% in a cell of up to 100 nodes, and 0.8% in a larger one. */
  public DelayHistogram(int nodesInCell) {
    shift = MANTISSA_BITS - (nodesInCell <= 100 ? 8 : 6);
  }

  /** Counts one positive delay. */
  public void add(double delayNanos) {
    if (delayNanos < least || delayNanos > greatest) {
      widen(delayNanos);
    }
    counts[bucket(delayNanos) - firstBucket]++;
  }

  /** Counts all the delays of another node of the same cell. */
  public void addAll(DelayHistogram other) {
    if (other.isEmpty()) {
      return;
    }
    widen(other.least);
    widen(other.greatest);
    for (int bucket = bucket(other.least); bucket <= bucket(other.greatest); bucket++) {
      counts[bucket - firstBucket] += other.counts[bucket - other.firstBucket];
    }
  }

  public boolean isEmpty() {
    return counts.length == 0;
  }

  /** The least delay that this share of the delays does not exceed. It must not be empty. */
  public double quantileNanos(double share) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    long rank = Math.max(1, (long) Math.ceil(share * (double) total));
    int index = 0;
    for (long seen = counts[0]; seen < rank; seen += counts[index]) {
      index++;
    }
    double middle = Double.longBitsToDouble((2L * (firstBucket + index) + 1) << (shift - 1));
    return Math.max(least, Math.min(greatest, middle));
  }

  private int bucket(double delayNanos) {
    return (int) (Double.doubleToRawLongBits(delayNanos) >>> shift);
  }

  /** Makes room for a delay, in whole octaves. */
  private void widen(double delayNanos) {
    least = Math.min(least, delayNanos);
    greatest = Math.max(greatest, delayNanos);
    int octave = 1 << (MANTISSA_BITS - shift);
    int first = bucket(least) & -octave;
    int length = (bucket(greatest) & -octave) + octave - first;
    if (length > counts.length) {
      long[] wider = new long[length];
      System.arraycopy(counts, 0, wider, isEmpty() ? 0 : firstBucket - first, counts.length);
      counts = wider;
      firstBucket = first;
    }
  }
}
