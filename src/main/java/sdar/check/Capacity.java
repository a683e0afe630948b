package sdar.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import sdar.analysis.LoadScale;
import sdar.analysis.ModelCapacity;
import sdar.analysis.Target;
import sdar.measure.Measure;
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
          "The targets hold at the highest load that was tried, so they set no limit. Full buffers"
              + " cap the delay; limit the blocking too.");
    } else if (limitedByCollapse) {
      notes.add(
          "Above this load the cell can collapse into a congested state that misses the targets,"
              + " though a run that starts empty may look well for a long time.");
    }
    for (Target target : targets) {
      if (target.measure() == Measure.BLOCKING_PROBABILITY
          && target.limit() * (double) run.cell().measured().arrived() < FEWEST_BLOCKED) {
        notes.add("The runs are too short to measure so little blocking; give them more seconds.");
      }
    }
    return notes;
  }
}
