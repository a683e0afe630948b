package sdar.scenario;

import java.io.Serializable;
import java.util.List;

/**
 * All that the settings say of one node. Nodes are alike when their profiles are equal. Not API.
 *
 * @param uplink how it sends to the access point
 * @param downlink how the access point sends to it
 * @param queues one under DCF; under EDCA four, from the highest priority
 * @param flows what it sends. It has at least one, perhaps of rate 0; a packet that is offered or
 *     dictated takes from the first what it does not bring itself.
 * @param lifetimeNanos the age at which a packet expires, or {@link sdar.scenario.Nanos#NEVER}
 */
public record NodeProfile(
    boolean accessPoint,
    Link uplink,
    Link downlink,
    List<QueueProfile> queues,
    List<Flow> flows,
    long lifetimeNanos)
    implements Serializable {
  public NodeProfile {
    queues = List.copyOf(queues);
    flows = List.copyOf(flows);
  }

  /** The queue that a category's packets wait in. */
  public QueueProfile queue(AccessCategory category) {
    for (QueueProfile queue : queues) {
      if (queue.category() == category) {
        return queue;
      }
    }
    return queues.get(0);
  }

  /** The sum of its flows' rates, and the largest buffer that they use. */
  public NodeLoad load() {
    double ratePps = 0;
    int buffer = 0;
    for (Flow flow : flows) {
      ratePps += flow.ratePps();
      buffer = Math.max(buffer, queue(flow.category()).buffer());
    }
    return new NodeLoad(ratePps, buffer);
  }
}
