package sdar.experiment.page;

import java.util.List;
import java.util.OptionalInt;
import sdar.experiment.RunResult;
import sdar.measure.Measures;
import sdar.scenario.AccessCategory;
import sdar.scenario.Scenario;
import sdar.scenario.profile.NodeGroup;
import sdar.simulation.sampling.RowKey;

/**
 * What one curve is about: the cell, a node, a group or a category.
 *
 * @param label its name in a legend; empty for the cell
 * @param rows the first of these that a result has stands for it
 */
public record CellPart(String label, List<RowKey> rows) {
  public static final CellPart WHOLE = new CellPart("", List.of(RowKey.CELL));

  public static CellPart ofNode(Scenario scenario, int node) {
    boolean isAccessPoint = scenario.accessPoint().equals(OptionalInt.of(node));
    return new CellPart(
        isAccessPoint ? "access point" : "node " + scenario.nodeName(node),
        List.of(RowKey.ofNode(node)));
  }

  /** A group of one has no row of its own, and none has in the analysis: a member's row serves. */
  static CellPart ofGroup(NodeGroup group) {
    return new CellPart(
        group.name(), List.of(RowKey.ofGroup(group.name()), RowKey.ofNode(group.firstNode())));
  }

  static CellPart ofCategory(AccessCategory category) {
    return new CellPart(category.label(), List.of(RowKey.CELL.in(category)));
  }

  /** Its measures on each branch of a result; none if the run failed or has no such row. */
  public List<Measures> in(RunResult result) {
    return result.branches().stream()
        .flatMap(branch -> rows.stream().flatMap(key -> branch.measures(key).stream()).limit(1))
        .toList();
  }
}
