package sdar.measure;

import java.io.Serializable;

/**
 * Running sums of one node, or of several. The difference of two covers the time between them.
 *
 * @param arrived packets offered, blocked or not
 * @param blocked packets that found the buffer full
 * @param delivered packets acknowledged
 * @param discarded packets given up
 * @param failed attempts that failed; with {@code delivered}, all the attempts that have ended
 * @param delayNanos the time that the delivered packets spent in the queue
 * @param discardedNanos the time that the discarded packets spent in the queue
 * @param serviceNanos the time that both kinds spent at its head
 * @param queueNanos the integral of the queue's length over time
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
    double queueNanos)
    implements Serializable {
  public static final Totals NONE = new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0);

  /** The sums of both, such as two nodes. */
  public Totals plus(Totals other) {
    return add(other, 1);
  }

  /** What was added since some earlier totals. */
  public Totals minus(Totals other) {
    return add(other, -1);
  }

  /** The attempts that have ended. */
  public long attempts() {
    return delivered + failed;
  }

  /** The packets that have left the queue. */
  public long departed() {
    return delivered + discarded;
  }

  /** How much the queue grew; counted from time 0, its length. Not API. */
  public long growth() {
    return arrived - blocked - departed();
  }

  private Totals add(Totals other, long sign) {
    return new Totals(
        arrived + sign * other.arrived,
        blocked + sign * other.blocked,
        delivered + sign * other.delivered,
        discarded + sign * other.discarded,
        failed + sign * other.failed,
        delayNanos + (double) sign * other.delayNanos,
        discardedNanos + (double) sign * other.discardedNanos,
        serviceNanos + (double) sign * other.serviceNanos,
        queueNanos + (double) sign * other.queueNanos);
  }
}
