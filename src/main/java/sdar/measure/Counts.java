package sdar.measure;

import java.io.Serializable;

/**
 * What became of the packets and attempts of a whole run, warm-up included. The packets that
 * arrived are those delivered, blocked, discarded, expired and queued.
 *
 * @param arrived all that were offered
 * @param delivered those acknowledged
 * @param blocked those that found the buffer full
 * @param discarded those given up after their last attempt
 * @param queued those still there at the end
 * @param expired those given up for their age
 * @param attempts the attempts that have ended
 * @param collided the attempts that overlapped another
 */
public record Counts(
    long arrived,
    long delivered,
    long blocked,
    long discarded,
    long queued,
    long expired,
    long attempts,
    long collided)
    implements Serializable {
  public static final Counts NONE = of(Totals.NONE);

  /** The counts in sums that run from time 0. Not API. */
  public static Counts of(Totals totals) {
    return new Counts(
        totals.arrived(),
        totals.delivered(),
        totals.blocked(),
        totals.discarded(),
        totals.growth(),
        totals.expired(),
        totals.attempts(),
        totals.collided());
  }

  /** The sums of both. */
  public Counts plus(Counts other) {
    return new Counts(
        arrived + other.arrived,
        delivered + other.delivered,
        blocked + other.blocked,
        discarded + other.discarded,
        queued + other.queued,
        expired + other.expired,
        attempts + other.attempts,
        collided + other.collided);
  }
}
