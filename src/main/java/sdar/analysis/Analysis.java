package sdar.analysis;

import java.util.List;
import java.util.Optional;
import sdar.saturation.Saturation;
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
      return solveCovered(scenario);
    } catch (TooLargeException tooLarge) {
      throw new BadInputException(
          scenario.placeOf(Settings.METHOD).orElse(""), String.valueOf(tooLarge.getMessage()));
    }
  }

  /** Why the model does not cover a scenario's traffic, with the place; empty if it does. */
  private static Optional<String> whyNotCovered(Scenario scenario) {
    if (scenario.hasPoissonTraffic()) {
      return Optional.empty();
    }
    boolean dictated = scenario.arrivals().isPresent();
    String place = scenario.placeOf(dictated ? Settings.ARRIVALS : Settings.TRAFFIC).orElse("");
    return Optional.of(
        "%sthe model covers Poisson arrivals and saturated nodes, not %s; simulate them with 'sdar run'"
            .formatted(
                place.isEmpty() ? "" : place + ": ",
                dictated ? "arrivals from a file" : scenario.get(Settings.TRAFFIC) + " arrivals"));
  }

  private static Solution solveCovered(Scenario scenario) {
    Queues offered = Queues.of(scenario);
    Method method = scenario.get(Settings.METHOD);
    if (method == Method.EXACT) {
      ExactSolver.requireHope(offered);
    }
    ReducedSolver.requireHope(offered);
    Overload overload = Overload.of(offered);
    Queues queues = offered.saturating(overload.unstable());
    if (queues.count() <= 1) {
      // With no other queue to assume anything of, the reduced chain is the exact one.
      Method name = method == Method.AUTO ? Method.EXACT : method;
      return solution(scenario, name, ReducedSolver.solve(queues, overload));
    }
    if (method == Method.EXACT) {
      Equilibrium solved = ExactSolver.solve(ReducedSolver.mostCongested(queues, overload));
      return solution(scenario, Method.EXACT, List.of(solved));
    }
    List<Equilibrium> reduced = ReducedSolver.solve(queues, overload);
    return Optional.of(reduced.get(reduced.size() - 1))
        .filter(guide -> method == Method.AUTO)
        .flatMap(ExactSolver::solveIfQuick)
        .map(exact -> solution(scenario, Method.EXACT, List.of(exact)))
        .orElseGet(() -> solution(scenario, Method.REDUCED, reduced));
  }

  private static Solution solution(Scenario scenario, Method method, List<Equilibrium> solved) {
    Equilibrium last = solved.get(solved.size() - 1);
    List<Branch> branches =
        solved.size() == 1
            ? List.of(Branches.of(Branch.Kind.ONLY, last, scenario.loads()))
            : List.of(
                Branches.of(Branch.Kind.LIGHT, solved.get(0), scenario.loads()),
                Branches.of(Branch.Kind.CONGESTED, last, scenario.loads()));
    List<Saturation> saturation = last.queues().contention().saturation();
    List<String> notes = Notes.on(scenario, branches, saturation);
    return new Solution(scenario, method, last.states(), branches, saturation, notes);
  }
}
