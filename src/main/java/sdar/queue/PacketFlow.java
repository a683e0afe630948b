package sdar.queue;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.measure.Totals;
import sdar.measure.delay.DelayHistogram;
import sdar.measure.delay.FlowDelays;
import sdar.scenario.Flow;
import sdar.scenario.FlowId;
import sdar.scenario.NodeLoad;

/** The packets that a node sends to one recipient from one queue, and what has become of them. */
public final class PacketFlow implements Serializable {
  private final TransmitQueue queue;
  private final int index;
  private final FlowId id;
  private final Flow profile;
  private final Recipient recipient;
  private final int[] sizes;

  private double ratePps;
  private boolean saturated;
  private int saturationDepth = 1;

  private final FlowCounts counts = new FlowCounts();
  private FlowDelays delays;

  /**
   * That of {@link #delays}, to which nearly every packet adds. It saves a large cell a cache miss.
   */
  private DelayHistogram promptDelays;

  private @Nullable Lane lane;

  /** The sums over the times at which it was saturated, or while it is, over the other times. */
  private Totals otherTimes = Totals.NONE;

  PacketFlow(TransmitQueue queue, int index, FlowId id, Flow profile, Recipient recipient) {
    this.id = id;
    delays = new FlowDelays(queue.nodesInCell());
    promptDelays = delays.prompt();
    this.queue = queue;
    this.index = index;
    this.profile = profile;
    this.recipient = recipient;
    sizes = profile.payloadBytes().stream().mapToInt(Integer::intValue).toArray();

    ratePps = profile.ratePps();
    saturated = profile.isSaturated();
  }

  public TransmitQueue queue() {
    return queue;
  }

  public FlowId id() {
    return id;
  }

  public FlowCounts counts() {
    return counts;
  }

  /** What the scenario says of it. */
  public Flow profile() {
    return profile;
  }

  public Recipient recipient() {
    return recipient;
  }

  /** Its present long-run rate, or {@link NodeLoad#SATURATED}. */
  public double ratePps() {
    return ratePps;
  }

  public boolean isSaturated() {
    return saturated;
  }

  /** Whether its packets now come at a finite rate. */
  public boolean isOpenLoop() {
    return !saturated && ratePps > 0 && !profile.isTcp();
  }

  /** Its packets in the queue. */
  public long queued() {
    return counts.queued();
  }

  /** Its sums from time 0 until now. */
  public Totals totals() {
    return counts.totals(queue.nowNanos());
  }

  /** Hands over its delays since the last call. It has none while it is saturated. */
  public FlowDelays takeDelays() {
    FlowDelays taken = delays;
    delays = new FlowDelays(queue.nodesInCell());
    promptDelays = delays.prompt();
    return taken;
  }

  /** As {@link #totals}, over the times at which it was not saturated. */
  public Totals unsaturatedTotals() {
    return saturated ? otherTimes : totals().minus(otherTimes);
  }

  /**
   * For the controller: how many of its packets an attempt can take, and so it keeps ready while
   * saturated.
   */
  public void setSaturationDepth(int packets) {
    saturationDepth = queue.saturationDepth(packets);
  }

  /** How many packets it lacks, if it is saturated. */
  public int shortfall() {
    return saturated ? (int) Math.max(0, saturationDepth - queued()) : 0;
  }

  /** For the node: notes a new rate, whose arrivals the node then brings about. */
  public void setRate(double newRatePps) {
    ratePps = newRatePps;
    if (saturated != (ratePps == NodeLoad.SATURATED)) {
      otherTimes = totals().minus(otherTimes);
      saturated = !saturated;
      queue.countAsSaturated(saturated ? queued() : -queued());
    }
  }

  /** The sizes that its packets take, each as likely as another. Not to be changed. */
  public int[] sizes() {
    return sizes;
  }

  /** Where those of its packets wait in a fair queue that belong to no connection. */
  Lane lane() {
    if (lane == null) {
      lane = new Lane();
    }
    return lane;
  }

  boolean isSteady() {
    return saturated
        && sizes.length == 1
        && queued() == saturationDepth
        && recipient.flows.size() == 1;
  }

  /** Its number among the flows of its queue. */
  int index() {
    return index;
  }

  /** A packet is acknowledged this long after its arrival; its receiver may hold it back. */
  void countDelay(double nanos, boolean held) {
    counts.countDelay(nanos);
    if (held) {
      delays.addHeld(nanos);
    } else {
      counts.countReleased(nanos);
      promptDelays.add(nanos);
    }
  }

  /** A packet that was held back is passed on, this long after its arrival. */
  void countRelease(double nanos) {
    counts.countReleased(nanos);
    delays.addReleased(nanos);
  }
}
