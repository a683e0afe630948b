package sdar.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.queue.Cargo;
import sdar.queue.PacketFlow;
import sdar.queue.TransmitQueue;
import sdar.scenario.Nanos;
import sdar.tcp.Air;
import sdar.time.Agenda;
import sdar.time.EarliestInstant;
import sdar.time.SimulatedClock;

/**
 * The arrivals of all nodes in time order; at one instant, in the order of the nodes. What TCP does
 * comes after those, from an agenda.
 */
final class CellArrivals implements Air {
  private static final long UNKNOWN = 0;

  private final Channel channel;
  private final SimulatedClock clock;
  private final EarliestInstant nextOfNodes;
  private final NodeArrivals[] nodes;
  private final List<PacketFlow> flows = new ArrayList<>();
  private final Agenda agenda;

  /** That of the nodes' own arrivals. */
  private long nextNanos = Nanos.NEVER;

  /** The arrivals that are drawn ahead, which all come before the nodes' next ones. */
  private transient @Nullable ArrivalBatch batch;

  private transient @Nullable ArrivalBatch spareBatch;
  private long aheadLimitNanos;

  /** How long a full batch lasts at the present rates; never if there can be none. */
  private long batchNanos = UNKNOWN;

  CellArrivals(Channel channel) {
    int nodeCount = channel.scenario().nodes();
    this.channel = channel;
    clock = channel.clock();
    agenda = new Agenda(clock);
    nextOfNodes = new EarliestInstant(nodeCount);
    nodes = new NodeArrivals[nodeCount];
  }

  /** Makes a node's arrivals. The nodes come in the order of their numbers. */
  NodeArrivals add(Node node, NodeFlows flows, ChannelParts parts) {
    nodes[node.id()] = new NodeArrivals(node, flows, parts, this);
    return nodes[node.id()];
  }

  /** Time 0: fills the saturated flows, and draws the first arrival of the others. */
  void start() {
    for (NodeArrivals node : nodes) {
      node.start();
    }
  }

  /** When the next packet arrives, or {@link Nanos#NEVER}. */
  long nextNanos() {
    return Math.min(nextNanos, agenda.nextNanos());
  }

  Agenda agenda() {
    return agenda;
  }

  /** The node at which it arrives. */
  int nextNode() {
    if (agenda.nextNanos() < nextNanos) {
      return agenda.nextNode();
    }
    return batch == null ? nextOfNodes.index() : batch.nextFlow().queue().node();
  }

  /** Whether it comes from a batch. */
  boolean isNextDrawn() {
    return batch != null && nextNanos <= agenda.nextNanos();
  }

  /** Takes in that packet, which is due now, and marks the quiet time after it. */
  void takeNext() {
    if (isNextDrawn()) {
      takeDrawn();
    } else if (agenda.nextNanos() < nextNanos) {
      agenda.takeNext();
      markQuietTime();
    } else {
      nodes[nextNode()].takeNext(nextNanos);
    }
  }

  /** As {@link #takeNext}, if it comes from a batch. */
  void takeDrawn() {
    ArrivalBatch drawn = Objects.requireNonNull(batch);
    long nowNanos = nextNanos;
    PacketFlow flow = drawn.nextFlow();
    int bytes = drawn.nextBytes();
    if (drawn.advance()) {
      nextNanos = drawn.nextNanos();
      clock.setQuietUntil(nextNanos());
    } else {
      drawAheadUntil(aheadLimitNanos);
    }
    enqueue(flow, bytes, null, nowNanos);
  }

  /**
   * Draws the arrivals before a limit in batches, if that is faster. Until then, no rate may change
   * and no packet be offered. With a limit of 0, each is drawn when the one before is taken.
   */
  void drawAheadUntil(long limitNanos) {
    aheadLimitNanos = limitNanos;
    batch = null;
    nextNanos = nextOfNodes.instantNanos();
    if (nextNanos < limitNanos && repaysBatch(limitNanos - nextNanos)) {
      batch = drawBatch(nextNanos, Math.min(limitNanos, nextNanos + batchNanos));
      nextNanos = batch.nextNanos();
    }
    markQuietTime();
  }

  /** Tells the clock that it is quiet until the next arrival, or the limit for drawing ahead. */
  private void markQuietTime() {
    clock.setQuietUntil(Math.min(nextNanos(), aheadLimitNanos));
  }

  /** A packet comes that was not drawn ahead. */
  void arrive(PacketFlow flow, int bytes, long nowNanos) {
    markQuietTime(); // The packet may go at once.
    enqueue(flow, bytes, null, nowNanos);
  }

  @Override
  public void send(PacketFlow flow, Cargo cargo, long nowNanos) {
    enqueue(flow, cargo.bytes(), cargo, nowNanos);
  }

  /** A packet comes to its queue, and wakes the controller if that was empty. */
  private void enqueue(PacketFlow flow, int bytes, @Nullable Cargo cargo, long nowNanos) {
    TransmitQueue queue = flow.queue();
    if (queue.arrive(flow, bytes, cargo, nowNanos)) {
      channel.controller().wake(queue, nowNanos);
    }
  }

  private boolean repaysBatch(long leftNanos) {
    if (batchNanos == UNKNOWN) {
      double ratePps = Stream.of(nodes).mapToDouble(NodeArrivals::trafficPps).sum();
      batchNanos =
          Stream.of(nodes).allMatch(NodeArrivals::canDrawAhead)
              ? ArrivalBatch.spanNanos(nodes.length, flows, ratePps)
              : Nanos.NEVER;
    }
    return batchNanos != Nanos.NEVER && leftNanos >= batchNanos / ArrivalBatch.LEAST_FILLING;
  }

  private ArrivalBatch drawBatch(long fromNanos, long untilNanos) {
    if (spareBatch == null) {
      spareBatch = new ArrivalBatch(flows);
    }
    spareBatch.open(fromNanos, untilNanos);
    for (NodeArrivals node : nodes) {
      node.drawInto(spareBatch, untilNanos);
    }
    spareBatch.close();
    return spareBatch;
  }

  /** Gives the number by which batches know a flow. */
  int register(PacketFlow flow) {
    flows.add(flow);
    return flows.size() - 1;
  }

  void setNext(int node, long instantNanos) {
    nextOfNodes.set(node, instantNanos);
    nextNanos = nextOfNodes.instantNanos();
  }

  /** A node has other rates or packets than before. */
  void noteChange() {
    assert batch == null : "the cell changed while arrivals were drawn ahead";
    batchNanos = UNKNOWN;
  }
}
