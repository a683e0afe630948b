package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sdar.scenario.AccessCategory;

/**
 * The transmit queues whose packets one row of a result pools.
 *
 * @param nodes the nodes' numbers, in ascending order
 * @param category the one queue of each node that counts, or null for all of them
 */
public record QueueSet(List<Integer> nodes, @Nullable AccessCategory category)
    implements Serializable {
  public QueueSet {
    nodes = nodes.size() == 1 ? List.copyOf(nodes) : nodes.stream().distinct().sorted().toList();
  }

  /** All the queues of some nodes. */
  public static QueueSet of(List<Integer> nodes) {
    return new QueueSet(nodes, null);
  }

  public boolean includes(AccessCategory other) {
    return category == null || category == other;
  }
}
