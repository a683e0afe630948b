package sdar.mac.exchange;

import java.io.Serializable;
import java.util.stream.Stream;
import sdar.cell.EarliestInstant;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.Nanos;

/**
 * Gives up the packets that reach their lifetime (10.23.2.12.1). Each queue has one timer, for the
 * packet that was its oldest when the timer was set; so a packet that leaves in time costs nothing.
 */
final class PacketExpiry implements Serializable {
  private final boolean blockAck;
  private final EarliestInstant timers;
  private final boolean[] timerRuns;
  private final long[] lifetimeNanos;

  PacketExpiry(Originator[] originators, boolean blockAck) {
    this.blockAck = blockAck;
    timers = new EarliestInstant(originators.length);
    timerRuns = new boolean[originators.length];
    lifetimeNanos =
        Stream.of(originators)
            .mapToLong(each -> each.queue.node().profile().lifetimeNanos())
            .toArray();
  }

  long nextNanos() {
    return timers.instantNanos();
  }

  /** The number of the queue whose timer ends next. */
  int nextQueue() {
    return timers.index();
  }

  /** Starts the timer of a queue that has a packet, unless it runs or the packets live for ever. */
  void watch(TransmitQueue queue) {
    int number = queue.number();
    if (!timerRuns[number] && lifetimeNanos[number] < Nanos.NEVER && !queue.isEmpty()) {
      timerRuns[number] = true;
      timers.set(number, expiryNanos(queue));
    }
  }

  /** A queue's timer has ended. While an attempt is under way, its packets stay. */
  void expire(Originator originator, long nowNanos) {
    TransmitQueue queue = originator.queue;
    originator.expiryWaits = originator.awaitsOutcome;
    while (!originator.awaitsOutcome && !queue.isEmpty() && expiryNanos(queue) <= nowNanos) {
      if (blockAck && queue.ring().wasSent(queue.oldest())) {
        originator.requests.add(queue.flowOf(queue.oldest()).recipient());
      }
      queue.expireOldest();
      originator.retries.onExpiry();
    }
    timerRuns[queue.number()] = originator.awaitsOutcome || !queue.isEmpty();
    boolean stops = originator.awaitsOutcome || queue.isEmpty();
    timers.set(queue.number(), stops ? Nanos.NEVER : expiryNanos(queue));
  }

  private long expiryNanos(TransmitQueue queue) {
    return queue.ring().arrivalNanos(queue.oldest()) + lifetimeNanos[queue.number()];
  }
}
