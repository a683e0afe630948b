package sdar.gui.view.timeline;

/**
 * The stretch of time that the timeline shows.
 *
 * @param fromNanos its left edge
 * @param spanNanos its length
 */
record TimeWindow(long fromNanos, long spanNanos) {
  /** The share that is left empty to the right of the present. */
  private static final double HEADROOM = 0.05;

  private static final long SHORTEST_NANOS = 2_000;

  TimeWindow {
    spanNanos = Math.max(spanNanos, SHORTEST_NANOS);
  }

  long toNanos() {
    return fromNanos + spanNanos;
  }

  /** As long, with the present near its right edge; but it never starts before time 0. */
  TimeWindow endingAt(long nowNanos) {
    return startingAt(Math.max(0, nowNanos - (long) (spanNanos * (1 - HEADROOM))));
  }

  TimeWindow startingAt(long nanos) {
    return new TimeWindow(nanos, spanNanos);
  }

  /** Shifted just enough to lie between the oldest recorded instant and the present. */
  TimeWindow within(long oldestNanos, long nowNanos) {
    return startingAt(Math.min(Math.max(fromNanos, oldestNanos), endingAt(nowNanos).fromNanos));
  }

  /** Of another length, with the instant at some share of its width staying in place. */
  TimeWindow resized(long newSpanNanos, double share) {
    long span = Math.max(newSpanNanos, SHORTEST_NANOS);
    return new TimeWindow(at(share) - (long) (share * span), span);
  }

  long at(double share) {
    return fromNanos + (long) (share * spanNanos);
  }

  double shareOf(long nanos) {
    return (double) (nanos - fromNanos) / spanNanos;
  }
}
