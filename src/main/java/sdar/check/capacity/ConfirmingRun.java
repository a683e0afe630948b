package sdar.check.capacity;

import java.util.List;
import java.util.Optional;
import sdar.check.Target;
import sdar.measure.Estimate;
import sdar.measure.Outcome;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;
import sdar.simulation.run.RunOptions;

/**
 * An ordinary run at one load, with the user's seed. The search used other random streams, so this
 * run cannot share its luck; and {@code sdar run} repeats it from the settings in the result.
 */
record ConfirmingRun(SimulationResult result, List<NodeKind> kinds, List<Target> targets) {
  private static final int LONGER = 3;

  /**
   * Runs it.
   *
   * @param insists whether a miss that chance can explain earns a longer run
   */
  static ConfirmingRun at(TrialLoad load, boolean insists, SearchOptions options) {
    Scenario cell = load.lengths().confirming(load.measuredSeconds(), load.replications());
    ConfirmingRun run = of(cell, load, options);
    if (insists && run.miss(0).isPresent() && run.miss(1).isEmpty()) {
      int replications = Math.min(LONGER * cell.get(Settings.REPLICATIONS), 1_000_000);
      return of(cell.toBuilder().set(Settings.REPLICATIONS, replications).build(), load, options);
    }
    return run;
  }

  private static ConfirmingRun of(Scenario cell, TrialLoad load, SearchOptions options) {
    RunOptions how =
        RunOptions.DEFAULT
            .withThreads(options.threads())
            .withProgress(options.progress())
            .withRows(load.kinds().stream().map(NodeKind::queues).toList());
    return new ConfirmingRun(Simulation.run(cell, how), load.kinds(), load.query().targets());
  }

  Outcome outcome(NodeKind kind) {
    return result.outcome(kind.queues());
  }

  /** The limit that is missed by most; empty if all are met. */
  Optional<Bottleneck> miss() {
    return miss(0);
  }

  /** As {@link #miss()}, with each estimate lowered by so many half-widths of its interval. */
  private Optional<Bottleneck> miss(int halfWidths) {
    Optional<Bottleneck> worst = Optional.empty();
    double worstExcess = 1;
    for (NodeKind kind : kinds) {
      Outcome outcome = outcome(kind);
      if (outcome.unstable()) {
        return Optional.of(Bottleneck.ofBacklog(kind));
      }
      for (Target target : targets) {
        // A measure is missing where nothing arrived, which is well, or where nothing got through.
        double missing = outcome.measured().arrived() == 0 ? 0 : Double.MAX_VALUE;
        double value =
            outcome
                .measures()
                .find(target.measure())
                .map(found -> lowered(found, halfWidths))
                .orElse(missing);
        if (value / target.limit() > worstExcess) {
          worstExcess = value / target.limit();
          worst = Optional.of(Bottleneck.ofLimit(kind, target.measure()));
        }
      }
    }
    return worst;
  }

  private static double lowered(Estimate estimate, int halfWidths) {
    return estimate.value() - (estimate.hasInterval() ? halfWidths * estimate.halfWidth() : 0);
  }
}
