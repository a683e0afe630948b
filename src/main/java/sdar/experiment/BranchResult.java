package sdar.experiment;

import java.io.Serializable;
import java.util.List;
import sdar.report.ResultRows;

/**
 * A simulation's result, or one branch of a solution.
 *
 * @param branch {@code only}, {@code light} or {@code congested}; empty for a simulation
 * @param nodes each node's reading
 * @param cell the reading of the cell as a whole
 */
public record BranchResult(String branch, List<RowResult> nodes, RowResult cell)
    implements Serializable {
  public BranchResult {
    nodes = List.copyOf(nodes);
  }

  /** The reading of a node, or of the {@link ResultRows#CELL}. */
  public RowResult of(int node) {
    return node == ResultRows.CELL ? cell : nodes.get(node);
  }
}
