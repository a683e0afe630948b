package sdar.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import sdar.cell.RandomStream.Purpose;
import sdar.measure.Totals;
import sdar.property.PropertyTable;
import sdar.queue.PacketFlow;
import sdar.queue.QueuedPacket;
import sdar.queue.TransmitQueue;
import sdar.scenario.AccessCategory;
import sdar.scenario.BadInputException;
import sdar.scenario.NodeLoad;
import sdar.scenario.NodeProfile;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.util.Propertied;
import sim.util.Properties;

/**
 * A station or an access point: an agent that holds packets, in one queue or under EDCA in four,
 * and counts what becomes of them. Its controller decides when it sends.
 */
public final class Node implements Steppable, Propertied {
  private final Channel channel;
  private final int id;
  private final NodeProfile profile;
  private final RandomStream arrivalStream;
  private final RandomStream backoffStream;
  private final RandomStream frameStream;
  private final FrameErrors frameErrors;
  private final TransmitQueue[] queues;
  private final Attempt[] attempts;
  private final NodeFlows flows;
  private final NodeArrivals arrivals;

  /** The queue of its first flow, which without EDCA is its only one. */
  private final TransmitQueue mainQueue;

  Node(Channel channel, int id, ChannelParts parts) {
    this.channel = channel;
    this.id = id;
    profile = channel.scenario().profiles().get(id);
    arrivalStream = channel.newStream(id, Purpose.ARRIVALS);
    backoffStream = channel.newStream(id, Purpose.BACKOFF);
    frameStream = channel.newStream(id, Purpose.FRAMES);
    frameErrors = new FrameErrors(this);
    queues = new TransmitQueue[profile.queues().size()];

    Arrays.setAll(
        queues, rank -> new TransmitQueue(channel.queueOwner(), channel.scenario(), id, rank));
    attempts = Stream.of(queues).map(queue -> new Attempt(this, queue)).toArray(Attempt[]::new);
    flows = new NodeFlows(this);
    mainQueue = flows.usual().queue();
    arrivals = channel.arrivals().add(this, flows, parts);
  }

  /** Its number, from 0. */
  public int id() {
    return id;
  }

  /** The medium that it shares, with the clock and the scenario. */
  public Channel channel() {
    return channel;
  }

  /** Its present rate over all its flows, and the buffer of its first flow's queue. */
  public NodeLoad load() {
    double ratePps = flows().stream().mapToDouble(PacketFlow::ratePps).reduce(0, Double::sum);
    return new NodeLoad(ratePps, mainQueue.profile().buffer());
  }

  /** Its packets, with those in service. */
  public long queueLength() {
    long length = 0;
    for (TransmitQueue queue : queues) {
      length += queue.length();
    }
    return length;
  }

  /** Whether it has no packet. */
  public boolean isEmpty() {
    return mainQueue.isEmpty() && (queues.length == 1 || queueLength() == 0);
  }

  /** The arrival instants of its oldest packets, in order. */
  public long[] arrivalNanos(int most) {
    return Stream.of(queues)
        .flatMap(queue -> queue.packets(most).stream())
        .mapToLong(QueuedPacket::arrivalNanos)
        .sorted()
        .limit(most)
        .toArray();
  }

  /** The failed attempts at the packet in service; under EDCA, at that of the highest category. */
  public int failures() {
    return foremostQueue().failures();
  }

  /** How long it has had a packet; under EDCA, the longest that one queue has. */
  public long busyNanos() {
    return Stream.of(queues).mapToLong(TransmitQueue::busyNanos).max().orElseThrow();
  }

  /** What its controller says of it now. */
  public NodeState state() {
    return channel.controller().stateOf(this, channel.nowNanos());
  }

  /** Its sums from time 0 until now. */
  public Totals totals() {
    return Stream.of(queues).map(TransmitQueue::totals).reduce(Totals::plus).orElseThrow();
  }

  /** False once a packet has left whose arrival instant a huge backlog had no room to keep. */
  public boolean hasTimedEveryPacket() {
    return Stream.of(queues).allMatch(TransmitQueue::hasTimedEveryPacket);
  }

  /** The stream for its traffic. */
  public RandomStream arrivalStream() {
    return arrivalStream;
  }

  /** The stream for its controller. */
  public RandomStream backoffStream() {
    return backoffStream;
  }

