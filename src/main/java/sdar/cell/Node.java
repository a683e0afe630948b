package sdar.cell;

import org.jspecify.annotations.Nullable;
import sdar.cell.Event.Kind;
import sdar.cell.RandomStream.Purpose;
import sdar.measure.DelayHistogram;
import sdar.measure.Totals;
import sdar.scenario.Nanos;
import sdar.scenario.NodeLoad;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * A station: an agent that holds a queue of packets and counts what becomes of them. Its channel
 * steps it when a packet arrives, and its controller has it send.
 */
public final class Node implements Steppable {
  private final Channel channel;
  private final int id;
  private final int buffer;
  private final PacketQueue queue;
  private final RandomStream arrivalStream;
  private final RandomStream backoffStream;

  private double ratePps;
  private Traffic traffic = Traffic.NONE;
  private long nextArrivalNanos = Nanos.NEVER;
  private long offered;

  private int failures;
  private long headSinceNanos;
  private long busySinceNanos;
  private long lengthSinceNanos;
  private boolean timedEveryPacket = true;

  private long arrived;
  private long blocked;
  private long delivered;
  private long discarded;
  private long failed;
  private double delayNanos;
  private double discardedNanos;
  private double serviceNanos;
  private double queueNanos;
  private DelayHistogram delays;

  Node(Channel channel, int id) {
    NodeLoad load = channel.scenario().loads().get(id);
    this.channel = channel;
    this.id = id;
    this.buffer = load.buffer();
    this.ratePps = load.ratePps();
    this.queue = new PacketQueue(load, channel.scenario().nodes());
    this.arrivalStream = channel.newStream(id, Purpose.ARRIVALS);
    this.backoffStream = channel.newStream(id, Purpose.BACKOFF);
    this.delays = new DelayHistogram(channel.scenario().nodes());
  }

  /** Its number, from 0. */
  public int id() {
    return id;
  }

  /** The medium that it shares, with the clock and the scenario. */
  public Channel channel() {
    return channel;
  }

  /** Its present rate, and its buffer. */
  public NodeLoad load() {
    return new NodeLoad(ratePps, buffer);
  }

  /** Its packets, with the one in service. */
  public long queueLength() {
    return queue.length();
  }

  /** Whether it has no packet. */
  public boolean isEmpty() {
    return queue.length() == 0;
  }

  /** The arrival instants of its oldest packets, the one in service first. */
  public long[] arrivalNanos(int most) {
    return queue.oldest(most);
  }

  /** The failed attempts at the packet in service: under DCF, the backoff stage. */
  public int failures() {
    return failures;
  }

  /** How long its queue has not been empty. */
  public long busyNanos() {
    return isEmpty() ? 0 : channel.nowNanos() - busySinceNanos;
  }

  /** What its controller says of it now. */
  public NodeState state() {
    return channel.controller().stateOf(this, channel.nowNanos());
  }

  /** Its sums from time 0 until now. */
  public Totals totals() {
    return new Totals(
        arrived,
        blocked,
        delivered,
        discarded,
        failed,
        delayNanos,
        discardedNanos,
        serviceNanos,
        queueNanos + pendingQueueNanos());
  }

  /** False once a packet has left whose arrival instant a huge backlog had no room to keep. */
  public boolean hasTimedEveryPacket() {
    return timedEveryPacket;
  }

  /** Hands over the delays since the last call, and starts afresh. Not API. */
  public DelayHistogram takeDelays() {
    DelayHistogram taken = delays;
    delays = new DelayHistogram(channel.scenario().nodes());
    return taken;
  }

  /** The stream for its traffic. */
  public RandomStream arrivalStream() {
    return arrivalStream;
  }

  /** The stream for its controller. */
  public RandomStream backoffStream() {
    return backoffStream;
  }

  /** Gives it packets now, on top of its traffic. Those that find the buffer full are blocked. */
  public void offer(int packets) {
    if (packets < 0) {
      throw new IllegalArgumentException("cannot offer " + packets + " packets");
    }
    channel.change(
        () -> {
          offered += packets;
          planStep();
        });
  }

