package sdar.cell.property;

import java.io.Serializable;
import java.util.List;
import sdar.cell.Node;
import sdar.cell.queue.TransmitQueue;
import sdar.measure.Totals;

/**
 * What some queues have counted over a span of time.
 *
 * @param unsaturated the part of flows that are not saturated, which alone have a delay
 * @param nodes how many nodes the queues belong to
 * @param unsaturatedNodes those of them that have such a flow
 * @param timed whether the delay of every packet is known
 */
public record QueueSums(
    long spanNanos, Totals all, Totals unsaturated, int nodes, int unsaturatedNodes, boolean timed)
    implements Serializable {

  /** Of all queues of some nodes, from time 0 until now. */
  public static QueueSums ofNodes(List<Node> nodes) {
    return nodes.stream().map(node -> of(node.queues())).reduce(QueueSums::plus).orElseThrow();
  }

  /** Of some queues of one node, from time 0 until now. */
  static QueueSums of(List<TransmitQueue> queues) {
    boolean anyUnsaturated =
        queues.stream().flatMap(queue -> queue.flows().stream()).anyMatch(f -> !f.isSaturated());
    return new QueueSums(
        queues.get(0).node().channel().nowNanos(),
        queues.stream().map(TransmitQueue::totals).reduce(Totals.NONE, Totals::plus),
        queues.stream().map(TransmitQueue::unsaturatedTotals).reduce(Totals.NONE, Totals::plus),
        1,
        anyUnsaturated ? 1 : 0,
        queues.stream().allMatch(TransmitQueue::hasTimedEveryPacket));
  }

  /** What the same queues have added since some earlier sums. */
  public QueueSums since(QueueSums earlier) {
    return new QueueSums(
        spanNanos - earlier.spanNanos,
        all.minus(earlier.all),
        unsaturated.minus(earlier.unsaturated),
        nodes,
        unsaturatedNodes,
        timed);
  }

  /** With the sums of other nodes over the same span. */
  public QueueSums plus(QueueSums other) {
    return new QueueSums(
        spanNanos,
        all.plus(other.all),
        unsaturated.plus(other.unsaturated),
        nodes + other.nodes,
        unsaturatedNodes + other.unsaturatedNodes,
        timed && other.timed);
  }
}
