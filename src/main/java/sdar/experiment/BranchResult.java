package sdar.experiment;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import sdar.measure.Measures;
import sdar.simulation.sampling.RowKey;

/**
 * A simulation's result, or one branch of a solution.
 *
 * @param branch {@code only}, {@code light} or {@code congested}; empty for a simulation
 * @param rows in the order of the table
 */
public record BranchResult(String branch, List<RowResult> rows) implements Serializable {
  public BranchResult {
    rows = List.copyOf(rows);
  }

  /** The measures of a row, if there is such a row. */
  public Optional<Measures> measures(RowKey key) {
    return rows.stream().filter(row -> row.key().equals(key)).map(RowResult::measures).findFirst();
  }
}
