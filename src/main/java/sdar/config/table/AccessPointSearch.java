package sdar.config.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.scenario.table.NodeRows;
import sdar.text.Names;

/** Finds the access point of a table with destinations: the node at one end of every row. */
final class AccessPointSearch {
  private static final Set<String> USUAL_NAMES = Set.of("ap", "access_point", "router", "gateway");

  private @Nullable List<NodeRows> candidates;

  /** A row with no receiver goes to the access point, so its sender is a station. */
  private final Set<NodeRows> sendersToNobody = new HashSet<>();

  private final Set<NodeRows> broadcasters = new HashSet<>();

  void addBroadcast(NodeRows sender) {
    broadcasters.add(sender);
  }

  void addRow(NodeRows sender, @Nullable NodeRows receiver) {
    if (receiver == null) {
      sendersToNobody.add(sender);
      return;
    }
    if (candidates == null) {
      candidates = new ArrayList<>(List.of(sender, receiver));
    }
    candidates.removeIf(node -> !node.equals(sender) && !node.equals(receiver));
  }

  /** Whether any row has had a destination. */
  boolean hasRows() {
    return candidates != null;
  }

  /** Whether all rows are between the same two nodes. */
  boolean hasTwoCandidates() {
    return candidates != null && candidates.size() > 1;
  }

  /**
   * Its index among the nodes, or −1 if none qualifies. Of two, a name decides, then the rows with
   * no receiver, those for all, and the order. Where all rows are such, only a name counts.
   *
   * @param names empty if the nodes have numbers
   */
  int indexIn(List<NodeRows> nodes, List<String> names) {
    Comparator<Integer> likelihood =
        Comparator.comparing((Integer node) -> hasUsualName(node, names))
            .thenComparing(node -> !sendersToNobody.contains(nodes.get(node)))
            .thenComparing(node -> broadcasters.contains(nodes.get(node)))
            .thenComparing(node -> node);
    Stream<Integer> possible =
        candidates == null
            ? broadcasters.stream().map(nodes::indexOf).filter(node -> hasUsualName(node, names))
            : candidates.stream().map(nodes::indexOf);
    return possible.max(likelihood).orElse(-1);
  }

  static boolean hasUsualName(int node, List<String> names) {
    return !names.isEmpty()
        && USUAL_NAMES.contains(Names.normal(names.get(node)).replace(' ', '_'));
  }
}
