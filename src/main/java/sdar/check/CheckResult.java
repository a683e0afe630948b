package sdar.check;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import sdar.analysis.Branch;
import sdar.analysis.Solution;
import sdar.simulation.SimulationResult;

/**
 * A simulation compared with the model.
 *
 * @param simulation what was simulated
 * @param solution what was predicted
 * @param branch the branch that the simulation was nearer to
 * @param strict whether the model is exact for this simulation, so that only chance excuses a gap
 * @param tolerance what was allowed, if not strict
 * @param comparisons each node's measures if the nodes differ, then the cell's
 * @param notes the known causes of gaps, and the notes of both sides, as sentences
 */
public record CheckResult(
    SimulationResult simulation,
    Solution solution,
    Branch.Kind branch,
    boolean strict,
    Tolerance tolerance,
    List<Comparison> comparisons,
    List<String> notes)
    implements Serializable {
  public CheckResult {
    comparisons = List.copyOf(comparisons);
    notes = List.copyOf(notes);
  }

  /** The worst verdict of any comparison. */
  public Verdict verdict() {
    return comparisons.stream()
        .map(Comparison::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.INCONCLUSIVE);
  }
}
