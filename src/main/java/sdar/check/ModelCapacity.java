package sdar.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sdar.analysis.Analysis;
import sdar.analysis.Prediction;
import sdar.analysis.Solution;
import sdar.measure.Measure;
import sdar.scenario.BadInputException;
import sdar.scenario.Method;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** Searches a {@link LoadScale} with the model, which takes any traffic as Poisson. */
final class ModelCapacity {
  private static final double RESOLUTION = 1e-3;

  private final LoadScale scale;
  private final List<Target> targets;
  private double lowestUnsolved = Double.POSITIVE_INFINITY;

  ModelCapacity(LoadScale scale, List<Target> targets) {
    this.scale = scale;
    this.targets = targets;
  }

  /**
   * The highest level at which every branch meets the targets.
   *
   * @throws BadInputException if the model cannot be solved even at the least level
   */
  OptionalDouble highest() {
    if (!meets(solve(scale.least()))) {
      return OptionalDouble.empty();
    }
    return scale.highest(
        level -> solveIfAble(level).filter(this::meets).isPresent(), scale.least(), RESOLUTION);
  }

  /**
   * Whether a cell at this level may look well in a simulation, and yet end up missing a target.
   */
  boolean collapsesAt(double level) {
    return solveIfAble(level)
        .filter(found -> found.canCollapse() || found.mostCongested().cell().unstable())
        .filter(found -> !meets(found))
        .isPresent();
  }

  /** Whether a level up to this one had a chain too large, so that a collapse may go unseen. */
  boolean wasBlindAt(double level) {
    return lowestUnsolved <= level;
  }

  private boolean meets(Solution solution) {
    Prediction cell = solution.mostCongested().cell();
    return !cell.unstable() && targets.stream().allMatch(target -> meets(cell, target));
  }

  /** The model has no percentiles, so it takes delays as exponential: a first guess only. */
  private static boolean meets(Prediction cell, Target target) {
    if (target.measure() != Measure.P95_DELAY && target.measure() != Measure.P99_DELAY) {
      return target.isMetBy(cell.measures());
    }
    double means = -StrictMath.log(target.measure() == Measure.P95_DELAY ? 0.05 : 0.01);
    return new Target(Measure.MEAN_DELAY, target.limit() / means).isMetBy(cell.measures());
  }

  /** A chain grows too large as its queues do, so such a level is left to the simulation. */
  private Optional<Solution> solveIfAble(double level) {
    try {
      return Optional.of(solve(level));
    } catch (BadInputException tooLarge) {
      lowestUnsolved = Math.min(lowestUnsolved, level);
      return Optional.empty();
    }
  }

  /** The reduced chain is quick, and alone tells the branches apart. */
  private Solution solve(double level) {
    return Analysis.solve(
        scale.at(level).toBuilder()
            .set(Settings.TRAFFIC, Scenario.POISSON)
            .set(Settings.METHOD, Method.REDUCED)
            .build());
  }
}
