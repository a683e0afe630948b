package sdar.contention;

import java.io.Serializable;
import java.util.Arrays;
import sdar.cell.RandomStream;

/**
 * The trials of a slotted controller. Slot after slot and contender after contender, they form one
 * Bernoulli sequence. So one geometric draw skips all the idle slots and finds the first contender
 * that attempts, and each further draw finds the next.
 */
final class AttemptTrials implements Serializable {
  static final int NOBODY = -1;

  private final SlottedController rule;
  private final RandomStream random;

  /** By the number of contenders, what turns an exponential draw into a geometric one. */
  private final double[] scales;

  AttemptTrials(SlottedController rule, RandomStream random, int nodes) {
    this.rule = rule;
    this.random = random;
    scales = new double[nodes + 1];
    Arrays.fill(scales, Double.NaN);
  }

  /** How many trials pass before one comes up: geometric, once it is rounded down. */
  double drawDeclined(int contenders) {
    double scale = scales[contenders];
    if (Double.isNaN(scale)) {
      scale = scaleOf(rule.attemptProbability(contenders));
      scales[contenders] = scale;
    }
    return scale * random.exponentialDrawnAhead();
  }

  /** The next contender after one whose trial comes up in the same slot, or {@link #NOBODY}. */
  int drawNextInSlot(int candidate, int contenders) {
    int later = contenders - candidate - 1;
    if (later == 0) {
      return NOBODY;
    }
    double declined = drawDeclined(contenders);
    return declined < later ? candidate + 1 + (int) declined : NOBODY;
  }

  private static double scaleOf(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalStateException("an attempt probability of " + probability);
    }
    return Math.abs(1 / StrictMath.log1p(-probability));
  }
}
