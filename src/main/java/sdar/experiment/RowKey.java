package sdar.experiment;

import java.io.Serializable;
import java.util.OptionalInt;
import sdar.scenario.AccessCategory;

/**
 * Which row of a result is meant, in the words of its columns {@code node} and {@code category}.
 *
 * @param node a node's number, a group's name, or {@code all}
 * @param category an access category's name, or {@code all}
 */
public record RowKey(String node, String category) implements Serializable {
  static final String ALL = "all";

  /** The cell as a whole. */
  public static final RowKey CELL = new RowKey(ALL, ALL);

  public static RowKey ofNode(int node) {
    return new RowKey(Integer.toString(node), ALL);
  }

  public static RowKey ofGroup(String name) {
    return new RowKey(name, ALL);
  }

  /** The same nodes, in one category. */
  public RowKey in(AccessCategory accessCategory) {
    return new RowKey(node, accessCategory.label());
  }

  /** The number of the node, if it is about a single one. */
  public OptionalInt nodeNumber() {
    return node.matches("[0-9]+") ? OptionalInt.of(Integer.parseInt(node)) : OptionalInt.empty();
  }
}
