package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sdar.scenario.AccessCategory;
import sdar.scenario.CellPart;
import sdar.scenario.Scenario;

/**
 * Names a row of a simulation's result: a node, a group or the cell, whole or in one category.
 *
 * @param node a node's number, or {@link #POOLED} for a group or the cell
 * @param group the name of the group that the row pools, or else empty
 * @param category null for all categories together
 */
public record RowKey(int node, String group, @Nullable AccessCategory category)
    implements Serializable {
  public static final int POOLED = -1;
  public static final RowKey CELL = new RowKey(POOLED, "", null);

  public static RowKey ofNode(int node) {
    return new RowKey(node, "", null);
  }

  public static RowKey ofGroup(String name) {
    return new RowKey(POOLED, name, null);
  }

  /**
   * The rows that a scenario's result may have, in order: nodes, groups of two or more, the cell.
   * Under EDCA the categories of each come before its own row, so that the cell's is always last.
   */
  public static List<RowKey> all(Scenario scenario) {
    List<RowKey> wholes = new ArrayList<>();
    IntStream.range(0, scenario.nodes()).forEach(node -> wholes.add(ofNode(node)));
    scenario.groups().stream()
        .filter(group -> group.count() > 1)
        .forEach(group -> wholes.add(ofGroup(group.name())));
    wholes.add(CELL);
    List<RowKey> keys = new ArrayList<>();
    for (RowKey whole : wholes) {
      if (scenario.mac().edca()) {
        List.of(AccessCategory.values()).forEach(category -> keys.add(whole.in(category)));
      }
      keys.add(whole);
    }
    return keys;
  }

  /** The row of one category of the same nodes. */
  public RowKey in(AccessCategory only) {
    return new RowKey(node, group, only);
  }

  public boolean isNode() {
    return node != POOLED;
  }

  /** Its text in the column {@code node}: a number, a group's name, or {@code all}. */
  public String nodeLabel() {
    if (isNode()) {
      return Integer.toString(node);
    }
    return group.isEmpty() ? "all" : group;
  }

  /** Its text in the column {@code category}. */
  public String categoryLabel() {
    return category == null ? "all" : category.label();
  }

  /** The flows that it pools. */
  public CellPart part(Scenario scenario) {
    if (isNode()) {
      return new CellPart(List.of(node), null, category, null);
    }
    return scenario.groups().stream()
        .filter(one -> one.name().equals(group))
        .findFirst()
        .map(CellPart::sentBy)
        .orElseGet(() -> CellPart.whole(scenario))
        .in(category);
  }
}
