package sdar.analysis.edca;

import java.util.List;
import java.util.stream.IntStream;
import sdar.analysis.solving.QueueRates;

/**
 * Step 5: queues grow long together, as a chance excess of arrivals at any of them slows them all.
 * The fixed point holds the load steady, and so misses that. Here the load that the queues feel
 * swings with some variance, and each result gains half of that times its curvature in the load.
 * The variance is that of a linear branching process near its capacity, and otherwise a heuristic.
 */
final class CommonSwings {
  /** Slopes and curvatures are taken between loads that are this share lower and higher. */
  static final double STEP = 0.02;

  private final List<QueueRates> steady;
  private final Sides settled;
  private final double variance;

  /** The rates of each kind at the lower and at the higher load. */
  record Sides(List<QueueRates> lower, List<QueueRates> higher) {

    QueueRates slope(int kind) {
      return higher.get(kind).plus(-1, lower.get(kind)).times(1 / (2 * STEP));
    }

    QueueRates curvature(int kind, QueueRates middle) {
      return higher.get(kind).plus(1, lower.get(kind)).plus(-2, middle).times(1 / (STEP * STEP));
    }
  }

  /**
   * From the rates of each kind at the cell's own load, and at two others.
   *
   * @param queues by kind, how many queues can swing: none of a saturated kind
   * @param settled the fixed points at the two other loads
   * @param frozen each queue at those loads, while the others behave as before
   */
  CommonSwings(int[] queues, List<QueueRates> steady, Sides settled, Sides frozen) {
    this.steady = steady;
    this.settled = settled;
    variance = IntStream.of(queues).sum() > 1 ? variance(queues, frozen) : 0;
  }

  /** Leaves the rates as they are. */
  static CommonSwings none(List<QueueRates> steady) {
    Sides flat = new Sides(steady, steady);
    return new CommonSwings(new int[steady.size()], steady, flat, flat);
  }

  /** A kind's rates, with the swings. */
  QueueRates corrected(int kind) {
    return steady.get(kind).plus(variance / 2, settled.curvature(kind, steady.get(kind)));
  }

  /** The derivative of a kind's rates by the factor of the load. */
  QueueRates slope(int kind) {
    return settled.slope(kind);
  }

  /** The backlog is counted in the airtime that it will take, so that all kinds add up. */
  private double variance(int[] queues, Sides frozen) {
    double growth = 0;
    double ownGrowth = 0;
    double load = 0;
    double loadVariance = 0;
    for (int kind = 0; kind < queues.length; kind++) {
      QueueRates rates = steady.get(kind);
      double perPacket = rates.airtime() / rates.delivered();
      growth += queues[kind] * perPacket * settled.slope(kind).length();
      ownGrowth += queues[kind] * perPacket * frozen.slope(kind).length();
      load += queues[kind] * rates.airtime();
      loadVariance += queues[kind] * rates.airtime() * perPacket;
    }
    // The share of the backlog's growth that the queues cause one another.
    double mutual = Math.max(0, 1 - ownGrowth / growth);
    return growth > 0 ? mutual * mutual * loadVariance / load / (2 * growth) : 0;
  }
}
