package sdar.mac;

import java.io.Serializable;
import sdar.scenario.Nanos;

/** The queues that wait in vain for a response, by the ends of their timeouts. */
final class ResponseTimeouts implements Serializable {
  private final Timers timers;

  // A sorted ring. Timeouts are equally long, so a new one nearly always belongs at its end.
  private final long[] endNanos;
  private final int[] queues;
  private final int mask;
  private int first;
  private int count;

  ResponseTimeouts(int queuesInCell, Timers timers) {
    this.timers = timers;
    mask = 2 * Integer.highestOneBit(queuesInCell) - 1;
    endNanos = new long[mask + 1];
    queues = new int[mask + 1];
  }

  /** Adds a queue, by its number, after those whose timeouts end no later. */
  void add(int queue, long newEndNanos) {
    int at = first + count++;
    for (; at != first && endNanos[(at - 1) & mask] > newEndNanos; at--) {
      endNanos[at & mask] = endNanos[(at - 1) & mask];
      queues[at & mask] = queues[(at - 1) & mask];
    }
    endNanos[at & mask] = newEndNanos;
    queues[at & mask] = queue;
    if (at == first) {
      timers.setTimeout(newEndNanos);
    }
  }

  int nextQueue() {
    return queues[first & mask];
  }

  /** Removes the queue whose timeout ends next. */
  int takeNext() {
    assert count > 0 : "no queue awaits a timeout";
    int queue = queues[first++ & mask];
    timers.setTimeout(--count == 0 ? Nanos.NEVER : endNanos[first & mask]);
    return queue;
  }
}