  /** Changes its long-run rate from now on; {@link NodeLoad#SATURATED} saturates it. */
  public void setRate(double newRatePps) {
    if (!(newRatePps >= 0)) {
      throw new IllegalArgumentException("cannot have a rate of " + newRatePps);
    }
    channel.change(
        () -> {
          ratePps = newRatePps;
          offered += isSaturated() && isEmpty() ? 1 : 0;
          follow(isSaturated() ? Traffic.NONE : channel.assembly().traffic(this, ratePps));
        });
  }

  /** Takes in the packet that is due now, if one is. Not API. */
  @Override
  public void step(@Nullable SimState state) {
    long now = channel.nowNanos();
    if (offered > 0) {
      offered--;
    } else if (nextArrivalNanos == now) {
      drawArrival();
    } else {
      return;
    }
    planStep();
    if (admit() && queue.length() == 1) {
      busySinceNanos = now;
      headSinceNanos = now;
      channel.controller().wake(this, now);
    }
  }

  /** For its controller: the first frame of an attempt starts now. */
  public void attempt() {
    channel.countAttempt();
    channel.emit(this, Kind.ATTEMPT, failures + 1L);
  }

  /** For its controller: the packet in service is acknowledged now. */
  public void deliver() {
    long delay = depart();
    delivered++;
    if (delay > 0 && !isSaturated()) {
      delayNanos += (double) delay;
      delays.add((double) delay);
    }
    channel.emit(this, Kind.DELIVERED, delay);
    refill();
  }

  /** For its controller: the node learns now that its attempt failed. */
  public void fail() {
    failed++;
    failures = Math.min(failures + 1, Integer.MAX_VALUE - 1);
    channel.emit(this, Kind.FAILED, failures);
  }

  /** For its controller: the node gives up the packet in service, after {@link #fail}. */
  public void discard() {
    long stay = depart();
    discarded++;
    discardedNanos += (double) Math.max(0, stay);
    channel.emit(this, Kind.DISCARDED, stay);
    refill();
  }

  void start() {
    refill();
    follow(isSaturated() ? Traffic.NONE : channel.assembly().initialTraffic(this));
  }

  private boolean isSaturated() {
    return ratePps == NodeLoad.SATURATED;
  }

  private void follow(Traffic newTraffic) {
    traffic = newTraffic;
    drawArrival();
    planStep();
  }

  private void drawArrival() {
    nextArrivalNanos = Math.min(traffic.nextArrivalNanos(), Nanos.NEVER);
    if (nextArrivalNanos < channel.nowNanos()) {
      throw new IllegalStateException("the traffic of node " + id + " went back in time");
    }
  }

  private void planStep() {
    channel.planStep(id, offered > 0 ? channel.nowNanos() : nextArrivalNanos);
  }

  private void refill() {
    if (isSaturated() && isEmpty()) {
      admit();
    }
  }

  private boolean admit() {
    arrived++;
    if (queue.length() >= buffer && buffer != NodeLoad.UNBOUNDED) {
      blocked++;
      channel.emit(this, Kind.ARRIVAL, 0);
      channel.emit(this, Kind.BLOCKED, 0);
      return false;
    }
    integrateQueue();
    queue.add(channel.nowNanos());
    channel.emit(this, Kind.ARRIVAL, 0);
    return true;
  }

  /** Removes the packet in service, and gives its time in the queue, or −1 if that is not known. */
  private long depart() {
    if (isEmpty()) {
      throw new IllegalStateException("the controller took a packet from empty node " + id);
    }
    long now = channel.nowNanos();
    integrateQueue();
    serviceNanos += (double) (now - headSinceNanos);
    headSinceNanos = now;
    failures = 0;
    long arrival = queue.remove();
    if (arrival == PacketQueue.UNTIMED) {
      timedEveryPacket = false;
      return -1;
    }
    return now - arrival;
  }

  private void integrateQueue() {
    queueNanos += pendingQueueNanos();
    lengthSinceNanos = channel.nowNanos();
  }

  private double pendingQueueNanos() {
    return (double) queue.length() * (double) (channel.nowNanos() - lengthSinceNanos);
  }
}
