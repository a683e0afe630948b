package sdar.saturation;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;

/**
 * Whether infinite queues under SDAR stay bounded, by their load alone.
 *
 * @param loadPps Σλ
 * @param stableBelowPps the least Θsat,n, under which the paper's theorem proves stability
 * @param unstableAbovePps Θsat,M if the rates are equal, or else the greatest Θsat,n
 */
public record Stability(double loadPps, double stableBelowPps, double unstableAbovePps)
    implements Serializable {

  /** What the load proves. */
  public enum Verdict {
    STABLE,
    UNSTABLE,
    NOT_DECIDED
  }

  /**
   * Empty unless the nodes differ only in their rates, and all with traffic have Poisson arrivals
   * and an infinite buffer.
   */
  public static Optional<Stability> of(Scenario scenario) {
    return of(scenario, nodes -> Saturation.of(nodes, scenario.backoff(), scenario.slots()));
  }

  /** The same, from the scenario's {@link Saturation#upTo} that is already at hand. Not API. */
  public static Optional<Stability> of(Scenario scenario, List<Saturation> saturation) {
    return of(scenario, nodes -> saturation.get(nodes - 1));
  }

  private static Optional<Stability> of(Scenario scenario, IntFunction<Saturation> saturation) {
    List<NodeLoad> active = scenario.loads().stream().filter(load -> load.ratePps() > 0).toList();
    if (!scenario.isPlain()
        || !scenario.hasPoissonTraffic()
        || active.isEmpty()
        || active.stream().anyMatch(load -> load.isSaturated() || !load.isUnbounded())) {
      return Optional.empty();
    }
    DoubleSummaryStatistics throughputs =
        IntStream.rangeClosed(1, active.size())
            .mapToDouble(nodes -> saturation.apply(nodes).cellThroughputPps())
            .summaryStatistics();
    boolean equalRates = active.stream().distinct().count() == 1;
    return Optional.of(
        new Stability(
            active.stream().mapToDouble(NodeLoad::ratePps).sum(),
            throughputs.getMin(),
            equalRates
                ? saturation.apply(active.size()).cellThroughputPps()
                : throughputs.getMax()));
  }

  /** Where the load stands against the two bounds. */
  public Verdict verdict() {
    if (loadPps < stableBelowPps) {
      return Verdict.STABLE;
    }
    return loadPps > unstableAbovePps ? Verdict.UNSTABLE : Verdict.NOT_DECIDED;
  }

  /** The share of the proven capacity that the load leaves free; negative if it is above it. */
  public double margin() {
    return 1 - loadPps / stableBelowPps;
  }
}
