package sdar.analysis.edca;

import java.util.List;
import sdar.analysis.edca.TaggedKind.Response;
import sdar.analysis.solving.CoverageGap;
import sdar.analysis.solving.QueueRates;
import sdar.analysis.solving.SolvedKind;
import sdar.scenario.NodeLoad;

/**
 * A kind of queue with its results, and what the limits of the model ask of them.
 *
 * @param steady before step 5
 * @param rates after it
 * @param perLoad what 1% more load adds to them
 */
record SolvedQueue(QueueKind kind, Response steady, QueueRates rates, QueueRates perLoad) {
  /** A queue that loses more is overloaded. */
  static final double MOST_LOSS = 0.005;

  boolean isOverloaded() {
    return !kind.isSaturated() && steady.rates().delivered() < (1 - MOST_LOSS) * kind.ratePps();
  }

  /** Whether it has more to send than it can. */
  boolean isFull() {
    return kind.isSaturated() || isOverloaded();
  }

  /** The share of time that all queues of the kind take. */
  double airtime() {
    return kind.count() * rates.airtime();
  }

  double collidedShare() {
    return rates.collided() / rates.attempts();
  }

  double meanAggregate() {
    return rates.sent() / rates.attempts();
  }

  /** By what share 1% more load raises its delay. */
  double steepness() {
    return perLoad.length() / rates.length() - perLoad.delivered() / rates.delivered();
  }

  /** For the user, with its gaps. Step 5 may overshoot, but no more is delivered than arrives. */
  SolvedKind with(List<CoverageGap> gaps) {
    boolean keepsEveryPacket =
        kind.profile().buffer() == NodeLoad.UNBOUNDED && Double.isInfinite(kind.lifetimeSeconds());
    return new SolvedKind(
        kind.queues(),
        kind.isSaturated(),
        keepsEveryPacket && isOverloaded(),
        steady.states(),
        rates.times(Math.min(1, kind.ratePps() / rates.delivered())),
        perLoad,
        gaps);
  }
}
