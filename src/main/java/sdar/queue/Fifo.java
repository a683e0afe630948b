package sdar.queue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sdar.scenario.NodeLoad;
import sdar.scenario.NodeProfile;
import sdar.scenario.NodeTable;
import sdar.scenario.QueueProfile;
import sdar.scenario.Scenario;

/**
 * First in, first out, and a packet that finds the buffer full is blocked.
 *
 * <p>A backlog that grows without bound takes bounded memory: of the packets for which the ring has
 * no room, only the number in each flow is kept. They enter it as it empties, in a random order and
 * with arrival instants that are estimates, and no delay is taken from them.
 */
final class Fifo implements Discipline {
  private static final int PACKETS_IN_INFINITE_BUFFERS = 1 << 22;
  private static final int PACKETS_IN_FINITE_BUFFERS = 1 << 24;
  private static final int LEAST_SHARE = 512;

  /** Under block ack, packets that have left still take room in the ring for a while. */
  private static final int LEAST_SHARE_UNDER_BLOCK_ACK = 4096;

  /** An attempt may then take dozens of packets for each place in the window. */
  private static final int LEAST_SHARE_WITH_AMSDUS = 64 * LEAST_SHARE_UNDER_BLOCK_ACK;

  private final TransmitQueue queue;
  private final PacketRing ring;
  private final QueueOwner owner;

  /** The packets in the queue whose arrival instants were not kept. */
  private long untimed;

  // Those of them that have yet to enter the ring.
  private long[] byFlow = {};
  private final Map<Integer, ArrayDeque<Cargo>> cargoByFlow = new HashMap<>();
  private long waiting;
  private long estimateNanos;

  Fifo(TransmitQueue queue, PacketRing ring, QueueOwner owner) {
    this.queue = queue;
    this.ring = ring;
    this.owner = owner;
  }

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
    int least =
        queue.maxAmsduBytes() > 0
            ? LEAST_SHARE_WITH_AMSDUS
            : scenario.mac().hasBlockAck() ? LEAST_SHARE_UNDER_BLOCK_ACK : LEAST_SHARE;
    return Math.max(least, Integer.highestOneBit(budget / shares));
  }

  /** The packets that keep a flow saturated always have room, and take none from other flows. */
  @Override
  public boolean hasRoomFor(PacketFlow flow) {
    return flow.isSaturated()
        ? flow.shortfall() > 0 || flow.queued() < queue.room()
        : queue.room() > 0;
  }

  @Override
  public void enqueue(PacketFlow flow, int bytes, @Nullable Cargo cargo, long nowNanos) {
    if (untimed == 0 && ring.makeRoom()) {
      ring.add(nowNanos, flow, bytes, cargo);
    } else {
      if (cargo != null) {
        cargoByFlow.computeIfAbsent(flow.index(), unseen -> new ArrayDeque<>()).add(cargo);
      }
      keepUntimed(flow, nowNanos);
    }
  }

  @Override
  public long newestId() {
    return ring.newest() + waiting;
  }

  @Override
  public void afterDeparture(long packet, long nowNanos) {
    if (untimed > 0) {
      untimed -= ring.keptArrivalNanos(packet) < 0 ? 1 : 0;
      fillRing(nowNanos);
    }
  }

  @Override
  public long waiting() {
    return waiting;
  }

  boolean timesAll() {
    return untimed == 0;
  }

  private void keepUntimed(PacketFlow flow, long nowNanos) {
    if (flow.index() >= byFlow.length) {
      byFlow = Arrays.copyOf(byFlow, flow.index() + 1);
    }
    byFlow[flow.index()]++;
    untimed++;
    if (waiting++ == 0) {
      estimateNanos = nowNanos;
    }
    fillRing(nowNanos);
  }

  private void fillRing(long nowNanos) {
    while (waiting > 0 && ring.makeRoom()) {
      PacketFlow flow = queue.flow(queue.flowCount() == 1 ? 0 : drawFlow());
      ArrayDeque<Cargo> kept = cargoByFlow.get(flow.index());
      Cargo cargo = kept == null ? null : kept.poll();
      ring.add(~estimateNanos, flow, cargo == null ? queue.drawBytes(flow) : cargo.bytes(), cargo);
      byFlow[flow.index()]--;
      estimateNanos += (nowNanos - estimateNanos) / waiting--;
    }
  }

  private int drawFlow() {
    long rank = (long) (owner.drawUniform(queue.node()) * (double) waiting);
    int flow = 0;
    while (rank >= byFlow[flow]) {
      rank -= byFlow[flow++];
    }
    return flow;
  }
}
