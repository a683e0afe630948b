package sdar.measure.delay;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A count for each of a range of buckets. It takes two bytes a bucket until one overflows, which in
 * the many rows of a large cell none does.
 */
final class BucketCounts implements Serializable {
  private static final char[] NO_BUCKETS = {};

  private int first;
  private char[] low = NO_BUCKETS;

  /** The higher bits, once any count has some. */
  private long @Nullable [] high;

  int first() {
    return first;
  }

  /** The bucket after the last. */
  int end() {
    return first + low.length;
  }

  long get(int bucket) {
    return low[bucket - first] + (high == null ? 0 : high[bucket - first]);
  }

  /** Counts one more, if the bucket lies in its range, and tells whether it does. */
  boolean increment(int bucket) {
    char[] lowBits = low;
    int index = bucket - first;
    if (index < 0 || index >= lowBits.length) {
      return false;
    }
    if (++lowBits[index] == 0) {
      high()[index] += 1 << Character.SIZE;
    }
    return true;
  }

  /** Adds the counts of a range that lies within its own. */
  void addAll(BucketCounts other) {
    int offset = other.first - first;
    int anySum = 0;
    for (int index = 0; index < other.low.length; index++) {
      int sum = low[offset + index] + other.low[index];
      low[offset + index] = (char) sum;
      anySum |= sum;
    }
    // Carries are rare, and a test for each would halve the speed of the loop above.
    for (int index = 0; anySum > Character.MAX_VALUE && index < other.low.length; index++) {
      if (low[offset + index] < other.low[index]) {
        high()[offset + index] += 1 << Character.SIZE;
      }
    }
    for (int index = 0; other.high != null && index < other.high.length; index++) {
      high()[offset + index] += other.high[index];
    }
  }

  /** Widens the range to one that holds it. */
  void widen(int newFirst, int newEnd) {
    if (newEnd - newFirst > low.length) {
      int offset = low.length == 0 ? 0 : first - newFirst;
      char[] widerLow = new char[newEnd - newFirst];
      System.arraycopy(low, 0, widerLow, offset, low.length);
      if (high != null) {
        long[] widerHigh = new long[widerLow.length];
        System.arraycopy(high, 0, widerHigh, offset, high.length);
        high = widerHigh;
      }
      low = widerLow;
      first = newFirst;
    }
  }

  private long[] high() {
    if (high == null) {
      high = new long[low.length];
    }
    return high;
  }
}
