package sdar.queue;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.frame.AggregateDraft;
import sdar.measure.Totals;
import sdar.scenario.AccessCategory;
import sdar.scenario.Flow;
import sdar.scenario.FlowId;
import sdar.scenario.MacParameters;
import sdar.scenario.Nanos;
import sdar.scenario.NodeLoad;
import sdar.scenario.NodeProfile;
import sdar.scenario.QueueDiscipline;
import sdar.scenario.QueueProfile;
import sdar.scenario.Scenario;
import sdar.time.SimulatedClock;

/**
 * A node's buffer for one access category, with packets for any recipient. Its {@link Discipline}
 * says which may wait and which go next, and its {@link PacketRing} holds those that the MAC sees.
 */
public final class TransmitQueue implements Serializable {
  private final QueueOwner owner;
  private final SimulatedClock clock;
  private final int node;
  private final int number;
  private final QueueProfile profile;
  private final long buffer;
  private final int nodesInCell;
  private final MacParameters mac;
  private final PacketRing ring;
  private final Discipline discipline;
  private final Map<Integer, Recipient> recipients = new HashMap<>();
  private PacketFlow[] flows = {};

  /** Whether anybody listens to events. */
  private boolean heard;

  private long length;
  private long saturatedLength;
  private boolean timedEveryPacket = true;
  private int failures;
  private long headSinceNanos;
  private long busySinceNanos;

  /** One of a node's queues, by its rank from the highest priority. */
  public TransmitQueue(QueueOwner owner, Scenario scenario, int node, int rank) {
    NodeProfile ofNode = scenario.profiles().get(node);
    this.owner = owner;
    clock = owner.clock();
    this.node = node;
    number = node * ofNode.queues().size() + rank;
    profile = ofNode.queues().get(rank);
    buffer = profile.buffer() == NodeLoad.UNBOUNDED ? Long.MAX_VALUE : profile.buffer();
    nodesInCell = scenario.nodes();
    mac = scenario.mac();
    int share = Fifo.ringCapacity(scenario, ofNode, profile);
    boolean fifo = profile.discipline() == QueueDiscipline.FIFO;
    ring =
        new PacketRing(
            scenario.mac().hasBlockAck(),
            profile.maxAmsduBytes() > 0,
            ofNode.lifetimeNanos() != Nanos.NEVER,
            fifo ? share : 1 << 30);
    // Lanes keep every packet, so even an infinite buffer must end where its share of memory does.
    long inLanes = profile.buffer() == NodeLoad.UNBOUNDED ? share : buffer;
    discipline =
        switch (profile.discipline()) {
          case FIFO -> new Fifo(this, ring, owner);
          case FQ_CODEL -> new FqCodel(this, inLanes);
          case AIRTIME, ROUND_ROBIN -> new AirtimeFairness(this, inLanes);
        };
  }

  /** The number of its node. */
  public int node() {
    return node;
  }

  /** Its number among all queues of the cell, in the order of the nodes and then of priority. */
  public int number() {
    return number;
  }

  public QueueProfile profile() {
    return profile;
  }

  public AccessCategory category() {
    return profile.category();
  }

  /** Its packets, with those in service. */
  public long length() {
    return length;
  }

  public boolean isEmpty() {
    return length == 0;
  }

  /** Whether a packet of a flow that is not saturated would be blocked. */
  public boolean isFull() {
    return profile.discipline() == QueueDiscipline.FIFO && room() <= 0;
  }

  /**
   * Its next packets, as far as their arrival instants are kept: the MAC's, then those above it.
   */
  public List<QueuedPacket> packets(int most) {
    Stream<QueuedPacket> inMac =
        ring.packets()
            .takeWhile(packet -> ring.keptArrivalNanos(packet) >= 0)
            .limit(most)
            .mapToObj(
                packet ->
                    new QueuedPacket(
                        ring.id(packet), ring.arrivalNanos(packet), ring.bytes(packet)));
    return Stream.concat(inMac, discipline.packets()).limit(most).toList();
  }

  /** The lanes above the MAC that have packets; none in a FIFO. */
  public List<LaneState> lanes() {
    return discipline.lanes();
  }

  public List<PacketFlow> flows() {
    return List.of(flows);
  }

  public int flowCount() {
    return flows.length;
  }

  /** The failed attempts since a packet last left. */
  public int failures() {
    return failures;
  }

  /** How long it has not been empty. */
  public long busyNanos() {
    return isEmpty() ? 0 : clock.nowNanos() - busySinceNanos;
  }

  /** Its sums from time 0 until now. */
  public Totals totals() {
    Totals sums = Totals.NONE;
    for (PacketFlow flow : flows) {
      sums = sums.plus(flow.totals());
    }
    return sums;
  }

  /** The sums of the packets of flows that were not saturated. */
  public Totals unsaturatedTotals() {
    Totals sums = Totals.NONE;
    for (PacketFlow flow : flows) {
      sums = sums.plus(flow.unsaturatedTotals());
    }
    return sums;
  }

