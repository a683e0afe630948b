package sdar.simulation;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import sdar.measure.Counts;
import sdar.measure.DelayHistogram;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.measure.Outcome;
import sdar.measure.RatioEstimator;
import sdar.measure.Totals;
import sdar.scenario.Nanos;

/** The samples of one row of a result, a node or the cell, and the estimates that they give. */
final class RowStatistics implements Serializable {
  private final int nodes;
  private final int queues;
  private final Map<Measure, RatioEstimator> ratios = new EnumMap<>(Measure.class);
  private final DelayHistogram delays;
  private Totals measured = Totals.NONE;
  private Counts counts = Counts.NONE;

  /**
   * An empty tally.
   *
   * @param nodes how many nodes the row covers
   * @param queues how many of them are not saturated, and so have a delay, a length and blocking
   */
  RowStatistics(int nodes, int queues, int nodesInCell) {
    this.nodes = nodes;
    this.queues = queues;
    this.delays = new DelayHistogram(nodesInCell);
  }

  /** Adds a batch or a replication: the sums of all its nodes, and of the unsaturated ones. */
  void addSample(Totals all, Totals queued, long nanos) {
    double seconds = Nanos.toSeconds(nanos);
    double perSecond = Nanos.PER_SECOND;
    measured = measured.plus(all);
    add(Measure.COLLISION_PROBABILITY, (double) all.failed(), (double) all.attempts());
    add(Measure.THROUGHPUT, (double) all.delivered(), nodes * seconds);
    add(Measure.MEAN_SERVICE, all.serviceNanos() / perSecond, (double) all.departed());
    add(Measure.DISCARD_PROBABILITY, (double) all.discarded(), (double) all.departed());
    add(Measure.MEAN_DELAY, queued.delayNanos() / perSecond, (double) queued.delivered());
    add(Measure.MEAN_QUEUE, queued.queueNanos() / perSecond, queues * seconds);
    add(Measure.BLOCKING_PROBABILITY, (double) queued.blocked(), (double) queued.arrived());
  }

  /** Adds what one node holds at the end of a replication. */
  void addEnd(Counts nodeCounts, DelayHistogram nodeDelays) {
    counts = counts.plus(nodeCounts);
    delays.addAll(nodeDelays);
  }

  /** The estimates, less those that an unstable or an untimed backlog leaves without meaning. */
  Outcome outcome(StudentT student, boolean unstable, boolean untimed) {
    Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
    ratios.forEach(
        (measure, ratio) -> {
          if (ratio.exists()) {
            estimates.put(measure, student.estimate(ratio));
          }
        });
    if (unstable) {
      estimates.remove(Measure.MEAN_QUEUE);
    }
    if (unstable || untimed || delays.isEmpty()) {
      estimates.remove(Measure.MEAN_DELAY);
    } else {
      estimates.put(Measure.P95_DELAY, percentile(0.95));
      estimates.put(Measure.P99_DELAY, percentile(0.99));
    }
    return new Outcome(new Measures(estimates), counts, measured, unstable);
  }

  private Estimate percentile(double share) {
    return Estimate.of(delays.quantileNanos(share) / Nanos.PER_SECOND);
  }

  private void add(Measure measure, double top, double bottom) {
    ratios.computeIfAbsent(measure, unused -> new RatioEstimator()).add(top, bottom);
  }
}
