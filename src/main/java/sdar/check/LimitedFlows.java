package sdar.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.scenario.AccessCategory;
import sdar.scenario.BadInputException;
import sdar.scenario.CellPart;
import sdar.scenario.Direction;
import sdar.scenario.NodeGroup;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.scenario.SettingTable;
import sdar.scenario.Settings;
import sdar.text.Names;

/**
 * Finds the parts of a cell that a query's limits apply to: each flow, direction and kind of
 * station.
 */
final class LimitedFlows {
  private static final String PLACE = "--for";

  private final Scenario cell;
  private final CapacityQuery query;

  /** Whether {@code --for} names stations, whose two directions are then never pooled. */
  private boolean namesStations;

  private LimitedFlows(Scenario cell, CapacityQuery query) {
    this.cell = cell;
    this.query = query;
  }

  /**
   * The parts, the uplink first.
   *
   * @throws BadInputException if the query names no traffic that its limits could apply to
   */
  static List<CellPart> of(Scenario cell, CapacityQuery query) {
    LimitedFlows finder = new LimitedFlows(cell, query);
    List<CellPart> kinds =
        cell.cellFlows().byKind().stream()
            .filter(query.limitsFor().map(finder::named).orElse(kind -> true))
            .filter(kind -> !query.targetsFor(kind, cell).isEmpty())
            .sorted(Comparator.comparing((CellPart kind) -> kind.senders(cell).get(0)))
            .toList();
    if (kinds.isEmpty()) {
      throw finder.nothingToLimit();
    }
    return query.pooled() ? finder.pooled(kinds) : kinds;
  }

  /** A part that is all that its senders have in a category goes by their name. */
  static String name(CellPart kind, Scenario cell) {
    return (hasItsQueuesAlone(kind, cell) ? senders(kind, cell) : kind).name(cell);
  }

  /** Whether no other flow waits in a part's queues, saturated ones aside. */
  private static boolean hasItsQueuesAlone(CellPart kind, Scenario cell) {
    CellPart senders = senders(kind, cell);
    return cell.cellFlows().inUse().entrySet().stream()
        .filter(flow -> !flow.getValue().isSaturated() && senders.contains(flow.getKey()))
        .allMatch(flow -> kind.contains(flow.getKey()));
  }

  private static CellPart senders(CellPart kind, Scenario cell) {
    return CellPart.sentBy(kind.senders(cell)).in(kind.category());
  }

  /** Its name after a preposition, such as {@code at the access point}. */
  static String place(CellPart kind, Scenario cell) {
    String name = name(kind, cell);
    if (kind.direction() != null && name.equals(kind.name(cell))) {
      return "in the flow " + name;
    }
    return (name.matches("(access point|stations)( .*)?") ? "at the " : "at ") + name;
  }

  static boolean hasInfiniteBuffer(CellPart kind, Scenario cell) {
    return kind.queues(cell).anyMatch(queue -> queue.buffer() == NodeLoad.UNBOUNDED);
  }

  private Predicate<CellPart> named(String typed) {
    String name = Names.normal(typed);
    List<String> known = new ArrayList<>(cell.groups().stream().map(NodeGroup::name).toList());
    cell.cellFlows().byFlow().stream()
        .map(CellPart::flow)
        .filter(flow -> flow != null && flow.contains("."))
        .flatMap(flow -> Stream.of(flow.substring(0, flow.lastIndexOf('.')), flow))
        .filter(flow -> !known.contains(flow))
        .forEach(known::add);
    if (known.contains(name)) {
      namesStations = true;
      return kind -> (kind.flow() + ".").startsWith(name + ".");
    }
    for (AccessCategory one : AccessCategory.values()) {
      if (name.equals(Names.normal(one.label())) || typed.equalsIgnoreCase(one.abbreviation())) {
        return kind ->
            Objects.requireNonNullElse(kind.category(), AccessCategory.BEST_EFFORT) == one;
      }
    }
    if (name.equals(SettingTable.ACCESS_POINT_KEY) && cell.accessPoint().isPresent()) {
      return kind -> kind.direction() == Direction.DOWN;
    }
    cell.categories().forEach(one -> known.add(one.label()));
    cell.accessPoint().ifPresent(node -> known.add(SettingTable.ACCESS_POINT_KEY));
    throw new BadInputException(
        PLACE,
        Names.quote(typed)
            + " is no group, flow or category of this cell; it has "
            + String.join(", ", known));
  }

  private List<CellPart> pooled(List<CellPart> kinds) {
    if (!namesStations) {
      List<Integer> senders = kinds.stream().flatMap(kind -> kind.senders(cell).stream()).toList();
      return List.of(CellPart.sentBy(senders).in(shared(kinds, CellPart::category)));
    }
    return Stream.of(Direction.UP, Direction.DOWN)
        .map(way -> kinds.stream().filter(kind -> kind.direction() == way).toList())
        .filter(oneWay -> !oneWay.isEmpty())
        .map(
            oneWay ->
                new CellPart(
                    oneWay.stream().flatMap(kind -> kind.nodes().stream()).toList(),
                    oneWay.get(0).direction(),
                    shared(oneWay, CellPart::category),
                    shared(oneWay, CellPart::flow)))
        .toList();
  }

  /** What all the kinds have in common, or else null. */
  private static <T> @Nullable T shared(
      List<CellPart> kinds, Function<CellPart, @Nullable T> trait) {
    return kinds.stream().map(trait).distinct().count() == 1 ? trait.apply(kinds.get(0)) : null;
  }

  private BadInputException nothingToLimit() {
    if (query.ownLimits()) {
      return new BadInputException(
          query.limitsFor().isPresent() ? PLACE : "",
          "no flow here has a limit that applies to it; give one as a flag, such as --max-loss");
    }
    if (query.targets().stream().allMatch(Target::isMinimum)) {
      return new BadInputException(
          "--min-goodput",
          "it applies to saturated flows, and with --find nodes or a group's count to all that have a rate; here there is none");
    }
    return query
        .limitsFor()
        .map(
            name ->
                new BadInputException(
                    PLACE,
                    Names.quote(name)
                        + " is silent or saturated, so it has no delay or loss to limit; name other traffic"))
        .orElseGet(
            () ->
                new BadInputException(
                    cell.placeOf(Settings.RATE).orElse(""),
                    "silent and saturated nodes have no delay or loss to limit; give some node a rate, or --min-goodput"));
  }
}
