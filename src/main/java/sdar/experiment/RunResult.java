package sdar.experiment;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import sdar.analysis.Analysis;
import sdar.analysis.Branch;
import sdar.analysis.Prediction;
import sdar.analysis.Solution;
import sdar.measure.Outcome;
import sdar.scenario.BadInputException;
import sdar.scenario.Job;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.Progress;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/**
 * How a run ended.
 *
 * @param answers one for a simulation, one for each branch of a solution, none after a failure
 * @param chosen the settings that the run chose itself, such as {@code warmup}, by name
 * @param notes why a measure is missing or should be doubted
 * @param failure why the run broke, or empty
 */
public record RunResult(
    List<BranchResult> answers, Map<String, String> chosen, List<String> notes, String failure)
    implements Serializable {
  public RunResult {
    answers = List.copyOf(answers);
    chosen = Collections.unmodifiableMap(new TreeMap<>(chosen));
    notes = List.copyOf(notes);
  }

  /** Does a run on this thread. Whatever breaks it, but for an interrupt, is a failed result. */
  public static RunResult of(Job job, Scenario scenario, Progress progress) {
    try {
      return job == Job.SOLVE ? solved(scenario) : simulated(scenario, progress);
    } catch (CancellationException e) {
      throw e;
    } catch (BadInputException e) {
      return failure(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return failure("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g, or use fewer threads");
    } catch (RuntimeException | Error e) {
      return failure(e.toString());
    }
  }

  /** A failed result, with the first line of a cause. */
  public static RunResult failure(String cause) {
    String line = cause.strip().lines().findFirst().orElse("no cause is known");
    return new RunResult(List.of(), Map.of(), List.of(), line);
  }

  public boolean failed() {
    return !failure.isEmpty();
  }

  private static RunResult simulated(Scenario scenario, Progress progress) {
    SimulationResult result = Simulation.run(scenario, null, progress);
    Map<String, String> chosen = new HashMap<>(result.scenario().given());
    chosen.entrySet().removeAll(scenario.given().entrySet());
    List<RowResult> nodes = result.nodes().stream().map(RunResult::measured).toList();
    BranchResult answer = new BranchResult("", nodes, measured(result.cell()));
    return new RunResult(List.of(answer), chosen, result.notes(), "");
  }

  private static RowResult measured(Outcome outcome) {
    return new RowResult(outcome.measures(), outcome.counts(), outcome.unstable());
  }

  private static RunResult solved(Scenario scenario) {
    Solution solution = Analysis.solve(scenario);
    List<BranchResult> answers = solution.branches().stream().map(RunResult::answer).toList();
    String method = solution.method().label();
    return new RunResult(
        answers, Map.of(Settings.METHOD.name(), method), solution.notesWhenUnchecked(), "");
  }

  private static BranchResult answer(Branch branch) {
    List<RowResult> nodes = branch.nodes().stream().map(RunResult::predicted).toList();
    return new BranchResult(branch.kind().label(), nodes, predicted(branch.cell()));
  }

  private static RowResult predicted(Prediction prediction) {
    return new RowResult(prediction.measures(), null, prediction.unstable());
  }
}
