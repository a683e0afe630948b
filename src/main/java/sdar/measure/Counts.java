package sdar.measure;

import java.io.Serializable;

/**
 * What became of the packets of a whole run, warm-up included. The first is the sum of the rest.
 *
 * @param arrived all that were offered
 * @param delivered those acknowledged
 * @param blocked those that found the buffer full
 * @param discarded those given up after their last attempt
 * @param queued those still there at the end
 */
public record Counts(long arrived, long delivered, long blocked, long discarded, long queued)
    implements Serializable {
  public static final Counts NONE = new Counts(0, 0, 0, 0, 0);

  /** The sums of both. */
  public Counts plus(Counts other) {
    return new Counts(
        arrived + other.arrived,
        delivered + other.delivered,
        blocked + other.blocked,
        discarded + other.discarded,
        queued + other.queued);
  }
}
