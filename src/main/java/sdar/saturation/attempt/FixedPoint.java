package sdar.saturation.attempt;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import sdar.scenario.Access;
import sdar.scenario.Backoff;
import sdar.scenario.Scenario;

/**
 * The fixed point of n saturated nodes, which gives the same bits on every JDK.
 *
 * @param attemptProbability βₙ, the chance that a node attempts in a slot
 * @param collisionProbability γₙ = 1 − (1 − βₙ)ⁿ⁻¹, the chance that an attempt fails
 */
public record FixedPoint(double attemptProbability, double collisionProbability) {

  /**
   * The backoff that the analysis assumes: with no limit on attempts if failed RTS frames do not
   * count toward it. The SDAR controller always counts them, as its seeds keep their trajectories.
   */
  public static Backoff backoffOf(Scenario scenario) {
    Backoff given = scenario.backoff();
    boolean counts =
        scenario.timing().access() == Access.BASIC || scenario.dcfRules().countFailedRts();
    return counts
        ? given
        : new Backoff(given.cwMin(), given.cwMax(), Backoff.UNLIMITED, given.drawIncludesWindow());
  }

  /** Solves it for one node or more. */
  public static FixedPoint of(int nodes, Backoff backoff) {
    return of(nodes, backoff, 0);
  }

  /** The same for nodes that also lose a share of their frames to errors. */
  public static FixedPoint of(int nodes, Backoff backoff, double frameError) {
    if (nodes == 1) {
      return new FixedPoint(attemptProbabilityAt(0, frameError, backoff), 0);
    }
    UnivariateFunction excess =
        guess ->
            1
                - StrictMath.pow(1 - attemptProbabilityAt(guess, frameError, backoff), nodes - 1)
                - guess;
    double root = new BrentSolver(1e-15, 1e-16, 0).solve(1000, excess, 0, 1);
    return new FixedPoint(attemptProbabilityAt(root, frameError, backoff), root);
  }

  /**
   * A saturated node's chance to attempt, if its attempts collide or are lost with these chances.
   */
  public static double attemptProbabilityAt(double collision, double frameError, Backoff backoff) {
    return attemptProbabilityAt(collision + (1 - collision) * frameError, backoff);
  }

  /**
   * A packet's attempts over its slots, when each attempt fails with a given chance. These are the
   * sums themselves, because Bianchi's closed form is 0/0 at a chance of one half.
   */
  private static double attemptProbabilityAt(double failure, Backoff backoff) {
    boolean unlimited = backoff.attempts() == Backoff.UNLIMITED;
    double attempts = 0;
    double slots = 0;
    double reach = 1;
    for (int stage = 0; stage < backoff.attempts(); stage++) {
      double stageSlots = (backoff.choices(stage) + 1) / 2.0;
      if (unlimited && backoff.window(stage) == backoff.cwMax()) {
        // The later stages are alike. Both sums are scaled by 1 - failure to keep them finite.
        return (attempts * (1 - failure) + reach) / (slots * (1 - failure) + reach * stageSlots);
      }
      attempts += reach;
      slots += reach * stageSlots;
      reach *= failure;
    }
    return attempts / slots;
  }
}
