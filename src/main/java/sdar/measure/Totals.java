package sdar.measure;

import java.io.Serializable;

/**
 * Running sums of some flows, such as those of a node. The difference of two covers the time
 * between them.
 *
 * @param arrived packets offered, blocked or not
 * @param blocked packets that found the buffer full
 * @param delivered packets acknowledged
 * @param discarded packets given up for their failures, or dropped by CoDel
 * @param failed attempts that got no response
 * @param delayNanos the time that the delivered packets spent in the queue
 * @param discardedNanos the time that the discarded and the expired packets spent in the queue
 * @param serviceNanos the time from one packet's leaving, or a packet's arriving at an empty queue,
 *     until the next packet leaves
 * @param queueNanos the integral of the queue's length over time
 * @param attempts the attempts that have ended, without block ack requests and internal collisions
 * @param collided those of the failed attempts that overlapped another
 * @param expired packets given up for their age
 * @param deliveredBytes the payload of the delivered packets
 * @param airtimeNanos the time of the exchanges, with their gaps and responses, failed ones too
 * @param sentPackets the packets in the attempts
 * @param bufferBound the attempts whose aggregate could take no more, as the buffer was full
 * @param arrivedBytes the payload of the packets that were offered
 * @param released the delivered packets with a delay that their receiver has passed on in order
 * @param inOrderDelayNanos the time of those from their arrival until then
 * @param collidedNanos the part of the airtime in which its frames overlapped others
 * @param offeredBytes what applications wanted sent: TCP's transfers, and else {@code arrivedBytes}
 * @param goodputBytes what applications received: TCP's data in order, and else {@code
 *     deliveredBytes}
 */
public record Totals(
    long arrived,
    long blocked,
    long delivered,
    long discarded,
    long failed,
    double delayNanos,
    double discardedNanos,
    double serviceNanos,
    double queueNanos,
    long attempts,
    long collided,
    long expired,
    long deliveredBytes,
    double airtimeNanos,
    long sentPackets,
    long bufferBound,
    long arrivedBytes,
    long released,
    double inOrderDelayNanos,
    double collidedNanos,
    long offeredBytes,
    long goodputBytes,
    TcpTotals tcp)
    implements Serializable {
  public static final Totals NONE =
      new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, TcpTotals.NONE);

  /** Makes the delays of any sums unknown, when it is added to them. Not API. */
  public static final Totals UNKNOWN_DELAY =
      new Totals(
          0,
          0,
          0,
          0,
          0,
          Double.NaN,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          Double.NaN,
          0,
          0,
          0,
          TcpTotals.NONE);

  /** The sums of its TCP connections. Not API. */
  @Override
  public TcpTotals tcp() {
    return tcp;
  }

  /** The sums of both, such as two nodes. */
  @SuppressWarnings("ReferenceEquality") // A sum of one shares its object.
  public Totals plus(Totals other) {
    return this == NONE ? other : add(other, 1);
  }

  /** What was added since some earlier totals. */
  public Totals minus(Totals other) {
    return add(other, -1);
  }

  /** The packets that have left the queue. */
  public long departed() {
    return delivered + discarded + expired;
  }

  /** The packets that were blocked, discarded or expired. */
  public long lost() {
    return blocked + discarded + expired;
  }

  /** How much the queue grew; counted from time 0, its length. Not API. */
  public long growth() {
    return arrived - blocked - departed();
  }

  @SuppressWarnings("ReferenceEquality")
  private Totals add(Totals other, long sign) {
    if (other == NONE) {
      return this;
    }
    return new Totals(
        arrived + sign * other.arrived,
        blocked + sign * other.blocked,
        delivered + sign * other.delivered,
        discarded + sign * other.discarded,
        failed + sign * other.failed,
        delayNanos + (double) sign * other.delayNanos,
        discardedNanos + (double) sign * other.discardedNanos,
        serviceNanos + (double) sign * other.serviceNanos,
        queueNanos + (double) sign * other.queueNanos,
        attempts + sign * other.attempts,
        collided + sign * other.collided,
        expired + sign * other.expired,
        deliveredBytes + sign * other.deliveredBytes,
        airtimeNanos + (double) sign * other.airtimeNanos,
        sentPackets + sign * other.sentPackets,
        bufferBound + sign * other.bufferBound,
        arrivedBytes + sign * other.arrivedBytes,
        released + sign * other.released,
        inOrderDelayNanos + (double) sign * other.inOrderDelayNanos,
        collidedNanos + (double) sign * other.collidedNanos,
        offeredBytes + sign * other.offeredBytes,
        goodputBytes + sign * other.goodputBytes,
        tcp.add(other.tcp, sign));
  }
}