  /** False once a packet has left whose arrival instant a huge backlog had no room to keep. */
  public boolean hasTimedEveryPacket() {
    return timedEveryPacket;
  }

  // For its node.

  /** Has it announce what becomes of its packets, or not. */
  public void setHeard(boolean isHeard) {
    heard = isHeard;
  }

  public PacketFlow addFlow(FlowId id, Flow flowProfile) {
    PacketFlow flow =
        new PacketFlow(this, flows.length, id, flowProfile, recipient(flowProfile.destination()));
    flows = Arrays.copyOf(flows, flows.length + 1);
    flows[flow.index()] = flow;
    flow.recipient().flows.add(flow);
    return flow;
  }

  /**
   * A packet arrives now. Tells whether it found the queue empty, which the controller must hear.
   */
  public boolean arrive(PacketFlow flow, int bytes, @Nullable Cargo cargo, long nowNanos) {
    if (!discipline.hasRoomFor(flow)) {
      flow.counts().countArrival(bytes);
      flow.counts().countBlocked();
      if (heard) {
        owner.announce(PacketStep.ARRIVAL, flow, PacketRing.NONE, bytes, 0, false);
        owner.announce(PacketStep.BLOCKED, flow, PacketRing.NONE, bytes, 0, false);
      }
      return false;
    }
    long found = length;
    admit(flow, bytes, cargo, nowNanos);
    if (found > 0) {
      return false;
    }
    busySinceNanos = nowNanos;
    headSinceNanos = nowNanos;
    return true;
  }

  /** Gives a saturated flow the packets that it lacks, unknown to the controller. */
  public void refill(PacketFlow flow) {
    for (int lacking = flow.shortfall(); lacking > 0; lacking--) {
      admit(flow, drawBytes(flow), null, clock.nowNanos());
    }
  }

  // For its controller.

  public boolean isHeard() {
    return heard;
  }

  public PacketRing ring() {
    return ring;
  }

  /** An empty frame for a recipient, which has a whole TXOP to itself. */
  public AggregateDraft newDraft(Recipient recipient) {
    return new AggregateDraft(
        recipient.airtimes(),
        profile,
        mac.overheadBytes(),
        mac.rtsThresholdBytes(),
        profile.txopNanos() > 0 ? profile.txopNanos() : Nanos.NEVER);
  }

  /** A station has used airtime beyond the first try of what this queue sends it. */
  public void charge(Recipient station, long airtimeNanos) {
    discipline.charge(station, airtimeNanos);
  }

  /** When the oldest packet above the MAC arrived that can expire; never, if there is none. */
  public long oldestAboveNanos() {
    return discipline.oldestArrivalNanos();
  }

  /** Gives up the packets above the MAC that arrived by an instant. */
  public void expireAbove(long arrivedByNanos) {
    while (oldestAboveNanos() <= arrivedByNanos) {
      discipline.expireOldest();
    }
  }

  /** The packet that went next, which is of this flow, is acknowledged now. */
  public void deliverHead(PacketFlow flow, long nowNanos) {
    long head = ring.oldest();
    if (!isSteady(flow) || mac.hasBlockAck()) {
      deliver(head, flow, nowNanos);
      return;
    }
    int size = flow.sizes()[0];
    flow.counts().countRenewed(1, ring.bytes(head), size, nowNanos);
    ring.remove(head);
    ring.add(nowNanos, flow, size, null);
    endService(flow, nowNanos);
  }

  /** A packet of a flow is acknowledged now. */
  public void deliver(long packet, PacketFlow flow, long nowNanos) {
    int bytes = ring.bytes(packet);
    long id = heard ? ring.id(packet) : PacketRing.NONE;
    boolean held =
        flow.recipient().firstPacket != PacketRing.NONE && packet > flow.recipient().firstPacket;
    long delay = remove(packet, flow, nowNanos);
    flow.counts().countDelivered(bytes);
    if (delay > 0 && !flow.isSaturated()) {
      flow.countDelay((double) delay, held);
      if (held) {
        ring.markHeld(packet);
      }
    }
    if (heard) {
      owner.announce(PacketStep.DELIVERED, flow, id, bytes, delay, false);
    }
    refill(flow);
  }

  /**
   * Whether a flow has just the like packets that keep it saturated, has its recipient to itself,
   * and nobody listens. Its deliveries can then be counted in one piece.
   */
  public boolean isSteady(PacketFlow flow) {
    return flow.isSteady()
        && discipline instanceof Fifo fifo
        && fifo.timesAll()
        && ring.hasRoomFor(flow.queued())
        && !heard;
  }

  /** As {@link #deliver} for each of some packets of a steady flow, but for those that are lost. */
  public void renew(PacketFlow flow, long[] packets, int count, BitSet lost, long nowNanos) {
    Recipient recipient = flow.recipient();
    int size = flow.sizes()[0];
    int delivered = count - lost.cardinality();
    long bytes = 0;
    if (ring.areAllOfSize(size) && delivered == recipient.lastPacket - ring.oldest() + 1) {
      bytes = (long) delivered * size;
      ring.removeAllUpToLastOf(recipient);
    } else {
      for (int index = 0; index < count; index++) {
        if (!lost.get(index)) {
          bytes += ring.bytes(packets[index]);
          ring.remove(packets[index]);
        }
      }
      if (!ring.holds(recipient.firstPacket)) {
        releaseHeld(recipient, nowNanos);
      }
    }
    ring.addRun(delivered, nowNanos, flow, size);
    flow.counts().countRenewed(delivered, bytes, size, nowNanos);
    endService(flow, nowNanos);
  }

