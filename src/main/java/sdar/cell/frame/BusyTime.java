package sdar.cell.frame;

import java.io.Serializable;

/** The time that some spans cover together. They come in the order of their starts. */
public final class BusyTime implements Serializable {
  private long totalNanos;
  private long untilNanos;

  public void add(long fromNanos, long toNanos) {
    if (toNanos > untilNanos) {
      totalNanos += toNanos - Math.max(fromNanos, untilNanos);
      untilNanos = toNanos;
    }
  }

  /** The time covered up to an instant by which every span has begun. */
  public long upTo(long nowNanos) {
    return totalNanos - Math.max(0, untilNanos - nowNanos);
  }
}
