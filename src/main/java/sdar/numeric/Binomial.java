package sdar.numeric;

/** Binomial probabilities for inner loops: by multiplication alone, and so alike on every JDK. */
public final class Binomial {
  /** A tail this much less likely than any success at all is left out. */
  private static final double NEGLIGIBLE = 1e-10;

  private Binomial() {}

  /** The chances of 0, 1, … successes, as far as they matter. */
  public static double[] chances(int trials, double success) {
    ProbabilityMass mass =
        aroundMode(trials, Math.max(0, success), Math.max(0, 1 - success), NEGLIGIBLE);
    double[] chances = new double[mass.last() + 1];
    for (int count = mass.first(); count < chances.length; count++) {
      chances[count] = mass.probability(count);
    }
    return chances;
  }

  /**
   * As {@link #chances}, down to a far smaller upper tail and without the zeros below. Both odds
   * are given, as either may be too small to subtract.
   */
  public static ProbabilityMass of(int trials, double success, double failure) {
    return aroundMode(trials, success, failure, PoissonCounts.NEGLIGIBLE);
  }

  /** Goes outward from the likeliest count, so that nothing underflows. */
  private static ProbabilityMass aroundMode(
      int trials, double success, double failure, double negligible) {
    int mode = (int) Math.min(trials, (trials + 1) * success);
    int reach = Math.min(trials, PoissonCounts.reachOfMean(trials * success * failure));
    double[] weights = new double[2 * reach + 1];
    weights[reach] = 1;
    double least = negligible * Math.min(1, trials * success);
    for (int at = reach, n = mode; at < 2 * reach && n < trials && weights[at] > least; at++, n++) {
      weights[at + 1] = weights[at] * (trials - n) * success / ((n + 1) * failure);
    }
    for (int at = reach, n = mode;
        at > 0 && n > 0 && weights[at] > PoissonCounts.NEGLIGIBLE;
        at--, n--) {
      weights[at - 1] = weights[at] * n * failure / ((trials - n + 1) * success);
    }
    return ProbabilityMass.of(mode - reach, weights);
  }

  /** A power with an exponent of 0 or more, by squaring. */
  public static double power(double base, int exponent) {
    double result = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      result *= (rest & 1) == 1 ? square : 1;
      square *= square;
    }
    return result;
  }
}
