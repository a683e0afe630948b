package sdar.check;

import java.io.Serializable;
import java.util.List;
import sdar.simulation.SimulationResult;

/**
 * The highest load that meets some targets, as packets/s in the busiest flow, as stations, or as
 * the speed of a file.
 *
 * @param kind what was raised
 * @param targets what had to hold
 * @param predicted the model's first guess; NaN if no quick model covers the cell, or no load meets
 *     the targets there
 * @param capacity the answer that simulation bore out; NaN if no load meets the targets
 * @param highestLevel the end of the search; an answer that reaches it is only a lower bound
 * @param simulation the run that confirmed that answer, or else at the least load
 * @param notes what limited the answer, and what to doubt, as sentences
 */
public record CapacityResult(
    LoadScale.Kind kind,
    List<Target> targets,
    double predicted,
    double capacity,
    double highestLevel,
    SimulationResult simulation,
    List<String> notes)
    implements Serializable {
  public CapacityResult {
    targets = List.copyOf(targets);
    notes = List.copyOf(notes);
  }
}
