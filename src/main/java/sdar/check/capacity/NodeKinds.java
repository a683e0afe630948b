package sdar.check.capacity;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.scenario.AccessCategory;
import sdar.scenario.BadInputException;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.profile.NodeGroup;
import sdar.scenario.text.Names;
import sdar.simulation.sampling.QueueSet;

/** Sorts the queues that a query's limits apply to into their {@link NodeKind}s. */
final class NodeKinds {
  private static final String PLACE = "--for";
  private static final String ACCESS_POINT = "access_point";
  private static final int MOST_LISTED = 4;

  private final Scenario cell;
  private final boolean pooled;
  private @Nullable NodeGroup group;
  private @Nullable AccessCategory category;
  private boolean onlyAccessPoint;

  private NodeKinds(Scenario cell, CapacityQuery query) {
    this.cell = cell;
    this.pooled = query.pooled();
    query.limitsFor().ifPresent(this::narrowTo);
  }

  /**
   * The kinds, in the order of their first nodes.
   *
   * @throws BadInputException if the query names no traffic that could have a delay or a loss
   */
  static List<NodeKind> of(Scenario cell, CapacityQuery query) {
    List<NodeKind> kinds = new NodeKinds(cell, query).kinds();
    if (kinds.isEmpty()) {
      throw new BadInputException(
          PLACE,
          Names.quote(query.limitsFor().orElse(""))
              + " is silent or saturated, so it has no delay or loss to limit; name other traffic");
    }
    return kinds;
  }

  private void narrowTo(String name) {
    String word = Names.normal(name);
    group = cell.groups().stream().filter(one -> one.name().equals(name)).findAny().orElse(null);
    if (group != null) {
      return;
    }
    for (AccessCategory one : AccessCategory.values()) {
      if (word.equals(Names.normal(one.label())) || name.equalsIgnoreCase(one.abbreviation())) {
        category = one;
        return;
      }
    }
    onlyAccessPoint = word.equals(ACCESS_POINT) && cell.accessPoint().isPresent();
    if (!onlyAccessPoint) {
      List<String> known = new ArrayList<>(cell.groups().stream().map(NodeGroup::name).toList());
      cell.categories().forEach(one -> known.add(one.label()));
      cell.accessPoint().ifPresent(node -> known.add(ACCESS_POINT));
      throw new BadInputException(
          PLACE,
          Names.quote(name)
              + " is no group or category of this cell; it has "
              + String.join(", ", known));
    }
  }

  private List<NodeKind> kinds() {
    List<NodeKind> kinds = new ArrayList<>();
    if (pooled) {
      // The access point is in no group, so its downlink to one stays a kind of its own.
      IntPredicate together = node -> group == null || group.contains(node);
      List<Integer> nodes =
          nodes(node -> together.test(node) && limitedCategories(node).findAny().isPresent());
      if (!nodes.isEmpty()) {
        kinds.add(kind(nodes, category));
      }
      kinds.addAll(byProfile(together.negate()));
    } else {
      kinds.addAll(byProfile(node -> true));
    }
    kinds.sort(Comparator.comparing(kind -> kind.queues().nodes().get(0)));
    return kinds;
  }

  /** In a file every node has arrivals of its own, so there no two are alike. */
  private List<NodeKind> byProfile(IntPredicate wanted) {
    boolean dictated = cell.arrivals().isPresent();
    return nodes(wanted).stream()
        .collect(
            groupingBy(
                node -> dictated ? (Object) node : cell.profiles().get(node),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .flatMap(
            alike ->
                alike.stream()
                    .flatMap(this::limitedCategories)
                    .distinct()
                    .sorted()
                    .map(one -> kind(limitedAmong(alike, one), cell.mac().edca() ? one : null)))
        .toList();
  }

  private List<Integer> limitedAmong(List<Integer> nodes, AccessCategory one) {
    return nodes.stream().filter(node -> limitedCategories(node).anyMatch(one::equals)).toList();
  }

  /** The categories in which a node sends packets that the limits apply to. */
  private Stream<AccessCategory> limitedCategories(int node) {
    boolean accessPoint = cell.profiles().get(node).accessPoint();
    if (onlyAccessPoint && !accessPoint) {
      return Stream.empty();
    }
    IntPredicate concerns = to -> group == null || group.contains(accessPoint ? to : node);
    Optional<NodeTable> table = cell.arrivals();
    Stream<AccessCategory> sent =
        table.isPresent()
            ? IntStream.range(0, node < table.get().nodes() ? table.get().count(node) : 0)
                .filter(row -> concerns.test(table.get().destination(node, row)))
                .limit(table.get().hasCategories() ? Long.MAX_VALUE : 1)
                .mapToObj(row -> table.get().category(node, row))
            : cell.profiles().get(node).flows().stream()
                .filter(flow -> flow.ratePps() > 0 && !flow.isSaturated())
                .filter(flow -> concerns.test(flow.destination()))
                .map(flow -> flow.category());
    return sent.map(one -> cell.mac().edca() ? one : AccessCategory.BEST_EFFORT)
        .filter(one -> category == null || one == category);
  }

  private List<Integer> nodes(IntPredicate wanted) {
    return IntStream.range(0, cell.nodes()).filter(wanted).boxed().toList();
  }

  private NodeKind kind(List<Integer> nodes, @Nullable AccessCategory only) {
    boolean named = only != null && cell.categories().size() > 1;
    String suffix = only != null && named ? " (" + only.label() + ")" : "";
    return new NodeKind(name(nodes) + suffix, new QueueSet(nodes, only));
  }

  private String name(List<Integer> nodes) {
    int first = nodes.get(0);
    List<NodeGroup> groups =
        cell.groups().stream().filter(one -> nodes.contains(one.firstNode())).toList();
    if (groups.stream().mapToInt(NodeGroup::count).sum() == nodes.size()
        && nodes.stream().allMatch(node -> groups.stream().anyMatch(one -> one.contains(node)))) {
      return groups.stream().map(NodeGroup::name).collect(joining(", "));
    }
    if (nodes.size() == cell.nodes()) {
      return "all nodes";
    }
    if (nodes.size() == 1 && cell.arrivals().isEmpty() && first == cell.stations()) {
      return "access point";
    }
    if (nodes.size() == cell.stations() && nodes.get(nodes.size() - 1) < cell.stations()) {
      return "stations";
    }
    if (nodes.size() == 1) {
      String given = cell.nodeName(first);
      return "node " + first + (given.equals(Integer.toString(first)) ? "" : ", " + given);
    }
    return "nodes " + listed(nodes);
  }

  private static String listed(List<Integer> nodes) {
    int last = nodes.get(nodes.size() - 1);
    if (nodes.size() > 2 && last - nodes.get(0) == nodes.size() - 1) {
      return nodes.get(0) + " to " + last;
    }
    int more = nodes.size() - MOST_LISTED;
    return nodes.stream().limit(MOST_LISTED).map(String::valueOf).collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
