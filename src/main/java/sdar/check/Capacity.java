package sdar.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import sdar.measure.Measure;
import sdar.measure.Totals;
import sdar.scenario.BadInputException;
import sdar.scenario.Scenario;
import sdar.simulation.Progress;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/** Finds the highest load that meets targets: by the model first, and from there by simulation. */
public final class Capacity {
  private static final double RESOLUTION = 0.01;

  /** A run must be long enough to block this many packets at the limit, to tell it from less. */
  private static final double FEWEST_BLOCKED = 20;

  /** Delays come in bursts, and a run with fewer packets has seen too few of those. */
  private static final int FEWEST_DELIVERED = 10_000;

  private final LoadScale scale;
  private final List<Target> targets;
  private final ModelCapacity model;
  private final Progress progress;
  private final Map<Double, SimulationResult> runs = new HashMap<>();
  private boolean limitedByCollapse;

  private Capacity(LoadScale scale, List<Target> targets, Progress progress) {
    this.scale = scale;
    this.targets = targets;
    this.progress = progress;
    model = new ModelCapacity(scale, targets);
  }

  /**
   * Searches with the scenario's controller, traffic, length and seed.
   *
   * @param progress hears of each simulation in turn
   * @throws BadInputException if there is no target, or no such load to raise
   */
  public static CapacityResult find(
      Scenario scenario, LoadScale.Kind kind, List<Target> targets, Progress progress) {
    if (targets.isEmpty()) {
      throw new BadInputException("a capacity needs a target on delay or blocking");
    }
    return new Capacity(new LoadScale(scenario, kind), targets, progress).search(kind);
  }

  private CapacityResult search(LoadScale.Kind kind) {
    OptionalDouble predicted = model.highest();
    OptionalDouble found = scale.highest(this::passes, predicted.orElse(scale.least()), RESOLUTION);
    SimulationResult run = simulate(found.orElse(scale.least()));
    return new CapacityResult(
        kind,
        targets,
        predicted.orElse(Double.NaN),
        found.orElse(Double.NaN),
        scale.most(),
        run,
        notes(found, run));
  }

  /** The last level to fail is the one next above the answer. */
  private boolean passes(double level) {
    if (model.collapsesAt(level)) {
      limitedByCollapse = true;
      return false;
    }
    SimulationResult run = simulate(level);
    boolean met =
        !run.cell().unstable()
            && targets.stream().allMatch(target -> target.isMetBy(run.cell().measures()));
    limitedByCollapse &= met;
    return met;
  }

  private SimulationResult simulate(double level) {
    return runs.computeIfAbsent(level, at -> Simulation.run(scale.at(at), null, progress));
  }

  private List<String> notes(OptionalDouble found, SimulationResult run) {
    List<String> notes = new ArrayList<>(run.notes());
    if (found.isEmpty()) {
      notes.add("No load meets the targets: even the least that was tried misses them.");
    } else if (found.getAsDouble() == scale.most()) {
      notes.add(
          "The targets hold at the highest load that was tried, so they set no limit."
              + (run.cell().measured().blocked() > 0
                  ? " Full buffers cap the delay; limit the blocking too."
                  : ""));
    } else if (limitedByCollapse) {
      notes.add(
          "Above this load the cell can collapse into a congested state that misses the targets,"
              + " though a run that starts empty may look well for a long time.");
    }
    if (found.isPresent() && model.wasBlindAt(found.getAsDouble())) {
      notes.add(
          "Near this load the model's chain is too large to solve, so its own answer is too low,"
              + " and it cannot say whether the cell can collapse.");
    }
    if (found.isPresent() && targets.stream().anyMatch(target -> isTooShort(run, target))) {
      notes.add("The runs are too short to be sure of this answer; give them more seconds.");
    }
    return notes;
  }

  private static boolean isTooShort(SimulationResult run, Target target) {
    Totals counts = run.cell().measured();
    return target.measure() == Measure.BLOCKING_PROBABILITY
        ? target.limit() * (double) counts.arrived() < FEWEST_BLOCKED
        : counts.delivered() < FEWEST_DELIVERED;
  }
}
