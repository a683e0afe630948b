package sdar.saturation;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import sdar.saturation.attempt.FixedPoint;
import sdar.scenario.Backoff;
import sdar.scenario.ChannelSlots;
import sdar.scenario.Nanos;

/**
 * What n saturated nodes achieve.
 *
 * @param attemptProbability βₙ
 * @param collisionProbability γₙ
 * @param cellThroughputPps Θsat,n, the packets a second of all n together
 */
public record Saturation(
    double attemptProbability, double collisionProbability, double cellThroughputPps)
    implements Serializable {

  /** The figures of 1, 2, … nodes, up to some number. */
  public static List<Saturation> upTo(int nodes, Backoff backoff, ChannelSlots slots) {
    return IntStream.rangeClosed(1, nodes).mapToObj(count -> of(count, backoff, slots)).toList();
  }

  /** The figures of one number of nodes, from 1 up. */
  public static Saturation of(int nodes, Backoff backoff, ChannelSlots slots) {
    FixedPoint point = FixedPoint.of(nodes, backoff);
    double attempt = point.attemptProbability();
    double idle = StrictMath.pow(1 - attempt, nodes);
    double success = nodes * attempt * StrictMath.pow(1 - attempt, nodes - 1);
    double meanSlotNanos =
        idle * (double) slots.idleNanos()
            + success * (double) slots.successNanos()
            + (1 - idle - success) * (double) slots.collisionNanos();
    return new Saturation(
        attempt, point.collisionProbability(), success * Nanos.PER_SECOND / meanSlotNanos);
  }
}
