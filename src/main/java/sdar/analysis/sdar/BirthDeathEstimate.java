package sdar.analysis.sdar;

import java.util.function.IntToDoubleFunction;

/**
 * A quick estimate of where one end of a cell settles, which sizes the chains before any is solved.
 * It takes each queue as M/M/1/K at a contender's share of the channel, and the number of non-empty
 * queues as a birth-and-death chain. No result is taken from it.
 */
final class BirthDeathEstimate {
  private static final double LOG_NEGLIGIBLE = StrictMath.log(TaggedQueue.NEGLIGIBLE_EDGE);

  private final CoupledQueues queues;
  private final int count;
  private final double loadFactor;

  // The range of the number of non-empty queues, and sums over it by weight.
  private final int fewest;
  private final int most;
  private double busy;
  private double shares;
  private double squaredShares;

  private BirthDeathEstimate(CoupledQueues queues, boolean congested, double loadFactor) {
    this.queues = queues;
    this.loadFactor = loadFactor;
    count = queues.count();
    int peak = congested ? highestPeak() : lowestPeak();
    weigh(peak, 1);
    most = walk(peak, 1, count, this::logOddsUp);
    fewest = walk(peak, -1, 0, n -> -logOddsUp(n - 1));
  }

  static BirthDeathEstimate light(CoupledQueues queues) {
    return new BirthDeathEstimate(queues, false, 1);
  }

  static BirthDeathEstimate congested(CoupledQueues queues) {
    return new BirthDeathEstimate(queues, true, 1);
  }

  /** The congested end under a load that is raised by more than the estimate's error. */
  static BirthDeathEstimate worst(CoupledQueues queues) {
    return new BirthDeathEstimate(queues, true, margin(queues));
  }

  /** The light end under a load that is lowered as much. */
  static BirthDeathEstimate best(CoupledQueues queues) {
    return new BirthDeathEstimate(queues, false, 1 / margin(queues));
  }

  private static double margin(CoupledQueues queues) {
    return 1.02 + 1 / Math.sqrt(queues.count());
  }

  /** The fewest non-empty queues that are likely enough to matter. */
  int fewest() {
    return fewest;
  }

  int most() {
    return most;
  }

  /** Whether a group is fed faster than it is served. */
  boolean floods(QueueGroup group) {
    return logLoad(group, sharePps()) >= 0;
  }

  /** About the places that a queue uses: from empty upward, or if it floods, from full downward. */
  int places(QueueGroup group) {
    // A load that lies within the share's spread of 1 may well be further from it.
    double square = sharePps() * sharePps();
    double spread = square > 0 ? Math.sqrt(Math.max(0, squaredShares / busy / square - 1)) : 0;
    return group.placesFor(Math.max(Math.abs(logLoad(group, sharePps())), spread / 4));
  }

  /** About the most packets that a queue holds. */
  int longest(QueueGroup group) {
    return floods(group) ? group.buffer() : places(group);
  }

  double busyProbability(QueueGroup group) {
    return busyProbability(group, sharePps());
  }

  /** The chance that a non-empty queue holds one packet. */
  double emptyingProbability(QueueGroup group) {
    double lengths = (double) group.buffer() + queues.placesFreedEarly();
    return firstOfGeometric(logLoad(group, sharePps()), lengths);
  }

  /** The mean rate at which a non-empty queue is served. */
  private double sharePps() {
    return shares / busy;
  }

  private int lowestPeak() {
    int n = 0;
    while (n < count && logOddsUp(n) > 0) {
      n = Math.max(n + 1, (int) meanBusy(n + 1));
    }
    return n;
  }

  private int highestPeak() {
    int n = count;
    while (n > 0 && logOddsUp(n - 1) < 0) {
      n = Math.min(n - 1, (int) meanBusy(n) + 1);
    }
    return n;
  }

  /** Goes down from the peak until the weight is negligible, or rises toward another peak. */
  private int walk(int peak, int step, int end, IntToDoubleFunction logOdds) {
    int n = peak;
    for (double logWeight = 0; n != end && logWeight > LOG_NEGLIGIBLE; n += step) {
      double change = logOdds.applyAsDouble(n);
      if (change > 0) {
        break;
      }
      logWeight += change;
      weigh(n + step, StrictMath.exp(logWeight));
    }
    return n;
  }

  private void weigh(int n, double weight) {
    if (n > 0) {
      double weighted = n * Math.max(weight, Double.MIN_NORMAL);
      busy += weighted;
      shares += weighted * shareAt(n);
      squaredShares += weighted * shareAt(n) * shareAt(n);
    }
  }

  /** The logarithm of how much likelier n + 1 non-empty queues are than n. */
  private double logOddsUp(int n) {
    double mean = meanBusy(n + 1);
    return StrictMath.log((count - n) / (n + 1.0) * mean / Math.max(0, count - mean));
  }

  /** How many queues would be non-empty, if each were always served as one of n. */
  private double meanBusy(int n) {
    double sharePps = shareAt(n);
    return queues.groups().stream()
        .mapToDouble(group -> group.nodes() * busyProbability(group, sharePps))
        .sum();
  }

  private double shareAt(int n) {
    int contenders = queues.saturated() + n;
    return queues.slotOdds().saturation().get(contenders - 1).cellThroughputPps() / contenders;
  }

  private double busyProbability(QueueGroup group, double sharePps) {
    double lengths = group.buffer() + 1.0 + queues.placesFreedEarly();
    return Math.max(Double.MIN_NORMAL, 1 - firstOfGeometric(logLoad(group, sharePps), lengths));
  }

  private double logLoad(QueueGroup group, double sharePps) {
    return StrictMath.log(Math.min(loadFactor * group.ratePps() / sharePps, 1e100));
  }

  /** The first term's share of a geometric series. */
  private static double firstOfGeometric(double logRatio, double terms) {
    return logRatio == 0
        ? 1 / terms
        : StrictMath.expm1(logRatio) / StrictMath.expm1(terms * logRatio);
  }
}
