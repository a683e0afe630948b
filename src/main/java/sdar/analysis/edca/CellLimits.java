package sdar.analysis.edca;

import java.util.List;
import java.util.Optional;
import sdar.analysis.solving.CoverageGap;
import sdar.scenario.Scenario;

/**
 * Finds the {@link CoverageGap}s that leave a whole cell without a prediction. Each bound is where
 * simulations part from the model.
 */
final class CellLimits {
  private static final int LEAST_WINDOW = 4;
  private static final double MOST_ERRORS = 0.2;
  private static final double MOST_SLOTS_AFTER_ERRORS = 2;
  private static final int CROWD = 8;
  private static final double MOST_ERRORS_OF_A_CROWD = 0.15;

  /** The share of time that one periodic flow's lone exchanges may take. */
  private static final double MOST_PERIODIC_SHARE = 0.05;

  private static final double CROWDED_SHARE = 1 / 3.0;
  private static final double MOST_COLLIDED_ACCESSES = 0.7;

  private static final double MOST_SKIPPED_OF_A_TXOP = 0.05;

  private CellLimits() {}

  /** The gap that a queue's traffic alone shows, so that there is no need to solve. */
  static Optional<CoverageGap> ofTraffic(QueueKind kind) {
    if (kind.flows().stream().anyMatch(flow -> flow.isSaturated() != kind.isSaturated())) {
      return Optional.of(CoverageGap.SHARED_QUEUE);
    }
    if (kind.flowsOf(Scenario.ON_OFF).findAny().isPresent()) {
      return Optional.of(CoverageGap.ON_OFF);
    }
    if (isLossy(kind)) {
      return Optional.of(CoverageGap.LOSSY);
    }
    if (kind.window(0) < LEAST_WINDOW) {
      return Optional.of(CoverageGap.TINY_WINDOW);
    }
    if (kind.aggregates() && kind.links().stream().anyMatch(link -> link.mostPackets() == 1)) {
      return Optional.of(CoverageGap.MIXED_QUEUE);
    }
    return kind.flowsOf(Scenario.PERIODIC)
            .anyMatch(flow -> flow.ratePps() * kind.longestLoneSeconds() > MOST_PERIODIC_SHARE)
        ? Optional.of(CoverageGap.FAST_PERIODIC)
        : Optional.empty();
  }

  /** The gap that the solution shows. */
  static Optional<CoverageGap> ofSolution(List<SolvedQueue> queues) {
    List<SolvedQueue> stations =
        queues.stream().filter(queue -> queue.kind().atStations()).toList();
    if (isCrowded(stations)) {
      return Optional.of(CoverageGap.CROWDED);
    }
    if (queues.stream().anyMatch(CellLimits::skipsLongPackets)) {
      return Optional.of(CoverageGap.UNEVEN_TXOPS);
    }
    boolean accessPointSends = stations.size() < queues.size();
    return accessPointSends
            && stations.stream().anyMatch(queue -> queue.kind().txopSeconds() > 0 && queue.isFull())
        ? Optional.of(CoverageGap.FULL_TXOPS)
        : Optional.empty();
  }

  /**
   * Step 1 has only the mean of the backoff after a loss that opens a TXOP, which grows with the
   * window.
   */
  private static boolean isLossy(QueueKind kind) {
    double error = kind.worstLink().error();
    if (kind.txopSeconds() == 0) {
      return error > MOST_ERRORS && kind.aggregates() && kind.receivers() > 1;
    }
    return error > (kind.count() >= CROWD ? MOST_ERRORS_OF_A_CROWD : MOST_ERRORS)
        || error * kind.window(0) > MOST_SLOTS_AFTER_ERRORS;
  }

  /**
   * Step 1 draws each packet's length anew, so it forgets the one that did not fit a TXOP. That one
   * is longer than the mean by the variance over the mean.
   */
  private static boolean skipsLongPackets(SolvedQueue queue) {
    QueueKind kind = queue.kind();
    return queue.isFull()
        && kind.txopSeconds() > 0
        && !kind.aggregates()
        && kind.loneExchanges().scale() > MOST_SKIPPED_OF_A_TXOP * kind.txopSeconds();
  }

  private static boolean isCrowded(List<SolvedQueue> stations) {
    int light = 0;
    double lightAirtime = 0;
    boolean lightCollides = false;
    for (SolvedQueue queue :
        stations.stream().filter(each -> each.kind().hasSmallWindows()).toList()) {
      if (queue.rates().collided() > MOST_COLLIDED_ACCESSES * queue.rates().accesses()) {
        return true;
      }
      if (!queue.kind().isSaturated()) {
        light += queue.kind().count();
        lightAirtime += queue.airtime();
        lightCollides |= queue.collidedShare() > CROWDED_SHARE;
      }
    }
    return light > 1 && (lightAirtime > CROWDED_SHARE || lightCollides);
  }
}
