package sdar.cell.queue;

import java.io.Serializable;
import java.util.Arrays;
import sdar.cell.Node;
import sdar.cell.RandomStream;
import sdar.scenario.NodeLoad;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.profile.NodeProfile;
import sdar.scenario.profile.QueueProfile;

/**
 * The packets for which a queue's ring has no room, so that a backlog which grows without bound
 * takes bounded memory. Only their number in each flow is kept. They enter the ring as it empties,
 * in a random order and with arrival instants that are estimates, and no delay is taken from them.
 */
final class UntimedBacklog implements Serializable {
  private static final int PACKETS_IN_INFINITE_BUFFERS = 1 << 22;
  private static final int PACKETS_IN_FINITE_BUFFERS = 1 << 24;
  private static final int LEAST_SHARE = 512;

  /** Under block ack, packets that have left still take room in the ring for a while. */
  private static final int LEAST_SHARE_UNDER_BLOCK_ACK = 4096;

  private long[] byFlow = {};
  private long waiting;
  private long estimateNanos;

  /** The most packets that one queue's ring keeps: its share of what the whole cell may. */
  static int ringCapacity(Scenario scenario, NodeProfile node, QueueProfile queue) {
    // A table is in memory anyway, and its sizes could not be drawn again.
    if (scenario.arrivals().filter(NodeTable::hasSizes).isPresent()) {
      return 1 << 30;
    }
    int budget =
        queue.buffer() == NodeLoad.UNBOUNDED
            ? PACKETS_IN_INFINITE_BUFFERS
            : PACKETS_IN_FINITE_BUFFERS;
    int shares = (node.accessPoint() ? 2 : Math.max(2, scenario.nodes())) * node.queues().size();
    int least = scenario.mac().hasBlockAck() ? LEAST_SHARE_UNDER_BLOCK_ACK : LEAST_SHARE;
    return Math.max(least, Integer.highestOneBit(budget / shares));
  }

  /** How many packets have yet to enter the ring. */
  long waiting() {
    return waiting;
  }

  void add(PacketFlow flow, long nowNanos) {
    if (flow.index() >= byFlow.length) {
      byFlow = Arrays.copyOf(byFlow, flow.index() + 1);
    }
    byFlow[flow.index()]++;
    if (waiting++ == 0) {
      estimateNanos = nowNanos;
    }
  }

  /** Moves packets into the ring, as far as it has room. */
  void drainInto(PacketRing ring, PacketFlow[] flows, Node node) {
    while (waiting > 0 && ring.makeRoom()) {
      PacketFlow flow = flows[flows.length == 1 ? 0 : drawFlow(node.frameStream())];
      ring.add(~estimateNanos, flow, flow.drawBytes(node.frameStream()));
      byFlow[flow.index()]--;
      estimateNanos += (node.channel().nowNanos() - estimateNanos) / waiting--;
    }
  }

  private int drawFlow(RandomStream random) {
    long rank = (long) (random.uniform() * (double) waiting);
    int flow = 0;
    while (rank >= byFlow[flow]) {
      rank -= byFlow[flow++];
    }
    return flow;
  }
}
