package sdar.cell;

import java.io.Serializable;
import sdar.time.SimulatedClock;

/**
 * The one dispatcher: carries out a channel's arrivals and its controller's events in time order.
 * Between two arrivals a controller may go on by itself, while the clock is quiet. At one instant,
 * whatever ends comes first, then the arrivals, then what starts.
 */
final class EventLoop implements Serializable {
  /** No event is due. It is neither a node nor {@link Event#CHANNEL}. */
  static final int NOBODY = -2;

  private final Channel channel;
  private final SimulatedClock clock;
  private final CellArrivals arrivals;
  private final QueueController controller;

  EventLoop(Channel channel, CellArrivals arrivals, QueueController controller) {
    this.channel = channel;
    this.arrivals = arrivals;
    this.controller = controller;
    clock = channel.clock();
  }

  /** Runs all events up to a limit; the starts at that instant only if so asked. */
  void runUntil(long limitNanos, boolean withStarts) {
    if (!runsUsersCode()) {
      arrivals.drawAheadUntil(limitNanos);
    }
    do {
      if (arrivals.isNextDrawn()) {
        runWithDrawnArrivals();
      }
    } while (runNextBy(limitNanos, withStarts));
    arrivals.drawAheadUntil(0);
  }

  /**
   * As {@link #runNextBy}, for as long as arrivals come from a batch and none falls together with
   * an event. They all lie before the limit, and their instants alone give their order.
   */
  private void runWithDrawnArrivals() {
    while (true) {
      long eventNanos = controller.nextEventNanos();
      if (clock.skipTo(eventNanos)) {
        controller.act(eventNanos);
      } else if (eventNanos != clock.quietUntilNanos() && arrivals.isNextDrawn()) {
        clock.set(clock.quietUntilNanos());
        arrivals.takeDrawn();
      } else {
        return;
      }
    }
  }

  /** Carries out the next event if it is due by a limit, and tells whether it was. */
  boolean runNextBy(long limitNanos, boolean withStarts) {
    long eventNanos = controller.nextEventNanos();
    long arrivalNanos = arrivals.nextNanos();
    if (comesBefore(eventNanos, arrivalNanos)) {
      if (!isDue(eventNanos, limitNanos, withStarts)) {
        return false;
      }
      if (eventNanos < clock.nowNanos()) {
        throw new IllegalStateException("the controller went back in time");
      }
      clock.set(eventNanos);
      controller.act(eventNanos);
    } else if (arrivalNanos <= limitNanos) {
      clock.set(arrivalNanos);
      arrivals.takeNext();
    } else {
      return false;
    }
    channel.listeners().tellSettled();
    return true;
  }

  /**
   * The node that the next event concerns, or {@link Event#CHANNEL}, or if none is due {@link
   * #NOBODY}.
   */
  int nextActorBy(long limitNanos, boolean withStarts) {
    long eventNanos = controller.nextEventNanos();
    if (comesBefore(eventNanos, arrivals.nextNanos())) {
      return isDue(eventNanos, limitNanos, withStarts) ? controller.nextActor() : NOBODY;
    }
    return arrivals.nextNanos() <= limitNanos ? arrivals.nextNode() : NOBODY;
  }

  long nextNanos() {
    return Math.min(arrivals.nextNanos(), controller.nextEventNanos());
  }

  private boolean isDue(long eventNanos, long limitNanos, boolean withStarts) {
    return comesBefore(eventNanos, limitNanos) || (withStarts && eventNanos == limitNanos);
  }

  /** Whether the controller's next event comes before the arrivals of an instant. */
  private boolean comesBefore(long eventNanos, long instantNanos) {
    return eventNanos < instantNanos || (eventNanos == instantNanos && !controller.startsNext());
  }

  /**
   * Listeners and plug-ins may offer packets or change a rate at any event, which no draw ahead
   * foresees.
   */
  private boolean runsUsersCode() {
    return channel.hasListeners() || controller instanceof PluginController;
  }
}
