package sdar.cell;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.cell.queue.PacketFlow;
import sdar.scenario.BadInputException;
import sdar.scenario.Nanos;
import sdar.scenario.NodeLoad;
import sdar.scenario.NodeTable;
import sdar.scenario.profile.Flow;

/**
 * The packets that come to one node, in time order: those of its flows' traffic, those that a table
 * dictates, and those offered from outside. At one instant, the offered ones come first.
 */
final class NodeArrivals implements Serializable {
  /** Packets from outside, which are taken in one at a time. A size of 0 is drawn. */
  private static final class Offer implements Serializable {
    final PacketFlow flow;
    final int bytes;
    int packets;

    Offer(PacketFlow flow, int bytes, int packets) {
      this.flow = flow;
      this.bytes = bytes;
      this.packets = packets;
    }
  }

  private final Node node;
  private final RandomStream random;
  private final PacketFlow[] flows;
  private final Traffic[] traffics;
  private final EarliestInstant nextOfFlows;
  private final EarliestInstant nextOfNodes;
  private final int nodeId;
  private final ArrayDeque<Offer> offers = new ArrayDeque<>(1);
  private @Nullable NodeTable table;
  private int row;

  // The flow whose packet comes next, which with one flow takes no search.
  private int dueIndex;
  private long nextOfFlowsNanos = Nanos.NEVER;

  /** When the next offered or dictated packet is due. */
  private long nextGivenNanos = Nanos.NEVER;

  /** For the flows that the scenario gives the node. */
  NodeArrivals(Node node, List<PacketFlow> flows) {
    this.node = node;
    this.random = node.arrivalStream();
    this.flows = flows.toArray(PacketFlow[]::new);
    traffics = new Traffic[flows.size()];
    nextOfFlows = new EarliestInstant(Math.max(1, flows.size()));
    nextOfNodes = node.channel().nextArrivals();
    nodeId = node.id();
    table = node.channel().scenario().arrivals().orElse(null);
  }

  void start() {
    for (int index = 0; index < flows.length; index++) {
      flows[index].queue().refill(flows[index]);
      follow(index);
    }
    planGiven();
  }

  /** Takes in the next packet, which is due now. */
  void takeNext(long nowNanos) {
    if (nextGivenNanos == nowNanos) {
      takeGiven(nowNanos);
      return;
    }
    PacketFlow flow = flows[dueIndex];
    drawNext(dueIndex, nowNanos);
    planNext();
    flow.queue().arrive(flow, flow.drawBytes(random), nowNanos);
  }

  void offer(PacketFlow flow, int bytes, int packets) {
    if (packets > 0) {
      offers.add(new Offer(flow, bytes, packets));
    }
    planGiven();
  }

  /** Shares a rate among the flows as the scenario does, or equally. */
  void setRate(double ratePps) {
    if (flows.length == 0) {
      throw new BadInputException("node " + node.id() + " has no flow whose rate could change");
    }
    double sum = Stream.of(flows).mapToDouble(flow -> flow.profile().ratePps()).sum();
    boolean equally = sum == 0 || sum == NodeLoad.SATURATED || ratePps == NodeLoad.SATURATED;
    for (int index = 0; index < flows.length; index++) {
      double share = equally ? 1.0 / flows.length : flows[index].profile().ratePps() / sum;
      setRate(index, share * ratePps);
    }
  }

  /** Changes the rate of one flow. It ends dictated arrivals. */
  void setRate(int index, double ratePps) {
    table = null;
    flows[index].setRate(ratePps);
    follow(index);
    offer(flows[index], 0, flows[index].shortfall());
  }

  private void follow(int index) {
    PacketFlow flow = flows[index];
    traffics[index] =
        flow.isSaturated() || flow.ratePps() == 0
            ? Traffic.NONE
            : node.channel().assembly().traffic(node, flow.profile(), flow.ratePps());
    drawNext(index, node.channel().nowNanos());
  }

  private void drawNext(int index, long nowNanos) {
    long next = Math.min(traffics[index].nextArrivalNanos(), Nanos.NEVER);
    if (next < nowNanos) {
      throw new IllegalStateException("the traffic of node " + node.id() + " went back in time");
    }
    if (flows.length == 1) {
      nextOfFlowsNanos = next;
    } else {
      nextOfFlows.set(index, next);
      nextOfFlowsNanos = nextOfFlows.instantNanos();
      dueIndex = nextOfFlows.index();
    }
  }

  private void planNext() {
    nextOfNodes.set(nodeId, Math.min(nextGivenNanos, nextOfFlowsNanos));
  }

  private void takeGiven(long nowNanos) {
    Offer offer = offers.peek();
    PacketFlow flow;
    int bytes;
    if (offer != null) {
      flow = offer.flow;
      bytes = offer.bytes;
      if (--offer.packets == 0) {
        offers.remove();
      }
    } else {
      NodeTable dictated = Objects.requireNonNull(table);
      flow = flowOfRow(dictated);
      bytes = dictated.bytes(node.id(), row++);
    }
    planGiven();
    flow.queue().arrive(flow, bytes > 0 ? bytes : flow.drawBytes(node.frameStream()), nowNanos);
  }

  /** What a row does not say comes from the node's first flow. */
  private PacketFlow flowOfRow(NodeTable dictated) {
    Flow usual = node.usualFlow();
    int destination = dictated.destination(node.id(), row);
    return node.flowTo(
        destination == NodeTable.NO_DESTINATION ? usual.destination() : destination,
        dictated.hasCategories() ? dictated.category(node.id(), row) : usual.category());
  }

  private void planGiven() {
    if (!offers.isEmpty()) {
      nextGivenNanos = node.channel().nowNanos();
    } else if (table != null && row < table.count(node.id())) {
      nextGivenNanos = table.value(node.id(), row);
    } else {
      nextGivenNanos = Nanos.NEVER;
    }
    planNext();
  }
}
