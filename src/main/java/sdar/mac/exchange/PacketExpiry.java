package sdar.mac.exchange;

import java.io.Serializable;
import sdar.cell.EarliestInstant;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.Nanos;

/**
 * Gives up the packets that reach their lifetime (10.23.2.12.1). Each queue has one timer, for the
 * packet that was its oldest when the timer was set; so a packet that leaves in time costs nothing.
 */
final class PacketExpiry implements Serializable {
  private final EarliestInstant timers;

  PacketExpiry(int queuesInCell) {
    timers = new EarliestInstant(queuesInCell);
  }

  long nextNanos() {
    return timers.instantNanos();
  }

  /** The number of the queue whose timer ends next. */
  int nextQueue() {
    return timers.index();
  }

  /** Starts the timer of a queue that has a packet. */
  void watch(Originator originator) {
    originator.needsExpiryTimer = false;
    timers.set(originator.queue.number(), expiryNanos(originator));
  }

  /** A queue's timer has ended. While an attempt is under way, its packets stay. */
  void expire(Originator originator, long nowNanos) {
    TransmitQueue queue = originator.queue;
    originator.expiryWaits = originator.awaitsOutcome;
    while (!originator.awaitsOutcome && !queue.isEmpty() && expiryNanos(originator) <= nowNanos) {
      if (originator.hasBlockAck && queue.ring().wasSent(queue.oldest())) {
        originator.requests.add(queue.flowOf(queue.oldest()).recipient());
      }
      queue.expireOldest();
      originator.countExpiry();
    }
    originator.needsExpiryTimer = !originator.awaitsOutcome && queue.isEmpty();
    boolean stops = originator.awaitsOutcome || queue.isEmpty();
    timers.set(queue.number(), stops ? Nanos.NEVER : expiryNanos(originator));
  }

  private static long expiryNanos(Originator originator) {
    return originator.queue.ring().arrivalNanos(originator.queue.oldest())
        + originator.lifetimeNanos;
  }
}
