package sdar.queue;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.measure.TcpTotals;
import sdar.measure.Totals;

/**
 * What has become of one flow's packets and attempts since time 0. All results are sums of these.
 */
public final class FlowCounts implements Serializable {
  private long arrived;
  private long arrivedBytes;
  private long delivered;
  private long deliveredBytes;
  private long attempts;
  private long sentPackets;

  private long queued;
  private long queuedSinceNanos;
  private double queueNanos;
  private double serviceNanos;
  private double delayNanos;
  private long released;
  private double inOrderDelayNanos;
  private long airtimeNanos;

  // The latest span on the air, which is counted at its start, and the flow's part of it.
  private long spanFromNanos;
  private long spanToNanos;
  private long spanPartNanos;
  private boolean spanCollides;

  // What goes wrong. It stands last, so that a packet that gets through touches fewer cache lines.
  private long failures;
  private long collisions;
  private long collidedNanos;
  private long blocked;
  private long discarded;
  private long expired;
  private double droppedNanos;
  private long bufferBound;

  /** Null unless the flow is TCP's data. */
  private @Nullable TcpCounts tcp;

  /** For a flow of TCP data, whose goodput is what its connections count here. */
  public TcpCounts tcp() {
    if (tcp == null) {
      tcp = new TcpCounts();
    }
    return tcp;
  }

  /** An attempt has ended whose first packet is of this flow. */
  public void countAttempt(int packets) {
    attempts++;
    sentPackets += packets;
  }

  /** That attempt got no response. */
  public void countFailure(boolean collided) {
    failures++;
    collisions += collided ? 1 : 0;
  }

  /** An aggregate could take no more, as the buffer was full. */
  public void countBufferBound() {
    bufferBound++;
  }

  /** A span on the air is this flow's. */
  public void countAirtime(long fromNanos, long toNanos, boolean collides) {
    spanFromNanos = fromNanos;
    spanToNanos = toNanos;
    spanCollides = collides;
    spanPartNanos = 0;
    addToSpan(toNanos - fromNanos);
  }

  /** So much of a span is, which it shares with other flows. It may come in several parts. */
  public void countSharedAirtime(long fromNanos, long toNanos, long partNanos, boolean collides) {
    if (toNanos != spanToNanos) {
      spanPartNanos = 0;
    }
    spanFromNanos = fromNanos;
    spanToNanos = toNanos;
    spanCollides = collides;
    addToSpan(partNanos);
  }

  private void addToSpan(long partNanos) {
    spanPartNanos += partNanos;
    airtimeNanos += partNanos;
    collidedNanos += spanCollides ? partNanos : 0;
  }

  long queued() {
    return queued;
  }

  void countArrival(int bytes) {
    arrived++;
    arrivedBytes += bytes;
  }

  void countBlocked() {
    blocked++;
  }

  void changeQueued(int change, long nowNanos) {
    queueNanos += queuedNanosUntil(nowNanos);
    queuedSinceNanos = nowNanos;
    queued += change;
  }

  void countService(long nanos) {
    serviceNanos += (double) nanos;
  }

  void countDelivered(int bytes) {
    delivered++;
    deliveredBytes += bytes;
  }

  /** Some packets are delivered, and as many of one size take their places. */
  void countRenewed(int packets, long bytes, int newSize, long nowNanos) {
    changeQueued(0, nowNanos);
    delivered += packets;
    deliveredBytes += bytes;
    arrived += packets;
    arrivedBytes += (long) packets * newSize;
  }

  void countDelay(double nanos) {
    delayNanos += nanos;
  }

  void countReleased(double nanos) {
    released++;
    inOrderDelayNanos += nanos;
  }

  void countDropped(PacketStep why, long stayNanos) {
    blocked += why == PacketStep.BLOCKED ? 1 : 0;
    discarded += why == PacketStep.DISCARDED ? 1 : 0;
    expired += why == PacketStep.EXPIRED ? 1 : 0;
    droppedNanos += (double) stayNanos;
  }

  Totals totals(long nowNanos) {
    double aheadNanos =
        nowNanos >= spanToNanos || spanPartNanos == 0
            ? 0
            : (double) (spanToNanos - nowNanos)
                * ((double) spanPartNanos / (double) (spanToNanos - spanFromNanos));
    return new Totals(
        arrived,
        blocked,
        delivered,
        discarded,
        failures,
        delayNanos,
        droppedNanos,
        serviceNanos,
        queueNanos + queuedNanosUntil(nowNanos),
        attempts,
        collisions,
        expired,
        deliveredBytes,
        (double) airtimeNanos - aheadNanos,
        sentPackets,
        bufferBound,
        arrivedBytes,
        released,
        inOrderDelayNanos,
        (double) collidedNanos - (spanCollides ? aheadNanos : 0),
        tcp == null ? arrivedBytes : tcp.offeredBytes,
        tcp == null ? deliveredBytes : tcp.goodputBytes,
        tcp == null ? TcpTotals.NONE : tcp.totals());
  }

  private double queuedNanosUntil(long nowNanos) {
    return (double) queued * (double) (nowNanos - queuedSinceNanos);
  }
}
