package sdar.cell.queue;

import java.util.Optional;
import sdar.cell.Controller;
import sdar.cell.Event;
import sdar.cell.NodeState;

/** A controller that knows a node's queues apart, as the built-in ones do. */
public interface QueueController extends Controller {
  /**
   * Carries out its events up to a horizon, but for the starts at that instant. Until then nothing
   * arrives and nobody listens or looks, so it may skip the states in between.
   */
  void actUntil(long horizonNanos);

  /**
   * A packet has arrived at a queue that was empty. As in {@link #actUntil}, it may go on to carry
   * out events before a horizon.
   */
  void wake(TransmitQueue queue, long nowNanos, long horizonNanos);

  /** The node that its next event concerns, or {@link Event#CHANNEL} for none. */
  int nextActor();

  /** Whether a packet's airtime follows its own size. */
  boolean timesEachPacket();

  /** What one queue is doing. */
  default NodeState stateOf(TransmitQueue queue, long nowNanos) {
    return stateOf(queue.node(), nowNanos);
  }

  /** A queue's counter and window, if it has any. */
  default Optional<BackoffState> backoffOf(TransmitQueue queue, long nowNanos) {
    return Optional.empty();
  }

  /** Sets one queue's backoff counter. */
  default void setCounter(TransmitQueue queue, int slots, long nowNanos) {
    setCounter(queue.node(), slots, nowNanos);
  }
}
