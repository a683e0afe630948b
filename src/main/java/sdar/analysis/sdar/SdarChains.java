package sdar.analysis.sdar;

import java.util.List;
import java.util.Optional;
import sdar.analysis.Branch;
import sdar.analysis.SolvedModel;
import sdar.scenario.Method;
import sdar.scenario.Scenario;

/** Solves the paper's reduced chain and the exact chain. */
public final class SdarChains {
  private SdarChains() {}

  /** By {@code REDUCED} or {@code EXACT}; {@code AUTO} takes the exact chain if that is quick. */
  public static SolvedModel solve(Scenario scenario, Method method) {
    CoupledQueues offered = CoupledQueues.of(scenario);
    if (method == Method.EXACT) {
      ExactSolver.requireHope(offered);
    }
    ReducedSolver.requireHope(offered);
    OverloadedQueues overload = OverloadedQueues.of(offered);
    CoupledQueues queues = offered.saturating(overload.unstable());
    if (queues.count() <= 1) {
      // With no other queue to assume anything of, the reduced chain is the exact one.
      Method name = method == Method.AUTO ? Method.EXACT : method;
      return solved(scenario, name, ReducedSolver.solve(queues, overload));
    }
    if (method == Method.EXACT) {
      SolvedQueues exact = ExactSolver.solve(ReducedSolver.mostCongested(queues, overload));
      return solved(scenario, Method.EXACT, List.of(exact));
    }
    List<SolvedQueues> reduced = ReducedSolver.solve(queues, overload);
    return Optional.of(reduced.get(reduced.size() - 1))
        .filter(guide -> method == Method.AUTO)
        .flatMap(ExactSolver::solveIfQuick)
        .map(exact -> solved(scenario, Method.EXACT, List.of(exact)))
        .orElseGet(() -> solved(scenario, Method.REDUCED, reduced));
  }

  private static SolvedModel solved(Scenario scenario, Method method, List<SolvedQueues> solved) {
    SolvedQueues last = solved.get(solved.size() - 1);
    List<Branch> branches =
        solved.size() == 1
            ? List.of(BranchAssembly.of(Branch.Kind.ONLY, last, scenario.loads()))
            : List.of(
                BranchAssembly.of(Branch.Kind.LIGHT, solved.get(0), scenario.loads()),
                BranchAssembly.of(Branch.Kind.CONGESTED, last, scenario.loads()));
    return new SolvedModel(
        method, last.states(), branches, last.queues().contention().saturation());
  }
}
