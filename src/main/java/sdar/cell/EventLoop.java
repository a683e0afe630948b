package sdar.cell;

import java.io.Serializable;
import sdar.cell.arrival.CellArrivals;
import sdar.cell.queue.QueueController;

/**
 * Carries out a channel's arrivals and its controller's events in time order. At one instant,
 * whatever ends comes first, then the arrivals, then what starts.
 */
record EventLoop(Channel channel, CellArrivals arrivals, QueueController controller)
    implements Serializable {
  /** Runs all events up to a limit; the starts at that instant only if so asked. */
  void runUntil(long limitNanos, boolean withStarts) {
    while (true) {
      if (!channel.hasListeners() && !(controller instanceof PluginController)) {
        // The usual case, in which nothing can change the cell before the limit.
        arrivals.takeAllBefore(limitNanos);
        controller.actUntil(limitNanos);
      }
      if (!hasEventBy(limitNanos, withStarts)) {
        return;
      }
      runNext();
    }
  }

  /** Whether {@link #runUntil} would have anything to do. */
  boolean hasEventBy(long limitNanos, boolean withStarts) {
    long next = nextNanos();
    return next < limitNanos
        || (next == limitNanos && (withStarts || !isControllerNext() || !controller.startsNext()));
  }

  long nextNanos() {
    return Math.min(arrivals.nextNanos(), controller.nextEventNanos());
  }

  /** The node that the next event concerns, or {@link Event#CHANNEL}. */
  int nextActor() {
    return isControllerNext() ? controller.nextActor() : arrivals.nextNode();
  }

  void runNext() {
    if (isControllerNext()) {
      long instantNanos = controller.nextEventNanos();
      if (instantNanos < channel.nowNanos()) {
        throw new IllegalStateException("the controller went back in time");
      }
      channel.setClock(instantNanos);
      controller.act(instantNanos);
    } else {
      channel.setClock(arrivals.nextNanos());
      arrivals.takeNext();
    }
    channel.listeners().tellSettled();
  }

  private boolean isControllerNext() {
    long event = controller.nextEventNanos();
    long arrival = arrivals.nextNanos();
    return event < arrival || (event == arrival && !controller.startsNext());
  }
}
