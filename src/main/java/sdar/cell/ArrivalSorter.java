package sdar.cell;

import static sdar.cell.ArrivalBatch.TIME_SHIFT;

import java.util.Arrays;

/**
 * A stable sort by time, for arrivals that are spread about evenly. Two passes of a radix sort
 * order them by the leading bits of their times, with no branch that the processor could
 * mispredict. Few share those bits, and an insertion sort settles them.
 */
final class ArrivalSorter {
  private long[] spare = {};
  private int[] lowPlaces = {};
  private int[] highPlaces = {};

  /** Sorts the first {@code count} arrivals, whose times run from 0 to below a bound. */
  void sort(long[] arrivals, int count, long timeBound) {
    int digitBits = bitsOf(arrivals.length - 1) / 2 + 3;
    if (spare.length != arrivals.length) {
      spare = new long[arrivals.length];
      lowPlaces = new int[1 << digitBits];
      highPlaces = new int[1 << digitBits];
    }
    int lowShift = TIME_SHIFT + Math.max(0, bitsOf(timeBound) - 2 * digitBits);
    findPlaces(arrivals, count, lowPlaces, highPlaces, lowShift, digitBits);
    moveByDigit(arrivals, spare, count, lowPlaces, lowShift);
    moveByDigit(spare, arrivals, count, highPlaces, lowShift + digitBits);
    for (int at = nextOutOfOrder(arrivals, 1, count);
        at < count;
        at = nextOutOfOrder(arrivals, at + 1, count)) {
      moveBack(arrivals, at);
    }
  }

  private static void findPlaces(
      long[] from, int count, int[] low, int[] high, int shift, int digitBits) {
    Arrays.fill(low, 0);
    Arrays.fill(high, 0);
    for (int i = 0; i < count; i++) {
      int digits = (int) (from[i] >>> shift);
      low[digits & (low.length - 1)]++;
      high[(digits >>> digitBits) & (high.length - 1)]++;
    }
    accumulate(low);
    accumulate(high);
  }

  private static void accumulate(int[] places) {
    int place = 0;
    for (int digit = 0; digit < places.length; digit++) {
      int withDigit = places[digit];
      places[digit] = place;
      place += withDigit;
    }
  }

  private static void moveByDigit(long[] from, long[] to, int count, int[] places, int shift) {
    int digitMask = places.length - 1;
    for (int i = 0; i < count; i++) {
      long arrival = from[i];
      to[places[(int) (arrival >>> shift) & digitMask]++] = arrival;
    }
  }

  private static int nextOutOfOrder(long[] arrivals, int from, int count) {
    int at = from;
    while (at < count && arrivals[at - 1] <= arrivals[at]) {
      at++;
    }
    return at;
  }

  private static void moveBack(long[] arrivals, int from) {
    long arrival = arrivals[from];
    int at = from;
    for (; at > 0 && arrivals[at - 1] >>> TIME_SHIFT > arrival >>> TIME_SHIFT; at--) {
      arrivals[at] = arrivals[at - 1];
    }
    arrivals[at] = arrival;
  }

  private static int bitsOf(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
