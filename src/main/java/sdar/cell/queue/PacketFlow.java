package sdar.cell.queue;

import java.io.Serializable;
import sdar.cell.RandomStream;
import sdar.measure.Totals;
import sdar.scenario.NodeLoad;
import sdar.scenario.profile.Flow;

/** The packets that a node sends to one recipient from one queue, and what has become of them. */
public final class PacketFlow implements Serializable {
  private final TransmitQueue queue;
  private final int index;
  private final Flow profile;
  private final Recipient recipient;
  private final int[] sizes;
  private final int onlySize;

  private double ratePps;
  private boolean saturated;
  private int saturationDepth = 1;

  private long queued;
  private long queuedSinceNanos;
  private long blocked;
  private long delivered;
  private long discarded;
  private long expired;
  private long deliveredBytes;
  private double delayNanos;
  private double droppedNanos;
  private double queueNanos;

  /** The sums over the times at which it was saturated, or while it is, over the other times. */
  private Totals otherTimes = Totals.NONE;

  PacketFlow(TransmitQueue queue, int index, Flow profile, Recipient recipient) {
    this.queue = queue;
    this.index = index;
    this.profile = profile;
    this.recipient = recipient;
    sizes = profile.payloadBytes().stream().mapToInt(Integer::intValue).toArray();
    onlySize = sizes.length == 1 ? sizes[0] : 0;
    ratePps = profile.ratePps();
    saturated = profile.isSaturated();
  }

  public TransmitQueue queue() {
    return queue;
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

  /** Its packets in the queue. */
  public long queued() {
    return queued;
  }

  /** The sums of its packets from time 0. Attempts and service belong to the queue, and are 0. */
  public Totals totals() {
    double pendingNanos = queuedNanosUntil(queue.node().channel().nowNanos());
    return new Totals(
        blocked + delivered + discarded + expired + queued,
        blocked,
        delivered,
        discarded,
        0,
        delayNanos,
        droppedNanos,
        0,
        queueNanos + pendingNanos,
        0,
        0,
        expired,
        deliveredBytes,
        0,
        0,
        0);
  }

  /** As {@link #totals}, over the times at which it was not saturated. */
  public Totals unsaturatedTotals() {
    return saturated ? otherTimes : totals().minus(otherTimes);
  }

  /** Gives it packets now, on top of its traffic. */
  public void offer(int packets) {
    queue.node().offer(this, packets);
  }

  /** For the controller: how many packets it keeps queued while it is saturated. */
  public void setSaturationDepth(int packets) {
    saturationDepth = packets;
  }

  /** How many packets it lacks, if it is saturated. */
  public int shortfall() {
    return saturated ? (int) Math.max(0, saturationDepth - queued) : 0;
  }

  /** For the node: notes a new rate, whose arrivals the node then brings about. */
  public void setRate(double newRatePps) {
    ratePps = newRatePps;
    if (saturated != (ratePps == NodeLoad.SATURATED)) {
      otherTimes = totals().minus(otherTimes);
      saturated = !saturated;
      queue.countAsSaturated(saturated ? queued : -queued);
    }
  }

  /** The size of its next packet. Nothing is drawn if it has one size. */
  public int drawBytes(RandomStream random) {
    return onlySize > 0 ? onlySize : sizes[random.below(sizes.length)];
  }

  /** Its number among the flows of its queue. */
  int index() {
    return index;
  }

  void countBlocked() {
    blocked++;
  }

  void countAdmitted(long nowNanos) {
    changeQueued(1, nowNanos);
  }

  void countLeaving(long nowNanos) {
    changeQueued(-1, nowNanos);
  }

  void countDelivered(int bytes) {
    delivered++;
    deliveredBytes += bytes;
  }

  void countDelay(double nanos) {
    delayNanos += nanos;
  }

  void countDropped(boolean forAge, long stayNanos) {
    expired += forAge ? 1 : 0;
    discarded += forAge ? 0 : 1;
    droppedNanos += (double) stayNanos;
  }

  private void changeQueued(int change, long nowNanos) {
    queueNanos += queuedNanosUntil(nowNanos);
    queuedSinceNanos = nowNanos;
    queued += change;
  }

  private double queuedNanosUntil(long nowNanos) {
    return (double) queued * (double) (nowNanos - queuedSinceNanos);
  }
}
