package sdar.queue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.scenario.Nanos;

/** Holds packets above the MAC in lanes, which share the buffer, and feeds the ring from them. */
abstract sealed class LaneDiscipline implements Discipline permits FqCodel, AirtimeFairness {
  final TransmitQueue queue;
  final PacketRing ring;

  /** CoDel lets packets wait this long. */
  final long targetNanos;

  private final long buffer;
  private long admitted;
  private long waiting;
  private long takingRoom;

  LaneDiscipline(TransmitQueue queue, long buffer, long targetNanos) {
    this.queue = queue;
    this.ring = queue.ring();
    this.buffer = buffer;
    this.targetNanos = targetNanos;
  }

  /** A lane has got a packet for a recipient. */
  abstract void list(Lane lane, Recipient recipient);

  /** Hands the ring all that it should hold. */
  abstract void fillRing(long nowNanos);

  /** Every lane with a packet, and perhaps some without. */
  abstract void forEachLane(Consumer<Lane> action);

  /** It makes room by dropping from the longest lane, and so turns none away. */
  @Override
  public boolean hasRoomFor(PacketFlow flow) {
    return !flow.isSaturated() || flow.shortfall() > 0 || flow.queued() < buffer;
  }

  @Override
  public void enqueue(PacketFlow flow, int bytes, @Nullable Cargo cargo, long nowNanos) {
    LanePacket packet = new LanePacket(admitted++, flow, bytes, nowNanos, cargo);
    Lane lane = cargo == null ? flow.lane() : cargo.lane();
    lane.packets.add(packet);
    lane.bytes += bytes;
    waiting++;
    takingRoom += packet.exempt ? 0 : 1;
    list(lane, flow.recipient());
  }

  @Override
  public long newestId() {
    return admitted - 1;
  }

  @Override
  public void afterArrival(long nowNanos) {
    if (takingRoom > buffer) {
      Lane longest = best(lane -> lane.bytes);
      if (longest != null) {
        queue.dropAbove(removeOldest(longest), PacketStep.BLOCKED);
      }
    }
    fillRing(nowNanos);
  }

  @Override
  public void afterDeparture(long packet, long nowNanos) {
    fillRing(nowNanos);
  }

  @Override
  public long waiting() {
    return waiting;
  }

  @Override
  public long oldestArrivalNanos() {
    Lane lane = oldestLane();
    return lane == null ? Nanos.NEVER : lane.packets.getFirst().arrivalNanos;
  }

  @Override
  public void expireOldest() {
    queue.dropAbove(removeOldest(Objects.requireNonNull(oldestLane())), PacketStep.EXPIRED);
  }

  @Override
  public List<LaneState> lanes() {
    List<LaneState> states = new ArrayList<>();
    forEachLane(
        lane -> {
          if (!lane.packets.isEmpty()) {
            states.add(lane.state());
          }
        });
    return states;
  }

  @Override
  public Stream<QueuedPacket> packets() {
    List<LanePacket> packets = new ArrayList<>();
    forEachLane(lane -> packets.addAll(lane.packets));
    return packets.stream()
        .sorted(Comparator.comparingLong(packet -> packet.id))
        .map(packet -> new QueuedPacket(packet.id, packet.arrivalNanos, packet.bytes));
  }

  LanePacket removeOldest(Lane lane) {
    LanePacket packet = lane.packets.removeFirst();
    lane.bytes -= packet.bytes;
    waiting--;
    takingRoom -= packet.exempt ? 0 : 1;
    return packet;
  }

  void handOver(LanePacket packet) {
    ring.makeRoom();
    ring.add(packet.arrivalNanos, packet.flow, packet.bytes, packet.cargo);
    ring.setId(packet.id);
  }

  private @Nullable Lane oldestLane() {
    return best(lane -> -lane.packets.getFirst().arrivalNanos);
  }

  /** Of the lanes whose oldest packet may be dropped, the first with the highest score. */
  private @Nullable Lane best(ToLongFunction<Lane> score) {
    @Nullable Lane[] best = {null};
    forEachLane(
        lane -> {
          Lane leader = best[0];
          if (!lane.packets.isEmpty()
              && !lane.packets.getFirst().exempt
              && (leader == null || score.applyAsLong(lane) > score.applyAsLong(leader))) {
            best[0] = lane;
          }
        });
    return best[0];
  }
}
