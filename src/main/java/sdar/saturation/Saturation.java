package sdar.saturation;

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
    double attemptProbability, double collisionProbability, double cellThroughputPps) {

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
