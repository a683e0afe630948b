package sdar.check.capacity;

import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.simulation.sampling.QueueSet;

/**
 * Queues whose packets are held against the limits together: those of nodes with the same settings,
 * in one category.
 *
 * @param name such as {@code node 0}, {@code access point} or {@code phones (voice)}
 */
public record NodeKind(String name, QueueSet queues) {

  /** Its name after a preposition, such as {@code at the access point}. */
  String place() {
    return (name.matches("(access point|stations)( .*)?") ? "at the " : "at ") + name;
  }

  /** Whether one of its queues has an infinite buffer. */
  boolean isUnbounded(Scenario cell) {
    return queues.nodes().stream()
        .flatMap(node -> cell.profiles().get(node).queues().stream())
        .anyMatch(
            queue -> queues.includes(queue.category()) && queue.buffer() == NodeLoad.UNBOUNDED);
  }
}
