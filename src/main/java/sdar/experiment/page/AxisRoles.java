package sdar.experiment.page;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sdar.experiment.Experiment;
import sdar.experiment.SweepAxis;
import sdar.experiment.SweepPoint;
import sdar.report.Legible;
import sdar.report.plot.DataPoint;
import sdar.report.plot.SeriesStyle;
import sdar.scenario.NodeLoad;
import sdar.scenario.Settings;

/** What each axis is in the plots: their x, their colours, or a reason for more plots. */
final class AxisRoles {
  static final int MOST_XS = 200;

  private static final String CONTROLLER = Settings.CONTROLLER.name();
  private static final String SEED = Settings.SEED.name();
  private static final List<String> LOADS =
      List.of(Settings.NODES.name(), Settings.RATE.name(), SweepAxis.RATE_FACTOR);

  private final Optional<SweepAxis> across;
  private final Set<String> xsShown;
  private final Optional<SweepAxis> colors;
  private final List<SweepAxis> splits;
  private final List<Integer> nodes;
  private final boolean poolsSeeds;

  AxisRoles(Experiment experiment) {
    List<SweepAxis> varied =
        experiment.axes().stream()
            .filter(axis -> axis.values().size() > 1 && !axis.name().equals(CONTROLLER))
            .toList();
    across = varied.stream().max(fitnessAsX());
    xsShown = across.map(axis -> thinned(axis.values())).orElse(Set.of());
    List<SweepAxis> others =
        varied.stream().filter(axis -> !across.equals(Optional.of(axis))).toList();
    poolsSeeds = others.stream().anyMatch(axis -> axis.name().equals(SEED));
    List<SweepAxis> apart = others.stream().filter(axis -> !axis.name().equals(SEED)).toList();
    nodes = unlikeNodes(experiment.point(experiment.size() - 1).scenario().loads());
    colors =
        apart.stream()
            .filter(axis -> nodes.isEmpty() && axis.values().size() <= SeriesStyle.COLORS.size())
            .max(Comparator.comparing(axis -> axis.values().size()));
    splits = apart.stream().filter(axis -> !colors.equals(Optional.of(axis))).toList();
  }

  String xLabel() {
    return across.map(AxisRoles::label).orElse(CONTROLLER);
  }

  /** A point's x; empty if the axis has too many values for this one to be drawn. */
  Optional<String> x(SweepPoint point) {
    return across.isEmpty()
        ? Optional.of(point.controller())
        : across.map(axis -> point.values().get(axis.name())).filter(xsShown::contains);
  }

  /** What a point's colour stands for, or an empty text. */
  String group(SweepPoint point) {
    return point.label(colors.stream().toList());
  }

  /** What sets a point's plots apart from the others, or an empty text. */
  String panel(SweepPoint point) {
    return point.label(splits);
  }

  /** One node of each load, if they differ and are few enough to tell apart. */
  List<Integer> nodes() {
    return nodes;
  }

  boolean poolsSeeds() {
    return poolsSeeds;
  }

  boolean thinsX() {
    return across.filter(axis -> axis.values().size() > MOST_XS).isPresent();
  }

  static String label(SweepAxis axis) {
    return Legible.withUnit(axis.name(), axis.unit());
  }

  /** Anything before the seed, then numbers before words, the longest, and a load on a tie. */
  private static Comparator<SweepAxis> fitnessAsX() {
    return Comparator.comparing((SweepAxis axis) -> !axis.name().equals(SEED))
        .thenComparing(axis -> axis.values().stream().filter(AxisRoles::isNumber).count())
        .thenComparing(axis -> axis.values().size())
        .thenComparing(axis -> LOADS.indexOf(axis.name()));
  }

  private static boolean isNumber(String value) {
    return !Double.isNaN(DataPoint.number(value));
  }

  private static Set<String> thinned(List<String> values) {
    int count = Math.min(values.size(), MOST_XS);
    return IntStream.range(0, count)
        .mapToObj(index -> values.get((int) ((long) index * (values.size() - 1) / (count - 1))))
        .collect(toSet());
  }

  private static List<Integer> unlikeNodes(List<NodeLoad> loads) {
    List<NodeLoad> kinds = loads.stream().distinct().toList();
    return kinds.size() > 1 && kinds.size() <= SeriesStyle.COLORS.size()
        ? kinds.stream().map(loads::indexOf).toList()
        : List.of();
  }
}
