package sdar.simulation.estimation;

import static sdar.measure.Measure.AIRTIME_SHARE;
import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.COLLISION_PROBABILITY;
import static sdar.measure.Measure.DELAY_STD;
import static sdar.measure.Measure.DISCARD_PROBABILITY;
import static sdar.measure.Measure.FAILURE_PROBABILITY;
import static sdar.measure.Measure.LOSS_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.MEAN_QUEUE;
import static sdar.measure.Measure.MEAN_SERVICE;
import static sdar.measure.Measure.P50_DELAY;
import static sdar.measure.Measure.P95_DELAY;
import static sdar.measure.Measure.P999_DELAY;
import static sdar.measure.Measure.P99_DELAY;
import static sdar.measure.Measure.PACKETS_PER_AGGREGATE;
import static sdar.measure.Measure.THROUGHPUT;
import static sdar.measure.Measure.THROUGHPUT_MBPS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import sdar.measure.Bounds;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.delay.DelayHistogram;
import sdar.measure.sums.Ratio;
import sdar.scenario.Nanos;
import sdar.simulation.sampling.RowSamples;
import sdar.simulation.sampling.SampledDelays;

/**
 * The estimates of one row, with their 95% intervals.
 *
 * <p>A queue's measures are skewed: a run that missed the long busy periods has too low a mean, too
 * small a standard error, and samples that hide the skew. So an interval allows for the greater of
 * the samples' skewness and a multiple of the relative standard error. The multiples were measured
 * over many runs of light, bursty and nearly saturated cells; docs/statistics.md has the coverage.
 */
final class RowEstimator {
  // An estimator's skewness over its relative standard error.
  private static final double SKEW_OF_DELAY = 10;
  private static final double SKEW_OF_QUEUE = 6;
  private static final double SKEW_OF_TAIL_SHARE = 5;
  private static final double SKEW_OF_COUNTS = 2;

  /** With so many events to expect, a run sees none 1 time in 40. */
  private static final double UNSEEN_EVENTS = 3.7;

  /** Collisions, blocking and discards come a few at a time. */
  private static final double EVENTS_IN_A_BURST = 3;

  /** A percentile has no interval with fewer delays above it than this. */
  private static final int FEWEST_IN_TAIL = 5;

  /** Nor does its interval hold if the share above it has a greater relative error than this. */
  private static final double MOST_TAIL_ERROR = 0.3;

  /** How many times that error grows, at least, in a tail that holds a tenth as many delays. */
  private static final double TAIL_ERROR_PER_DECADE = 2.2;

  private static final double PER_SECOND = Nanos.PER_SECOND;

  private final RowSamples row;
  private final RowTraits traits;
  private final StudentT student;

  RowEstimator(RowSamples row, RowTraits traits, StudentT student) {
    this.row = row;
    this.traits = traits;
    this.student = student;
  }

  /** The measures that exist even if the backlog grows without bound. */
  Map<Measure, Estimate> ratesAndProbabilities() {
    Map<Measure, Estimate> into = new EnumMap<>(Measure.class);
    List.of(THROUGHPUT, THROUGHPUT_MBPS, AIRTIME_SHARE).forEach(rate -> putRate(into, rate));
    if (traits.isFlow()) {
      putRate(into, Measure.GOODPUT_MBPS);
      putMean(into, Measure.MEAN_RTT, SKEW_OF_QUEUE);
      putTime(into, Measure.MEAN_TRANSFER, SKEW_OF_DELAY);
      if (!row.total().hasSaturatedFlows() && !traits.isEndless()) {
        putRate(into, Measure.OFFERED_MBPS);
      }
    }
    putTime(into, MEAN_SERVICE, SKEW_OF_COUNTS);
    putMean(into, PACKETS_PER_AGGREGATE, SKEW_OF_COUNTS);
    List.of(
            COLLISION_PROBABILITY,
            FAILURE_PROBABILITY,
            DISCARD_PROBABILITY,
            BLOCKING_PROBABILITY,
            LOSS_PROBABILITY)
        .forEach(probability -> putProbability(into, probability));
    return into;
  }

