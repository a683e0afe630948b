package sdar.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sdar.scenario.BadInputException;
import sdar.scenario.Method;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;
import sdar.scenario.Settings;

/** Searches a {@link LoadScale} with the model, which takes any traffic as Poisson. Not API. */
public final class ModelCapacity {
  private static final double RESOLUTION = 1e-3;

  private final LoadScale scale;
  private final List<Target> targets;

  public ModelCapacity(LoadScale scale, List<Target> targets) {
    this.scale = scale;
    this.targets = targets;
  }

  /**
   * The highest level at which every branch meets the targets.
   *
   * @throws BadInputException if the model cannot be solved even at the least level
   */
  public OptionalDouble highest() {
    if (!meets(solve(scale.least()))) {
      return OptionalDouble.empty();
    }
    return scale.highest(
        level -> solveIfAble(level).filter(this::meets).isPresent(), scale.least(), RESOLUTION);
  }

  /**
   * Whether a cell at this level may look well in a simulation, and yet end up missing a target.
   */
  public boolean collapsesAt(double level) {
    return solveIfAble(level)
        .filter(found -> found.canCollapse() || found.mostCongested().cell().unstable())
        .filter(found -> !meets(found))
        .isPresent();
  }

  private boolean meets(Solution solution) {
    return targets.stream().allMatch(target -> target.isMetBy(solution.mostCongested().cell()));
  }

  /** A chain grows too large as its queues do, so such a level is left to the simulation. */
  private Optional<Solution> solveIfAble(double level) {
    try {
      return Optional.of(solve(level));
    } catch (BadInputException tooLarge) {
      return Optional.empty();
    }
  }

  /** The reduced chain is quick, and alone tells the branches apart. */
  private Solution solve(double level) {
    Scenario scenario = scale.at(level);
    ScenarioBuilder poisson = scenario.toBuilder().set(Settings.TRAFFIC, Scenario.POISSON);
    if (scenario.get(Settings.METHOD) == Method.AUTO) {
      poisson.set(Settings.METHOD, Method.REDUCED);
    }
    return Analysis.solve(poisson.build());
  }
}
