package sdar.simulation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sdar.cell.CellListener;
import sdar.cell.HostedCell;
import sdar.scenario.Nanos;
import sdar.scenario.Numbers;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sim.engine.Schedule;

/**
 * Runs scenarios. Any number of threads may do so at once; an interrupted one gets a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Simulation {
  private static final Progress UNWATCHED = (done, planned) -> {};

  private Simulation() {}

  /** Runs every replication, for as long as {@code seconds} or {@code precision} asks. */
  public static SimulationResult run(Scenario scenario) {
    return run(scenario, null, UNWATCHED);
  }

  /** As {@link #run(Scenario)}, with a listener on the first replication. */
  public static SimulationResult run(Scenario scenario, CellListener listener) {
    return run(scenario, listener, UNWATCHED);
  }

  /** As {@link #run(Scenario)}, with progress. A listener hears no pilot or trial run. */
  public static SimulationResult run(
      Scenario scenario, @Nullable CellListener listener, Progress progress) {
    if (!StoppingRule.isAsked(scenario)) {
      return runOnce(scenario, listener, progress);
    }
    // Each trial starts afresh, so that the result is that of a plain run of the same length.
    Scenario trial = scenario;
    SimulationResult result = runOnce(trial, null, progress);
    for (Optional<Double> longer = StoppingRule.longerRun(result);
        longer.isPresent();
        longer = StoppingRule.longerRun(result)) {
      trial = trial.toBuilder().set(Settings.SECONDS, longer.get()).build();
      result = runOnce(trial, null, progress);
    }
    if (listener != null) {
      result = runOnce(trial, listener, progress);
    }
    return StoppingRule.shortfall(result).map(result::withNote).orElse(result);
  }

  /**
   * The scenario with the warm-up and length that {@link #run} would use. This takes a pilot run,
   * or under {@code precision} the whole simulation.
   */
  public static Scenario plan(Scenario scenario) {
    return StoppingRule.isAsked(scenario)
        ? run(scenario).scenario()
        : WarmUp.choose(scenario).scenario();
  }

  /**
   * Starts a cell on another MASON model's schedule. It runs for as long as that model does.
   *
   * @param secondsPerTick the seconds that one unit of the schedule's time stands for
   */
  public static HostedCell host(Scenario scenario, Schedule schedule, double secondsPerTick) {
    return new HostedCell(scenario, ScenarioAssembly.INSTANCE, schedule, secondsPerTick);
  }

  private static SimulationResult runOnce(
      Scenario scenario, @Nullable CellListener listener, Progress progress) {
    WarmUp warmUp = WarmUp.choose(scenario);
    int replications = scenario.get(Settings.REPLICATIONS);
    SamplePool pool = new SamplePool(warmUp.scenario(), replications);
    for (int index = 0; index < replications; index++) {
      Replication cell = new Replication(warmUp.scenario(), index, pool);
      cell.start();
      if (index == 0 && listener != null) {
        cell.channel().addListener(listener);
      }
      double each = Nanos.toSeconds(cell.endNanos());
      double before = index * each;
      InterruptibleRun.runTo(
          cell,
          cell.endNanos(),
          () -> progress.at(before + Nanos.toSeconds(cell.nowNanos()), replications * each));
    }
    SimulationResult result = pool.result();
    if (warmUp.settled() || result.cell().unstable()) {
      return result;
    }
    return result.withNote(
        "The cell had not settled in a pilot run of "
            + Numbers.format(warmUp.scenario().get(Settings.WARMUP))
            + " s, which was taken as the warm-up; give a longer warmup or more seconds.");
  }
}
