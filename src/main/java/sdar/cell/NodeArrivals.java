package sdar.cell;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.cell.queue.PacketFlow;
import sdar.cell.queue.TransmitQueue;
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

  /** A flow with its arrival process. */
  private static final class Source implements Serializable {
    final int index;
    final PacketFlow flow;
    final TransmitQueue queue;
    Traffic traffic = Traffic.NONE;

    Source(int index, PacketFlow flow) {
      this.index = index;
      this.flow = flow;
      this.queue = flow.queue();
    }
  }

  private final Node node;
  private final int nodeId;
  private final RandomStream random;
  private final Source[] sources;
  private final EarliestInstant nextOfNodes;

  /** Null with one flow, which takes no search. */
  private final @Nullable EarliestInstant nextOfFlows;

  private final ArrayDeque<Offer> offers = new ArrayDeque<>(1);
  private @Nullable NodeTable table;
  private int row;

  private Source due;
  private long nextOfFlowsNanos = Nanos.NEVER;

  /** When the next offered or dictated packet is due. */
  private long nextGivenNanos = Nanos.NEVER;

  /** For the flows that the scenario gives the node. */
  NodeArrivals(Node node, List<PacketFlow> flows) {
    this.node = node;
    this.random = node.arrivalStream();
    sources = new Source[flows.size()];
    Arrays.setAll(sources, index -> new Source(index, flows.get(index)));
    due = sources[0];
    nextOfFlows = sources.length == 1 ? null : new EarliestInstant(sources.length);
    nextOfNodes = node.channel().nextArrivals();
    nodeId = node.id();
    table = node.channel().scenario().arrivals().orElse(null);
  }

  void start() {
    for (Source source : sources) {
      source.flow.queue().refill(source.flow);
      follow(source);
    }
    planGiven();
  }

  /** Takes in the next packet, which is due now. */
  void takeNext(long nowNanos) {
    if (nextGivenNanos == nowNanos) {
      takeGiven(nowNanos);
      return;
    }
    Source source = due;
    drawNext(source, nowNanos);
    planNext();
    source.queue.arrive(source.flow, source.flow.drawBytes(random), nowNanos);
  }

  void offer(PacketFlow flow, int bytes, int packets) {
    if (packets > 0) {
      offers.add(new Offer(flow, bytes, packets));
    }
    planGiven();
  }

  /** Shares a rate among the flows as the scenario does, or equally. */
  void setRate(double ratePps) {
    double sum = Stream.of(sources).mapToDouble(source -> source.flow.profile().ratePps()).sum();
    boolean equally = sum == 0 || sum == NodeLoad.SATURATED || ratePps == NodeLoad.SATURATED;
    for (Source source : sources) {
      setRate(
          source.index,
          ratePps * (equally ? 1.0 / sources.length : source.flow.profile().ratePps() / sum));
    }
  }

  /** Changes the rate of one flow. It ends dictated arrivals. */
  void setRate(int index, double ratePps) {
    PacketFlow flow = sources[index].flow;
    table = null;
    flow.setRate(ratePps);
    follow(sources[index]);
    offer(flow, 0, flow.shortfall());
  }

  private void follow(Source source) {
    PacketFlow flow = source.flow;
    source.traffic =
        flow.isSaturated() || flow.ratePps() == 0
            ? Traffic.NONE
            : node.channel().assembly().traffic(node, flow.profile(), flow.ratePps());
    drawNext(source, node.channel().nowNanos());
  }

  private void drawNext(Source source, long nowNanos) {
    long next = Math.min(source.traffic.nextArrivalNanos(), Nanos.NEVER);
    if (next < nowNanos) {
      throw new IllegalStateException("the traffic of node " + nodeId + " went back in time");
    }
    if (nextOfFlows == null) {
      nextOfFlowsNanos = next;
    } else {
      nextOfFlows.set(source.index, next);
      nextOfFlowsNanos = nextOfFlows.instantNanos();
      due = sources[nextOfFlows.index()];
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
