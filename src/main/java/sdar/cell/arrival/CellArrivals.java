package sdar.cell.arrival;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.cell.Channel;
import sdar.cell.Node;
import sdar.cell.hook.ChannelParts;
import sdar.cell.queue.PacketFlow;
import sdar.scenario.Nanos;

/** The arrivals of all nodes in time order; at one instant, in the order of the nodes. */
public final class CellArrivals implements Serializable {
  private static final long UNKNOWN = 0;

  private final Channel channel;
  private final EarliestInstant nextOfNodes;
  private final NodeArrivals[] nodes;
  private final List<PacketFlow> flows = new ArrayList<>();
  private transient @Nullable ArrivalBatch batch;

  /** How long a full batch lasts at the present rates; never if there can be none. */
  private long batchNanos = UNKNOWN;

  public CellArrivals(Channel channel) {
    int nodeCount = channel.scenario().nodes();
    this.channel = channel;
    nextOfNodes = new EarliestInstant(nodeCount);
    nodes = new NodeArrivals[nodeCount];
  }

  /** Makes a node's arrivals. The nodes come in the order of their numbers. */
  public NodeArrivals add(Node node, NodeFlows flows, ChannelParts parts) {
    nodes[node.id()] = new NodeArrivals(node, flows, parts, this);
    return nodes[node.id()];
  }

  /** Time 0: fills the saturated flows, and draws the first arrival of the others. */
  public void start() {
    for (NodeArrivals node : nodes) {
      node.start();
    }
  }

  /** When the next packet arrives, or {@link Nanos#NEVER}. */
  public long nextNanos() {
    return nextOfNodes.instantNanos();
  }

  /** The node at which it arrives. */
  public int nextNode() {
    return nextOfNodes.index();
  }

  /** Takes in that packet, which is due now. */
  public void takeNext() {
    nodes[nextNode()].takeNext(nextNanos());
  }

  /**
   * Takes in all packets before a limit, with the controller's events before and between them.
   * Nothing else may look at the cell or change it meanwhile, since they may be drawn ahead.
   */
  public void takeAllBefore(long limitNanos) {
    while (nextNanos() < limitNanos && repaysBatch(limitNanos - nextNanos())) {
      runBatch(Math.min(limitNanos, nextNanos() + batchNanos));
    }
    while (nextNanos() < limitNanos) {
      channel.controller().actUntil(nextNanos());
      channel.setClock(nextNanos());
      takeNext();
    }
  }

  private boolean repaysBatch(long leftNanos) {
    if (batchNanos == UNKNOWN) {
      double ratePps = Stream.of(nodes).mapToDouble(NodeArrivals::trafficPps).sum();
      batchNanos =
          Stream.of(nodes).allMatch(NodeArrivals::canDrawAhead)
              ? ArrivalBatch.spanNanos(nodes.length, flows.size(), ratePps)
              : Nanos.NEVER;
    }
    return batchNanos != Nanos.NEVER && leftNanos >= batchNanos / ArrivalBatch.LEAST_FILLING;
  }

  private void runBatch(long endNanos) {
    if (batch == null) {
      batch = new ArrivalBatch(flows);
    }
    batch.open(nextNanos(), endNanos);
    for (NodeArrivals node : nodes) {
      node.drawInto(batch, endNanos);
    }
    batch.close();
    batch.run(channel, channel.controller());
  }

  /** Gives the number by which batches know a flow. */
  int register(PacketFlow flow) {
    flows.add(flow);
    return flows.size() - 1;
  }

  void setNext(int node, long instantNanos) {
    nextOfNodes.set(node, instantNanos);
  }

  /** A node has other rates or packets than before. */
  void noteChange() {
    batchNanos = UNKNOWN;
  }
}
