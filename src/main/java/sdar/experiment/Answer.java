package sdar.experiment;

import java.io.Serializable;
import java.util.List;

/**
 * A simulation's result, or one branch of a solution.
 *
 * @param branch {@code only}, {@code light} or {@code congested}; empty for a simulation
 * @param nodes each node's reading
 * @param cell the reading of the cell as a whole
 */
public record Answer(String branch, List<Reading> nodes, Reading cell) implements Serializable {
  public Answer {
    nodes = List.copyOf(nodes);
  }
}
