package sdar.time;

import java.io.Serializable;

/**
 * A cell's present instant, and for how long from then it is quiet: nothing arrives, and nobody
 * looks. Within that time the controller's events need not be merged with any others.
 */
public final class SimulatedClock implements Serializable {
  private long nowNanos;
  private long quietUntilNanos;

  public long nowNanos() {
    return nowNanos;
  }

  public void set(long instantNanos) {
    nowNanos = instantNanos;
  }

  public long quietUntilNanos() {
    return quietUntilNanos;
  }

  /** It is quiet until just before an instant; with 0, not at all. */
  public void setQuietUntil(long instantNanos) {
    quietUntilNanos = instantNanos;
  }

  /** Something will happen at an instant, so the quiet ends then at the latest. */
  void expect(long instantNanos) {
    quietUntilNanos = Math.min(quietUntilNanos, instantNanos);
  }

  /** Moves on to an instant if it is quiet up to and at that, and tells whether it is. */
  public boolean skipTo(long instantNanos) {
    if (instantNanos >= quietUntilNanos) {
      return false;
    }
    assert instantNanos >= nowNanos : "time runs backward";
    nowNanos = instantNanos;
    return true;
  }
}
