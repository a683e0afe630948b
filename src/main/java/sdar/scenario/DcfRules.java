package sdar.scenario;

import java.io.Serializable;

/**
 * The details in which DCF simulators differ.
 *
 * @param idleArrival what a packet does at an empty queue, with no counter and an idle medium
 * @param colliderWait from when colliders count again
 * @param othersWait how long the other nodes wait after a collision
 * @param timeoutNanos from the end of a sender's frame until it learns of a failure
 * @param sensingNanos from the start of a transmission until the others sense it
 * @param countFailedRts whether a failed RTS counts toward the limit of attempts
 * @param drawAfterDiscard whether a node draws after a discard that empties its queue
 */
public record DcfRules(
    IdleArrival idleArrival,
    ColliderWait colliderWait,
    OthersWait othersWait,
    long timeoutNanos,
    long sensingNanos,
    boolean countFailedRts,
    boolean drawAfterDiscard)
    implements Serializable {

  /** What a packet does that finds an empty queue, no counter running and an idle medium. */
  public enum IdleArrival {
    /**
     * Sends as soon as the wait after the last busy period is over; draws if it turns busy first.
     */
    AT_ONCE,
    /** Sends DIFS after the arrival; keeps counter 0 if the medium turns busy first. */
    AFTER_DIFS,
    /** Draws a counter, and counts from DIFS after the arrival. */
    BACKOFF
  }

  /** From when colliders count again. */
  public enum ColliderWait {
    /** DIFS after their response timeout. */
    TIMEOUT_DIFS,
    /** EIFS + DIFS after their frame. */
    EIFS_DIFS
  }

  /** How long the nodes that did not send wait after a collision. */
  public enum OthersWait {
    EIFS,
    DIFS,
    EIFS_DIFS;

    /** That wait, on a given PHY. */
    public long nanos(Timing timing) {
      return nanos(timing.eifsNanos(), timing.difsNanos());
    }

    /** That wait, given the two interframe spaces. Not API. */
    public long nanos(long eifsNanos, long difsNanos) {
      return switch (this) {
        case EIFS -> eifsNanos;
        case DIFS -> difsNanos;
        case EIFS_DIFS -> eifsNanos + difsNanos;
      };
    }
  }
}
