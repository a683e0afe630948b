package sdar.cell;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.queue.PacketFlow;
import sdar.scenario.BadInputException;
import sdar.scenario.Flow;
import sdar.scenario.Nanos;
import sdar.scenario.NodeLoad;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.time.EarliestInstant;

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
  private static final class FlowTraffic implements Serializable {
    final int index;
    final int numberInCell;
    final PacketFlow flow;
    Traffic traffic = Traffic.NONE;

    FlowTraffic(int index, int numberInCell, PacketFlow flow) {
      this.index = index;
      this.numberInCell = numberInCell;
      this.flow = flow;
    }

    boolean hasTraffic() {
      return flow.isOpenLoop();
    }
  }

  private final Node node;
  private final int nodeId;
  private final RandomStream random;
  private final FlowTraffic[] sources;
  private final NodeFlows flows;
  private final ChannelParts parts;
  private final CellArrivals cell;

  /** Null with one flow, which takes no search. */
  private final @Nullable EarliestInstant nextOfFlows;

  private final ArrayDeque<Offer> offers = new ArrayDeque<>(1);
  private @Nullable NodeTable table;
  private int row;

  private FlowTraffic due;
  private long nextOfFlowsNanos = Nanos.NEVER;

  /** When the next offered or dictated packet is due. */
  private long nextGivenNanos = Nanos.NEVER;

  /** For the flows that the scenario gives the node. */
  NodeArrivals(Node node, NodeFlows flows, ChannelParts parts, CellArrivals cell) {
    this.node = node;
    this.flows = flows;
    this.parts = parts;
    this.cell = cell;
    this.random = node.arrivalStream();
    List<PacketFlow> given = flows.all();
    sources = new FlowTraffic[given.size()];
    Arrays.setAll(sources, i -> new FlowTraffic(i, cell.register(given.get(i)), given.get(i)));
    due = sources[0];
    nextOfFlows = sources.length == 1 ? null : new EarliestInstant(sources.length);
    nodeId = node.id();
    table = node.channel().scenario().arrivals().orElse(null);
  }

  void start() {
    for (FlowTraffic source : sources) {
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
    FlowTraffic source = due;
    drawNext(source, nowNanos);
    planNext();
    cell.arrive(source.flow, random.oneOf(source.flow.sizes()), nowNanos);
  }

  /**
   * Whether its arrivals depend on nothing but its own stream, and come at an even pace, which
   * bounds how many a span holds.
   */
  boolean canDrawAhead() {
    return nextGivenNanos == Nanos.NEVER
        && Stream.of(sources)
            .filter(FlowTraffic::hasTraffic)
            .map(source -> source.flow.profile().traffic())
            .allMatch(name -> name.equals(Scenario.POISSON) || name.equals(Scenario.PERIODIC));
  }

  /** The rate of its flows that are not saturated. */
  double trafficPps() {
    return Stream.of(sources)
        .filter(FlowTraffic::hasTraffic)
        .mapToDouble(source -> source.flow.ratePps())
        .sum();
  }

  /** Draws what {@link #takeNext} would before an instant. */
  void drawInto(ArrivalBatch batch, long endNanos) {
    while (nextOfFlowsNanos < endNanos) {
      // A lone flow runs on to the end. Several share the stream, so they must take turns.
      FlowTraffic source = due;
      long untilNanos = nextOfFlows == null ? endNanos : 0;
      setNext(source, drawRun(source, batch, untilNanos));
    }
    planNext();
  }

  /** Draws the due arrival of a flow and its others before an instant, and gives the next. */
  private long drawRun(FlowTraffic source, ArrivalBatch batch, long untilNanos) {
    Traffic traffic = source.traffic;
    int[] sizes = source.flow.sizes();
    long next = nextOfFlowsNanos;
    do {
      long instantNanos = next;
      next = traffic.nextArrivalNanos();
      batch.add(instantNanos, source.numberInCell, random.oneOf(sizes));
    } while (next < untilNanos);
    return next;
  }

  /** Gives a flow packets now. A size of 0 is drawn. */
  void offer(PacketFlow flow, int bytes, int packets) {
    cell.noteChange();
    if (packets > 0) {
      offers.add(new Offer(flow, bytes, packets));
    }
    planGiven();
  }

  /** Shares a rate among the flows as the scenario does, or equally. TCP's have no part in it. */
  void setRate(double ratePps) {
    List<FlowTraffic> paced =
        Stream.of(sources).filter(source -> !source.flow.profile().isTcp()).toList();
    if (paced.isEmpty()) {
      throw tcpHasNoRate();
    }
    double sum = paced.stream().mapToDouble(source -> source.flow.profile().ratePps()).sum();
    boolean equally = sum == 0 || sum == NodeLoad.SATURATED || ratePps == NodeLoad.SATURATED;
    for (FlowTraffic source : paced) {
      setRate(
          source.index,
          ratePps * (equally ? 1.0 / paced.size() : source.flow.profile().ratePps() / sum));
    }
  }

  private BadInputException tcpHasNoRate() {
    return new BadInputException(
        "TCP sets its own pace, so that rate of node "
            + nodeId
            + " cannot be changed during a run");
  }

  /** Changes the rate of one flow. It ends dictated arrivals. */
  void setRate(int index, double ratePps) {
    PacketFlow flow = sources[index].flow;
    if (flow.profile().isTcp()) {
      throw tcpHasNoRate();
    }
    table = null;
    flow.setRate(ratePps);
    follow(sources[index]);
    offer(flow, 0, flow.shortfall());
  }

  private void follow(FlowTraffic source) {
    PacketFlow flow = source.flow;
    source.traffic =
        source.hasTraffic() ? parts.traffic(node, flow.profile(), flow.ratePps()) : Traffic.NONE;
    drawNext(source, node.channel().nowNanos());
  }

  private void drawNext(FlowTraffic source, long nowNanos) {
    long next = Math.min(source.traffic.nextArrivalNanos(), Nanos.NEVER);
    if (next < nowNanos) {
      throw new IllegalStateException("the traffic of node " + nodeId + " went back in time");
    }
    setNext(source, next);
  }

  private void setNext(FlowTraffic source, long next) {
    if (nextOfFlows == null) {
      nextOfFlowsNanos = next;
    } else {
      nextOfFlows.set(source.index, next);
      nextOfFlowsNanos = nextOfFlows.instantNanos();
      due = sources[nextOfFlows.index()];
    }
  }

  private void planNext() {
    cell.setNext(nodeId, Math.min(nextGivenNanos, nextOfFlowsNanos));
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
    cell.arrive(flow, bytes > 0 ? bytes : node.frameStream().oneOf(flow.sizes()), nowNanos);
  }

  /** What a row does not say comes from the node's first flow. */
  private PacketFlow flowOfRow(NodeTable dictated) {
    Flow usual = flows.usual().profile();
    int destination = dictated.destination(node.id(), row);
    return flows.to(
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
