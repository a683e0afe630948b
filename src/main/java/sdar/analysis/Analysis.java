package sdar.analysis;

import java.util.List;
import java.util.Optional;
import sdar.analysis.sdar.SdarChains;
import sdar.scenario.BadInputException;
import sdar.scenario.Method;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * Solves the coupled-queue model of a cell. Any number of threads may do so at once; an interrupted
 * one gets a {@link java.util.concurrent.CancellationException}.
 *
 * <pre>{@code
 * double delay = Analysis.solve(scenario).lightest().cell().measures().value(Measure.MEAN_DELAY);
 * }</pre>
 */
public final class Analysis {
  private Analysis() {}

  /**
   * Predicts a cell under SDAR, by the scenario's {@code method} and {@code admission}.
   *
   * @throws BadInputException if the model does not cover the traffic, or the chain is too large
   * @throws NotConvergedException if an iteration does not settle
   */
  public static Solution solve(Scenario scenario) {
    Optional<String> uncovered = whyNotCovered(scenario);
    if (uncovered.isPresent()) {
      throw new BadInputException(uncovered.get());
    }
    try {
      SolvedModel solved = SdarChains.solve(scenario, scenario.get(Settings.METHOD));
      List<String> notes = SolutionNotes.on(scenario, solved.branches(), solved.saturation());
      return new Solution(
          scenario,
          solved.method(),
          solved.states(),
          solved.branches(),
          solved.saturation(),
          notes);
    } catch (TooLargeException tooLarge) {
      throw new BadInputException(
          scenario.placeOf(Settings.METHOD).orElse(""), String.valueOf(tooLarge.getMessage()));
    }
  }

  /** Why the scenario's method does not cover its cell; empty if it does. It is cheap. Not API. */
  public static Optional<String> whyNotCovered(Scenario scenario) {
    Method method = scenario.get(Settings.METHOD);
    return Coverage.whyNot(method == Method.AUTO ? Method.REDUCED : method, scenario);
  }

  /**
   * A first guess, by the best model for the scenario's controller that takes about a second at
   * most, whatever its {@code method}. Empty if no model covers the cell, or none is quick. Not
   * API.
   */
  public static Optional<Solution> solveIfQuick(Scenario scenario) {
    try {
      return Optional.of(solve(scenario.with(Settings.METHOD.name(), Method.REDUCED.label())));
    } catch (BadInputException | NotConvergedException none) {
      return Optional.empty();
    }
  }
}