  Map<Measure, Estimate> queueLength() {
    Map<Measure, Estimate> into = new EnumMap<>(Measure.class);
    putMean(into, MEAN_QUEUE, SKEW_OF_QUEUE);
    return into;
  }

  /**
   * The measures of delay; none if no packet was timed.
   *
   * @param warnsOfP99 whether a doubtful interval of the 99th percentile gets a note, and so stays
   */
  Map<Measure, Estimate> delays(boolean warnsOfP99) {
    Map<Measure, Estimate> into = new EnumMap<>(Measure.class);
    if (row.delays().isEmpty() || !meanDelay().exists()) {
      return into;
    }
    putTime(into, MEAN_DELAY, SKEW_OF_DELAY);
    into.put(P50_DELAY, percentile(row.atMac(), 0.5, false));
    into.put(P95_DELAY, percentile(row.atMac(), 0.95, false));
    into.put(P99_DELAY, percentile(row.atMac(), 0.99, warnsOfP99));
    into.put(P999_DELAY, percentile(row.atMac(), 0.999, false));
    into.put(DELAY_STD, Estimate.of(row.delays().standardDeviationNanos() / PER_SECOND));
    if (traits.isFlow() && !row.inOrder().pooled().isEmpty()) {
      putTime(into, Measure.MEAN_IN_ORDER_DELAY, SKEW_OF_DELAY);
      into.put(Measure.P99_IN_ORDER_DELAY, percentile(row.inOrder(), 0.99, warnsOfP99));
    }
    return into;
  }

  RatioEstimate meanDelay() {
    return ratio(MEAN_DELAY);
  }

  /** The relative standard error of the share of delays above a percentile; NaN for too few. */
  static double tailError(SampledDelays delays, double share) {
    double tailShare = 1 - share;
    if (tailShare * (double) delays.pooled().count() < FEWEST_IN_TAIL) {
      return Double.NaN;
    }
    // A run that missed the long busy periods shows it least in its far tail, so look further in.
    double nearer =
        tailShare < 0.02 ? TAIL_ERROR_PER_DECADE * measuredError(delays, 10 * tailShare) : 0;
    return Math.max(measuredError(delays, tailShare), nearer);
  }

  private static double measuredError(SampledDelays delays, double tailShare) {
    double designEffect = delays.tails().designEffect(delays.pooled(), tailShare);
    return Math.sqrt(
        designEffect * (1 - tailShare) / (tailShare * (double) delays.pooled().count()));
  }

  /** Woodruff's interval: that of the share above the percentile, read back through the CDF. */
  private Estimate percentile(SampledDelays sampled, double share, boolean evenIfDoubtful) {
    DelayHistogram delays = sampled.pooled();
    double value = delays.quantileNanos(share);
    double error = tailError(sampled, share);
    if (Double.isNaN(error) || (error > MOST_TAIL_ERROR && !evenIfDoubtful)) {
      return Estimate.of(value / PER_SECOND);
    }
    Bounds nanos = boundsNanos(delays, share, error);
    double longerSide = Math.max(nanos.high() - value, value - nanos.low());
    return estimate(value / PER_SECOND, (longerSide + delays.resolution() * value) / PER_SECOND);
  }

  private Bounds boundsNanos(DelayHistogram delays, double share, double error) {
    Bounds tail = shareBounds(1 - share, error);
    return new Bounds(delays.quantileNanos(1 - tail.high()), delays.quantileNanos(1 - tail.low()));
  }

  private Bounds shareBounds(double tailShare, double error) {
    return new Bounds(
        tailShare / (1 + student.quantile(SKEW_OF_TAIL_SHARE * error) * error),
        tailShare * (1 + student.quantile() * error));
  }

  /** Where the percentiles lie that a limit can be set on. The row must have delays. */
  Map<Measure, Bounds> percentileBounds() {
    return Map.of(
        P95_DELAY,
        bounds(row.atMac(), 0.95),
        P99_DELAY,
        bounds(row.atMac(), 0.99),
        Measure.P99_IN_ORDER_DELAY,
        bounds(row.inOrder(), 0.99));
  }

