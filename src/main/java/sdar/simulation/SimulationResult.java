package sdar.simulation;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import sdar.measure.Outcome;
import sdar.scenario.Scenario;

/**
 * What a simulation found.
 *
 * @param scenario what was run, with the warm-up and length that were chosen; it runs to this
 *     result
 * @param nodes each node's outcome
 * @param cell throughput and queue length as means per node, counts as sums, the rest pooled
 * @param notes why a measure is missing or should be doubted, as sentences for the user
 */
public record SimulationResult(
    Scenario scenario, List<Outcome> nodes, Outcome cell, List<String> notes)
    implements Serializable {
  public SimulationResult {
    nodes = List.copyOf(nodes);
    notes = List.copyOf(notes);
  }

  SimulationResult withNote(String note) {
    return new SimulationResult(
        scenario, nodes, cell, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
