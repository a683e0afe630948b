package sdar.config.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sdar.scenario.table.NodeRows;

/** Finds the access point of a table with destinations: the node at one end of every row. */
final class AccessPointSearch {
  private @Nullable List<NodeRows> candidates;

  void addRow(NodeRows sender, NodeRows receiver) {
    if (candidates == null) {
      candidates = new ArrayList<>(List.of(sender, receiver));
    }
    candidates.removeIf(node -> !node.equals(sender) && !node.equals(receiver));
  }

  /** Whether any row has had a destination. */
  boolean hasRows() {
    return candidates != null;
  }

  /** Its index among the nodes: the last if two qualify, and −1 if none does. */
  int indexIn(List<NodeRows> nodes) {
    return candidates == null ? -1 : candidates.stream().mapToInt(nodes::indexOf).max().orElse(-1);
  }
}
