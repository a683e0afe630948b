package sdar.check;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import sdar.saturation.Saturation;
import sdar.scenario.BadInputException;
import sdar.scenario.NodeLoad;
import sdar.scenario.Numbers;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * The levels of load through which {@link Capacity} searches. Callers only choose its {@link Kind}.
 */
public final class LoadScale {
  /** What is raised. */
  public enum Kind {
    /** The highest rate of a node; the other rates keep their proportions. */
    RATE,
    /** The number of nodes, all alike. */
    NODES
  }

  // The rates that are searched, as multiples of what the channel could carry at best.
  private static final double LEAST_LOAD = 1e-3;
  private static final double MOST_LOAD = 10;

  private static final int RATE_DIGITS = 5;

  private final Scenario scenario;
  private final Kind kind;
  private final double highestRatePps;
  private final double least;
  private final double most;

  /**
   * The scale on which a scenario lies.
   *
   * @throws BadInputException if that scenario has no such load to raise
   */
  LoadScale(Scenario scenario, Kind kind) {
    this.scenario = scenario;
    this.kind = kind;
    List<Double> rates =
        scenario.loads().stream()
            .filter(load -> !load.isSaturated())
            .map(NodeLoad::ratePps)
            .toList();
    highestRatePps = rates.stream().mapToDouble(rate -> rate).max().orElse(0);
    requireLoad();
    double bestPps = Saturation.of(1, scenario.backoff(), scenario.slots()).cellThroughputPps();
    double fullPps = bestPps * highestRatePps / rates.stream().mapToDouble(rate -> rate).sum();
    least = kind == Kind.NODES ? 1 : rounded(LEAST_LOAD * fullPps);
    most =
        kind == Kind.NODES
            ? Settings.MAX_NODES
            : rounded(Math.min(MOST_LOAD * fullPps, Settings.MAX_RATE_PPS));
  }

  double least() {
    return least;
  }

  double most() {
    return most;
  }

  /** The cell at a level. */
  Scenario at(double level) {
    if (kind == Kind.NODES) {
      return scenario.toBuilder()
          .set(Settings.NODES, (int) level)
          .set(Settings.RATE, List.of(highestRatePps))
          .set(Settings.BUFFER, List.of(scenario.loads().get(0).buffer()))
          .build();
    }
    List<Double> rates =
        scenario.get(Settings.RATE).stream()
            .map(rate -> rate == NodeLoad.SATURATED ? rate : rounded(rate / highestRatePps * level))
            .toList();
    return scenario.toBuilder().set(Settings.RATE, rates).build();
  }

  /**
   * Walks from a level, in growing steps, to where a test changes, and then halves the gap.
   *
   * @param resolution the share of the level to which the answer is found, and the first step
   * @return the highest level that passed; empty if even the least does not
   */
  OptionalDouble highest(DoublePredicate passes, double start, double resolution) {
    double passing = Double.NaN;
    double failing = Double.NaN;
    double level = start;
    for (double step = resolution; ; step = Math.min(2 * step, 1)) {
      if (passes.test(level)) {
        passing = level;
      } else {
        failing = level;
      }
      if (passing == most || failing == least) {
        return failing == least ? OptionalDouble.empty() : OptionalDouble.of(most);
      }
      if (Double.isNaN(failing)) {
        level = Math.min(most, snapped(level * (1 + step), true));
      } else if (Double.isNaN(passing)) {
        level = Math.max(least, snapped(level / (1 + step), false));
      } else if (failing - passing > (kind == Kind.NODES ? 1 : 1.01 * resolution * passing)) {
        level = snapped((passing + failing) / 2, false);
      } else {
        return OptionalDouble.of(passing);
      }
    }
  }

  private double snapped(double level, boolean upward) {
    if (kind == Kind.RATE) {
      return rounded(level);
    }
    return upward ? Math.ceil(level) : Math.floor(level);
  }

  private static double rounded(double ratePps) {
    return Double.parseDouble(Numbers.format(ratePps, RATE_DIGITS));
  }

  private void requireLoad() {
    if (scenario.arrivals().isPresent()) {
      throw new BadInputException(
          scenario.placeOf(Settings.ARRIVALS).orElse(""),
          "arrivals from a file have no load to raise; give a rate instead");
    }
    String place = scenario.placeOf(Settings.RATE).orElse("");
    if (highestRatePps == 0) {
      throw new BadInputException(
          place, "silent and saturated nodes have no load to raise; give some node a rate");
    }
    if (kind == Kind.NODES && !scenario.hasAlikeNodes()) {
      throw new BadInputException(
          place, "to find the most nodes, give them all one rate and one buffer");
    }
  }
}
