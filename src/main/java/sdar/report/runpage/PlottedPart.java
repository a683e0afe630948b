package sdar.report.runpage;

import static sdar.measure.Measure.MEAN_DELAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sdar.measure.Outcome;
import sdar.report.plot.SeriesStyle;
import sdar.scenario.AccessCategory;
import sdar.scenario.Scenario;
import sdar.scenario.profile.NodeGroup;
import sdar.scenario.settings.SettingTable;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.QueueSet;

/** Some nodes, or a category, that one curve stands for. */
record PlottedPart(String label, List<Integer> nodes, Outcome outcome) {
  /**
   * The groups or else the nodes, or all stations as one if colours are too few; and the access
   * point.
   */
  static List<PlottedPart> byNodes(SimulationResult result) {
    Scenario scenario = result.scenario();
    List<PlottedPart> parts = new ArrayList<>();
    if (hasAColorForEach(result)) {
      parts.addAll(stations(result));
    } else {
      String label = scenario.accessPoint().isPresent() ? "stations" : "all nodes";
      List<Integer> stations = range(0, scenario.stations());
      Outcome pooled =
          scenario.accessPoint().isPresent()
              ? result.outcome(QueueSet.of(stations))
              : result.cell();
      parts.add(new PlottedPart(label, stations, pooled));
    }
    scenario.accessPoint().ifPresent(node -> parts.add(ofNode(result, node)));
    return parts;
  }

  /** The same, and beside pooled stations the two with the lowest and the highest mean delay. */
  static List<PlottedPart> withExtremes(SimulationResult result) {
    List<PlottedPart> parts = new ArrayList<>(byNodes(result));
    List<PlottedPart> ranked =
        stations(result).stream()
            .filter(part -> part.outcome.unstable() || part.hasDelays())
            .sorted(Comparator.comparingDouble(PlottedPart::meanDelay))
            .toList();
    if (!hasAColorForEach(result) && !ranked.isEmpty()) {
      parts.add(ranked.get(ranked.size() - 1).labelled("highest mean delay: "));
      if (ranked.size() > 1) {
        parts.add(ranked.get(0).labelled("lowest mean delay: "));
      }
    }
    return parts;
  }

  /** The access categories that carry traffic; none without EDCA. */
  static List<PlottedPart> byCategory(SimulationResult result) {
    List<Integer> all = range(0, result.scenario().nodes());
    List<PlottedPart> parts = new ArrayList<>();
    for (AccessCategory category : AccessCategory.values()) {
      result.cell(category).ifPresent(of -> parts.add(new PlottedPart(category.label(), all, of)));
    }
    return parts;
  }

  static String name(Scenario scenario, int node) {
    String name = scenario.nodeName(node);
    if (name.equals(SettingTable.ACCESS_POINT_KEY)) {
      return "access point";
    }
    return name.matches("[0-9.]+") ? "node " + name : name;
  }

  /** A saturated or an unstable queue has no delay to speak of. */
  boolean hasDelays() {
    return outcome.measures().find(MEAN_DELAY).isPresent() && !outcome.delays().isEmpty();
  }

  private double meanDelay() {
    return outcome.measures().valueOr(MEAN_DELAY, Double.POSITIVE_INFINITY);
  }

  private PlottedPart labelled(String prefix) {
    return new PlottedPart(prefix + label, nodes, outcome);
  }

  private static boolean hasAColorForEach(SimulationResult result) {
    int accessPoints = result.scenario().nodes() - result.scenario().stations();
    return stations(result).size() + accessPoints <= SeriesStyle.COLORS.size();
  }

  private static List<PlottedPart> stations(SimulationResult result) {
    Scenario scenario = result.scenario();
    return scenario.groups().isEmpty()
        ? IntStream.range(0, scenario.stations()).mapToObj(node -> ofNode(result, node)).toList()
        : scenario.groups().stream().map(group -> ofGroup(result, group)).toList();
  }

  private static PlottedPart ofNode(SimulationResult result, int node) {
    return new PlottedPart(name(result.scenario(), node), List.of(node), result.nodes().get(node));
  }

  private static PlottedPart ofGroup(SimulationResult result, NodeGroup group) {
    return new PlottedPart(
        group.name(),
        range(group.firstNode(), group.count()),
        result.group(group.name()).orElseThrow());
  }

  private static List<Integer> range(int first, int count) {
    return IntStream.range(first, first + count).boxed().toList();
  }
}
