package sdar.check.capacity;

import java.util.Map;
import sdar.check.Target;
import sdar.measure.Totals;

/**
 * What became of one kind's packets in one replication. Each limit is one on a ratio of such sums:
 * the 99th percentile of delay is within its limit if at most 1% of the packets are later than
 * that.
 *
 * @param late for each limit on a percentile, the delivered packets that took longer
 */
record KindSample(Totals sums, Map<Target, Long> late) {

  double numerator(Target target) {
    return switch (target.measure()) {
      case MEAN_DELAY -> sums.delayNanos() / 1e9;
      case BLOCKING_PROBABILITY -> (double) sums.blocked();
      case LOSS_PROBABILITY -> (double) (sums.blocked() + sums.discarded() + sums.expired());
      default -> (double) late.getOrDefault(target, 0L);
    };
  }

  double denominator(Target target) {
    return (double) (target.limitsDelay() ? sums.delivered() : sums.arrived());
  }

  /** The highest ratio that meets a target. */
  static double allowed(Target target) {
    return switch (target.measure()) {
      case P95_DELAY -> 0.05;
      case P99_DELAY -> 0.01;
      default -> target.limit();
    };
  }
}
