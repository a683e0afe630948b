package sdar.simulation;

import java.util.Optional;
import java.util.stream.Stream;
import sdar.measure.Measure;
import sdar.scenario.Numbers;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** Decides how long a run must be for the precision that is asked. */
final class StoppingRule {
  /** Half-widths are noisy themselves, so aim a little past the length that they suggest. */
  private static final double MARGIN = 1.3;

  private static final double LEAST_GROWTH = 2;
  private static final double MOST_GROWTH = 50;

  /** With fewer, the intervals are themselves not to be trusted. */
  private static final int LEAST_PACKETS = 100;

  private StoppingRule() {}

  static boolean isAsked(Scenario scenario) {
    return scenario.find(Settings.PRECISION).isPresent() && scenario.arrivals().isEmpty();
  }

  /** The seconds to try next; empty if the result is precise enough, or the cap is reached. */
  static Optional<Double> longerRun(SimulationResult result) {
    Scenario scenario = result.scenario();
    double excess = reached(result) / scenario.get(Settings.PRECISION);
    double seconds = scenario.get(Settings.SECONDS);
    double cap = scenario.get(Settings.MAX_SECONDS);
    if (excess <= 1 || seconds >= cap) {
      return Optional.empty();
    }
    double growth = Math.min(MOST_GROWTH, Math.max(LEAST_GROWTH, MARGIN * excess * excess));
    return Optional.of(Math.min(cap, Double.parseDouble(Numbers.format(seconds * growth, 2))));
  }

  /** A note, if the result is less precise than was asked. */
  static Optional<String> shortfall(SimulationResult result) {
    Scenario scenario = result.scenario();
    double reached = reached(result);
    if (reached <= scenario.get(Settings.PRECISION)) {
      return Optional.empty();
    }
    return Optional.of(
        "The precision of %s was not reached in %s s (%s); raise max_seconds."
            .formatted(
                scenario.text(Settings.PRECISION),
                scenario.text(Settings.SECONDS),
                Double.isFinite(reached)
                    ? "it is " + Numbers.format(reached, 2)
                    : "too few packets were delivered"));
  }

  /** The wider relative half-width of the cell's throughput and, if it has one, mean delay. */
  private static double reached(SimulationResult result) {
    if (result.cell().measured().delivered() < LEAST_PACKETS) {
      boolean silent = result.scenario().loads().stream().allMatch(load -> load.ratePps() == 0);
      return silent ? 0 : Double.POSITIVE_INFINITY;
    }
    return Stream.of(Measure.THROUGHPUT, Measure.MEAN_DELAY)
        .flatMap(measure -> result.cell().measures().find(measure).stream())
        .mapToDouble(e -> e.hasInterval() ? e.halfWidth() / e.value() : Double.POSITIVE_INFINITY)
        .max()
        .orElseThrow();
  }
}
