package sdar.cell;

import java.io.Serializable;
import java.util.Optional;
import sdar.cell.queue.BackoffState;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.BadInputException;
import sdar.scenario.Nanos;

/**
 * Decides who sends when. The channel asks it for its next event, and lets it act at that instant;
 * it then calls {@link Node#attempt}, {@link Node#deliver}, {@link Node#fail} or {@link
 * Node#discard}. It is never called for an idle slot.
 *
 * <p>At one instant, whatever ends comes first, then the arrivals, then the transmissions that
 * start. The methods that only ask must change nothing.
 */
public interface Controller extends Serializable {
  /** Called once at time 0, when saturated nodes already hold their packet. */
  void start();

  /** A packet has arrived at a node whose queue was empty. */
  void wake(Node node, long nowNanos);

  /** When it next has something to do, as things stand, or {@link Nanos#NEVER}. */
  long nextEventNanos();

  /** Whether that event is the start of a transmission. */
  boolean startsNext();

  /** Carries out that event. */
  void act(long nowNanos);

  /** The first channel-slot boundary at or after now, as things stand. */
  long nextBoundaryNanos(long nowNanos);

  /** What a node is doing, for displays and inspectors. */
  NodeState stateOf(Node node, long nowNanos);

  /**
   * Sets a node's backoff counter, as an intervention.
   *
   * @throws BadInputException if the node has no counter just now; then nothing changes
   */
  default void setCounter(Node node, int slots, long nowNanos) {
    throw new BadInputException("only controller dcf has backoff counters");
  }

  // The rest is for the built-in controllers, which know a node's queues apart.

  /**
   * May carry out its events before an instant, until which nothing arrives and nobody listens or
   * looks. So it can skip the states in between. It gives the instant of its next event then. Not
   * API.
   */
  default long actBefore(long horizonNanos) {
    return nextEventNanos();
  }

  /** A packet has arrived at a queue that was empty. Not API. */
  default void wake(TransmitQueue queue, long nowNanos) {
    wake(queue.node(), nowNanos);
  }

  /** What one queue is doing. Not API. */
  default NodeState stateOf(TransmitQueue queue, long nowNanos) {
    return stateOf(queue.node(), nowNanos);
  }

  /** A queue's counter and window, if it has any. Not API. */
  default Optional<BackoffState> backoffOf(TransmitQueue queue, long nowNanos) {
    return Optional.empty();
  }

  /** Sets one queue's backoff counter. Not API. */
  default void setCounter(TransmitQueue queue, int slots, long nowNanos) {
    setCounter(queue.node(), slots, nowNanos);
  }

  /** The node that its next event concerns, or {@link Event#CHANNEL} for none. Not API. */
  default int nextActor() {
    return Event.CHANNEL;
  }

  /** Whether a packet's airtime follows its own size. Not API. */
  default boolean timesEachPacket() {
    return false;
  }
}