  /**
   * Gives its first flow packets now, on top of its traffic. Those that find the buffer full are
   * blocked.
   */
  public void offer(int packets) {
    offer(flows.usual(), 0, packets);
  }

  /**
   * As {@link #offer(int)}, for packets of a size and category of their own.
   *
   * @param destination for the access point a station, and for a station the access point, or −1 if
   *     that is not a node
   * @throws BadInputException if the cell or its controller cannot carry such packets
   */
  public void offer(int packets, int payloadBytes, AccessCategory category, int destination) {
    offer(flows.forOffer(payloadBytes, category, destination), payloadBytes, packets);
  }

  /**
   * Changes its long-run rate from now on; {@link NodeLoad#SATURATED} saturates it. Several flows
   * share the rate in the scenario's proportions.
   */
  public void setRate(double newRatePps) {
    if (!(newRatePps >= 0)) {
      throw new IllegalArgumentException("cannot have a rate of " + newRatePps);
    }
    channel.change(() -> arrivals.setRate(newRatePps));
  }

  /**
   * Does the work that is due: takes in a packet, starts to send, or learns how an attempt went. At
   * a stride of one slot, the schedule calls it at each boundary, and again for what happens to it
   * within the slot. Not API.
   */
  @Override
  public void step(SimState state) {
    channel.turns().take(this);
  }

  /** Its state and its measures, for MASON's inspectors and charts. */
  @Override
  public Properties properties() {
    return new PropertyTable(this, NodeProperties.of(() -> this));
  }

  @Override
  public String toString() {
    return "Node " + id;
  }

  /** For its controller: the first frame of an attempt at its oldest packet starts now. */
  public void attempt() {
    channel.unannounced().begin(attemptOf(mainQueue), channel.nowNanos());
  }

  /** For its controller: the packet in service is acknowledged now. */
  public void deliver() {
    channel.unannounced().settle(attemptOf(mainQueue), false, channel.nowNanos());
    attemptOf(mainQueue).succeed(channel.nowNanos());
  }

  /** For its controller: the node learns now that its attempt failed. */
  public void fail() {
    channel.unannounced().settle(attemptOf(mainQueue), true, channel.nowNanos());
    attemptOf(mainQueue).fail();
  }

  /** For its controller: the node gives up the packet in service, after {@link #fail}. */
  public void discard() {
    mainQueue.discard(mainQueue.head());
  }

  /** What the scenario says of it. Not API. */
  public NodeProfile profile() {
    return profile;
  }

  /** Its queues, from the highest priority. Not API. */
  public List<TransmitQueue> queues() {
    return List.of(queues);
  }

  /** The attempt that one of its queues is making, or made last. Not API. */
  public Attempt attemptOf(TransmitQueue queue) {
    return attempts[queue.number() % attempts.length];
  }

  /** The queue of a category; without EDCA, its only one. Not API. */
  public TransmitQueue queue(AccessCategory category) {
    for (TransmitQueue queue : queues) {
      if (queue.category() == category) {
        return queue;
      }
    }
    return queues[0];
  }

  /** The highest queue that has a packet, or else that of its first flow. Not API. */
  public TransmitQueue foremostQueue() {
    for (TransmitQueue queue : queues) {
      if (!queue.isEmpty()) {
        return queue;
      }
    }
    return mainQueue;
  }

  /** The scenario's flows, then those that dictated or offered packets have added. Not API. */
  public List<PacketFlow> flows() {
    return flows.all();
  }

  List<PacketFlow> flowsTo(int receiver) {
    return flows.to(receiver);
  }

  /** Changes the rate of one of the scenario's flows, by its index in {@link #flows}. Not API. */
  public void setRate(int flow, double newRatePps) {
    Objects.checkIndex(flow, profile.flows().size());
    channel.change(() -> arrivals.setRate(flow, newRatePps));
  }

  /** Gives one of its flows packets now. Not API. */
  public void offer(PacketFlow flow, int packets) {
    offer(flow, 0, packets);
  }

  /** The stream for frame errors, and for sizes that its traffic does not bring. */
  RandomStream frameStream() {
    return frameStream;
  }

  /** Which of its data frames are lost. */
  FrameErrors frameErrors() {
    return frameErrors;
  }

  private void offer(PacketFlow flow, int bytes, int packets) {
    if (packets < 0) {
      throw new IllegalArgumentException("cannot offer " + packets + " packets");
    }
    channel.change(() -> arrivals.offer(flow, bytes, packets));
  }
}
