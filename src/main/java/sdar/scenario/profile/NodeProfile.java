package sdar.scenario.profile;

import java.io.Serializable;
import java.util.List;

/**
 * All that the settings say of one node. Nodes are alike when their profiles are equal.
 *
 * @param uplink how it sends to the access point
 * @param downlink how the access point sends to it
 * @param queues one under DCF; under EDCA four, from the highest priority
 * @param flows what it sends. A station has at least one, perhaps of rate 0; a packet that is
 *     offered or dictated takes from the first what it does not bring itself.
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
}