  private Bounds bounds(SampledDelays sampled, double share) {
    double error = tailError(sampled, share);
    if (Double.isNaN(error)) {
      return Bounds.UNKNOWN;
    }
    Bounds nanos = boundsNanos(sampled.pooled(), share, error);
    return new Bounds(nanos.low() / PER_SECOND, nanos.high() / PER_SECOND);
  }

  /**
   * The score of a call, with what the errors of its loss and its late share make of it.
   *
   * @param allLate whether its queue grows without bound, or delivers nothing
   */
  Estimate mos(Estimate loss, boolean allLate) {
    if (allLate) {
      return Estimate.of(CallQuality.withBestWait(loss.value(), wait -> 1));
    }
    DelayHistogram delays = row.inOrder().pooled();
    DoubleUnaryOperator late =
        wait -> (double) delays.countAbove(wait * 1e6) / (double) delays.count();
    double value = CallQuality.withBestWait(loss.value(), late);
    double worst =
        CallQuality.withBestWait(
            Math.min(1, loss.value() + loss.halfWidth()),
            wait -> lateBounds(late.applyAsDouble(wait)).high());
    double best =
        CallQuality.withBestWait(
            Math.max(0, loss.value() - loss.halfWidth()),
            wait -> lateBounds(late.applyAsDouble(wait)).low());
    return estimate(value, Math.max(value - worst, best - value));
  }

  private Bounds lateBounds(double share) {
    if (share == 0 || share == 1) {
      return new Bounds(share, share);
    }
    Bounds bounds = shareBounds(share, measuredError(row.inOrder(), share));
    return new Bounds(bounds.low(), Math.min(1, bounds.high()));
  }

  /** An amount over time. If a row with traffic saw none of it, nothing says how much it has. */
  private void putRate(Map<Measure, Estimate> into, Measure measure) {
    putMean(into, measure, SKEW_OF_COUNTS);
    if (traits.hasTraffic()) {
      into.computeIfPresent(measure, (same, rate) -> rate.value() == 0 ? Estimate.of(0) : rate);
    }
  }

  private void putMean(Map<Measure, Estimate> into, Measure measure, double skewPerError) {
    RatioEstimate mean = ratio(measure);
    if (mean.exists()) {
      into.put(measure, estimate(mean.value(), halfWidth(mean, skewPerError)));
    }
  }

  /** A mean over packets. Where all took the same time, a few more might have taken twice that. */
  private void putTime(Map<Measure, Estimate> into, Measure measure, double skewPerError) {
    RatioEstimate mean = ratio(measure);
    if (mean.exists()) {
      double unseen = UNSEEN_EVENTS * mean.value() / mean.bottom();
      into.put(measure, estimate(mean.value(), Math.max(halfWidth(mean, skewPerError), unseen)));
    }
  }

  /** Samples with few events or none show no spread, so allow for a burst that the run missed. */
  private void putProbability(Map<Measure, Estimate> into, Measure measure) {
    RatioEstimate ratio = ratio(measure);
    if (!ratio.exists()) {
      return;
    }
    // A packet can be lost in the measured time though it arrived before.
    double value = Math.min(1, ratio.value());
    double unseen =
        traits.impossible().contains(measure)
            ? 0
            : UNSEEN_EVENTS * EVENTS_IN_A_BURST / ratio.bottom();
    // Collisions follow the number of busy queues, and are as skewed.
    boolean ofAttempts = measure == COLLISION_PROBABILITY || measure == FAILURE_PROBABILITY;
    double halfWidth =
        Math.max(halfWidth(ratio, ofAttempts ? SKEW_OF_QUEUE : SKEW_OF_COUNTS), unseen);
    into.put(measure, estimate(value, Math.min(halfWidth, Math.max(value, 1 - value))));
  }

  private double halfWidth(RatioEstimate ratio, double skewPerError) {
    double skewness = Math.max(ratio.skewness(), skewPerError * ratio.relativeError());
    return student.quantile(skewness) * ratio.standardError();
  }

  private Estimate estimate(double value, double halfWidth) {
    return new Estimate(value, halfWidth, student.degreesOfFreedom());
  }

  private RatioEstimate ratio(Measure measure) {
    Ratio ratio = Ratio.of(measure);
    return RatioEstimate.of(row.samples(), ratio.top(), ratio.bottom());
  }
}