  /** Gives up a packet for its failures. */
  public void discard(long packet) {
    drop(packet, PacketStep.DISCARDED);
  }

  /** Gives up a packet for its age. */
  public void expire(long packet) {
    int failuresOfHead = packet == head() ? 0 : failures;
    drop(packet, PacketStep.EXPIRED);
    failures = failuresOfHead;
  }

  /** The packet that goes next. */
  public long head() {
    if (isEmpty()) {
      throw new IllegalStateException("the controller took a packet from empty node " + node);
    }
    return ring.oldest();
  }

  public PacketFlow flowOf(long packet) {
    return flows[ring.flow(packet)];
  }

  /** An attempt has got no response. */
  public void countFailure() {
    failures = Math.min(failures + 1, Integer.MAX_VALUE - 1);
  }

  /** What it keeps for the packets to a node. */
  public Recipient recipient(int destination) {
    return recipients.computeIfAbsent(destination, to -> owner.newRecipient(node, to));
  }

  /** The size of a packet that its traffic did not bring. */
  int drawBytes(PacketFlow flow) {
    int[] sizes = flow.sizes();
    return sizes.length == 1 ? sizes[0] : owner.drawOneOf(node, sizes);
  }

  long nowNanos() {
    return clock.nowNanos();
  }

  int saturationDepth(int packetsInAttempt) {
    return discipline.saturationDepth(packetsInAttempt);
  }

  /** Its discipline drops a packet that the MAC has not seen. */
  void dropAbove(LanePacket packet, PacketStep why) {
    long stay = clock.nowNanos() - packet.arrivalNanos;
    countDeparture(packet.flow, clock.nowNanos());
    packet.flow.counts().countDropped(why, stay);
    if (heard) {
      owner.announce(why, packet.flow, packet.id, packet.bytes, stay, true);
    }
  }

  int nodesInCell() {
    return nodesInCell;
  }

  PacketFlow flow(int index) {
    return flows[index];
  }

  /** The places in its buffer that are free. The packets of saturated flows take none. */
  long room() {
    return buffer - (length - saturatedLength);
  }

  void countAsSaturated(long packets) {
    saturatedLength += packets;
  }

  private void admit(PacketFlow flow, int bytes, @Nullable Cargo cargo, long now) {
    flow.counts().countArrival(bytes);
    flow.counts().changeQueued(1, now);
    length++;
    if (flow.isSaturated()) {
      saturatedLength++;
    }
    discipline.enqueue(flow, bytes, cargo, now);
    if (heard) {
      owner.announce(PacketStep.ARRIVAL, flow, discipline.newestId(), bytes, 0, false);
    }
    discipline.afterArrival(now);
  }

  private void drop(long packet, PacketStep why) {
    PacketFlow flow = flowOf(packet);
    int bytes = ring.bytes(packet);
    long id = ring.id(packet);
    long stay = remove(packet, flow, clock.nowNanos());
    flow.recipient().passOnBefore(flow.recipient().firstPacket, clock.nowNanos());
    flow.counts().countDropped(why, Math.max(0, stay));
    if (heard) {
      owner.announce(why, flow, id, bytes, stay, false);
    }
    refill(flow);
  }

  private void countDeparture(PacketFlow flow, long now) {
    flow.counts().changeQueued(-1, now);
    length--;
    if (flow.isSaturated()) {
      saturatedLength--;
    }
  }

  /** Removes a packet, and gives its time in the queue, or −1 if that is not known. */
  private long remove(long packet, PacketFlow flow, long now) {
    long arrival = ring.keptArrivalNanos(packet);
    ring.remove(packet);
    if (packet == flow.recipient().firstPacket) {
      releaseHeld(flow.recipient(), now);
    }
    countDeparture(flow, now);
    endService(flow, now);
    discipline.afterDeparture(packet, now);
    timedEveryPacket &= arrival >= 0;
    return arrival < 0 ? -1 : now - arrival;
  }

  private void endService(PacketFlow flow, long now) {
    flow.counts().countService(now - headSinceNanos);
    headSinceNanos = now;
    failures = 0;
  }

  /** A recipient's first packet has left, so it passes on those that waited only for that one. */
  private void releaseHeld(Recipient recipient, long nowNanos) {
    long packet = ring.successor(recipient.firstPacket);
    for (; packet != PacketRing.NONE && !ring.holds(packet); packet = ring.successor(packet)) {
      if (ring.isHeld(packet)) {
        flowOf(packet).countRelease((double) (nowNanos - ring.arrivalNanos(packet)));
      }
    }
    recipient.firstPacket = packet;
  }
}
