package sdar.debug.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sdar.scenario.AccessCategory;
import sdar.scenario.Scenario;
import sdar.scenario.profile.NodeGroup;
import sdar.scenario.profile.NodeProfile;

/**
 * Some queues that the charts tell from the rest: those of a group or a run of like nodes, perhaps
 * of one category alone.
 *
 * @param category null for all
 */
public record ChartedPart(String name, int firstNode, int nodes, @Nullable AccessCategory category)
    implements Serializable {
  /** A legend has no room for more. */
  private static final int MOST_PARTS = 8;

  public boolean contains(int node, AccessCategory queue) {
    return node >= firstNode && node < firstNode + nodes && (category == null || category == queue);
  }

  /** The whole cell first. Then, if it is not all alike, the finest parts that are few enough. */
  static List<ChartedPart> of(Scenario scenario) {
    ChartedPart whole = new ChartedPart("cell", 0, scenario.nodes(), null);
    List<ChartedPart> kinds = kindsOfNodes(scenario);
    List<ChartedPart> categories = whole.byCategory(scenario, "");
    List<ChartedPart> both =
        kinds.stream()
            .flatMap(kind -> kind.byCategory(scenario, kind.name + " ").stream())
            .toList();
    List<List<ChartedPart>> choices =
        categories.size() < 2
            ? List.of(kinds)
            : kinds.size() < 2 ? List.of(categories) : List.of(both, categories);
    List<ChartedPart> parts = new ArrayList<>(List.of(whole));
    choices.stream()
        .filter(choice -> choice.size() > 1 && choice.size() <= MOST_PARTS)
        .findFirst()
        .ifPresent(parts::addAll);
    return parts;
  }

  /** The groups, or else the runs of like stations; then the access point. */
  private static List<ChartedPart> kindsOfNodes(Scenario scenario) {
    List<ChartedPart> kinds = new ArrayList<>();
    for (NodeGroup group : scenario.groups()) {
      kinds.add(new ChartedPart(group.name(), group.firstNode(), group.count(), null));
    }
    List<NodeProfile> profiles = scenario.profiles();
    int stations = scenario.accessPoint().orElse(scenario.nodes());
    for (int first = 0, end = 1; scenario.groups().isEmpty() && first < stations; end++) {
      if (end == stations || !profiles.get(end).equals(profiles.get(first))) {
        String name = end - first == 1 ? "node " + first : "nodes " + first + "–" + (end - 1);
        kinds.add(
            new ChartedPart(end - first == stations ? "stations" : name, first, end - first, null));
        first = end;
      }
    }
    scenario
        .accessPoint()
        .ifPresent(node -> kinds.add(new ChartedPart("access point", node, 1, null)));
    return kinds;
  }

  /** A part for each category in which its nodes have a flow, or could get a table's packets. */
  private List<ChartedPart> byCategory(Scenario scenario, String prefix) {
    List<AccessCategory> used =
        scenario.arrivals().isPresent()
            ? scenario.categories()
            : scenario.profiles().subList(firstNode, firstNode + nodes).stream()
                .flatMap(profile -> profile.flows().stream())
                .map(flow -> flow.category())
                .distinct()
                .sorted()
                .toList();
    return used.stream()
        .map(queue -> new ChartedPart(prefix + queue.label(), firstNode, nodes, queue))
        .toList();
  }
}
