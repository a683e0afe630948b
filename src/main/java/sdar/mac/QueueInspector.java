package sdar.mac;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import sdar.cell.BackoffState;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.NodeState.Activity;
import sdar.queue.TransmitQueue;
import sdar.scenario.Nanos;

/** Says what a queue is doing, for inspectors and windows. */
final class QueueInspector implements Serializable {
  private final ChannelAccess access;
  private final boolean edca;

  QueueInspector(ChannelAccess access, boolean edca) {
    this.access = access;
    this.edca = edca;
  }

  /** Under EDCA a node shows the queue that holds the medium, or else its highest with a packet. */
  TransmitQueue shownQueue(Node node) {
    return node.queues().stream()
        .filter(queue -> !access.contenders[queue.number()].state().hasCounter())
        .findFirst()
        .orElse(node.foremostQueue());
  }

  NodeState stateOf(TransmitQueue queue, long nowNanos) {
    Contender contender = access.contenders[queue.number()];
    BackoffState backoff = access.stateOf(contender, nowNanos);
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("counter", backoff.counter());
    properties.put("window", backoff.window());
    properties.put("failures", backoff.failures());
    properties.put("counts_from_s", Nanos.toSeconds(backoff.countsFromNanos()));
    if (edca) {
      properties.put("category", queue.category().label());
    }
    Activity activity;
    if (backoff.holdsMedium()) {
      boolean collided = contender.state().awaitsOutcome() && contender.attempt.hasCollided();
      activity = collided ? Activity.COLLIDED : Activity.SENDING;
    } else if (queue.isEmpty()) {
      activity = Activity.EMPTY;
    } else {
      activity = nowNanos < backoff.countsFromNanos() ? Activity.FROZEN : Activity.COUNTING;
    }
    return new NodeState(activity, properties);
  }
}
