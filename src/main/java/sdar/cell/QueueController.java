package sdar.cell;

import java.util.Optional;
import sdar.queue.TransmitQueue;

/** A controller that knows a node's queues apart, as the built-in ones do. Not API. */
public interface QueueController extends Controller {
  /**
   * A packet has arrived at a queue that was empty. Here as in {@link #act}, it may move the clock
   * on through the quiet time, and even deliver the packet.
   */
  void wake(TransmitQueue queue, long nowNanos);

  /** The node that its next event concerns, or {@link Event#CHANNEL} for none. */
  int nextActor();

  /** Whether a packet's airtime follows its own size. */
  boolean timesEachPacket();

  /** What one of a node's queues is doing. */
  default NodeState stateOf(Node node, TransmitQueue queue, long nowNanos) {
    return stateOf(node, nowNanos);
  }

  /** A queue's counter and window, if it has any. */
  default Optional<BackoffState> backoffOf(TransmitQueue queue, long nowNanos) {
    return Optional.empty();
  }

  /** Sets the backoff counter of one of a node's queues. */
  default void setCounter(Node node, TransmitQueue queue, int slots, long nowNanos) {
    setCounter(node, slots, nowNanos);
  }
}
