package sdar.cell;

import java.io.Serializable;

/** How many attempts a channel has seen, and for how long they have taken it. */
final class ChannelUsage implements Serializable {
  private long attempts;
  private long busyNanos;
  private long busyUntilNanos;

  void countAttempt() {
    attempts++;
  }

  /** Adds a span in which the medium is taken. Spans come in the order of their starts. */
  void occupy(long fromNanos, long toNanos) {
    if (toNanos > busyUntilNanos) {
      busyNanos += toNanos - Math.max(fromNanos, busyUntilNanos);
      busyUntilNanos = toNanos;
    }
  }

  /** The attempts that have started. */
  long attempts() {
    return attempts;
  }

  /** The time taken up to an instant by which every span has begun. */
  long busyNanos(long nowNanos) {
    return busyNanos - Math.max(0, busyUntilNanos - nowNanos);
  }
}
