package sdar.saturation;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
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

  /** Empty unless every node with traffic has Poisson arrivals and an infinite buffer. */
  public static Optional<Stability> of(Scenario scenario) {
    List<NodeLoad> active = scenario.loads().stream().filter(load -> load.ratePps() > 0).toList();
    if (!scenario.hasPoissonTraffic()
        || active.isEmpty()
        || active.stream().anyMatch(load -> load.isSaturated() || !load.isUnbounded())) {
      return Optional.empty();
    }
    DoubleSummaryStatistics throughputs =
        IntStream.rangeClosed(1, active.size())
            .mapToDouble(nodes -> throughput(nodes, scenario))
            .summaryStatistics();
    boolean equalRates = active.stream().distinct().count() == 1;
    return Optional.of(
        new Stability(
            active.stream().mapToDouble(NodeLoad::ratePps).sum(),
            throughputs.getMin(),
            equalRates ? throughput(active.size(), scenario) : throughputs.getMax()));
  }

  public Verdict verdict() {
    if (loadPps < stableBelowPps) {
      return Verdict.STABLE;
    }
    return loadPps > unstableAbovePps ? Verdict.UNSTABLE : Verdict.NOT_DECIDED;
  }

  private static double throughput(int nodes, Scenario scenario) {
    return Saturation.of(nodes, scenario.backoff(), scenario.slots()).cellThroughputPps();
  }
}
