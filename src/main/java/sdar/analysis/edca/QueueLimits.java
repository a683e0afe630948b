package sdar.analysis.edca;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sdar.analysis.solving.CoverageGap;
import sdar.analysis.solving.QueueRates;
import sdar.numeric.Binomial;
import sdar.scenario.Scenario;

/**
 * Finds the {@link CoverageGap}s of one kind of queue. Each bound is where simulations part from
 * the model.
 */
final class QueueLimits {
  /** The share by which step 5 may change a length. */
  static final double MOST_SWING = 1 / 3.0;

  // A steep delay does not hold beside saturated queues whose long waits have many failures.
  private static final double MOST_STEEPNESS_BESIDE_SATURATED = 0.05;
  private static final double MANY_FAILURES = 6;

  private static final double MOST_DISCARDS = 0.02;
  private static final double LONGEST_WAIT_SECONDS = 1;

  /** How long the wait may be that an arrival falls into, on average. */
  private static final double LONG_SHARE_OF_LIFETIME = 0.25;

  /** A queue that delivers less of its load, and that late, drops many packets for their age. */
  private static final double MOSTLY_DELIVERED = 0.85;

  private static final double LATE_SHARE_OF_LIFETIME = 0.2;

  // A queue that yields more, and has a steeper delay, lives on the others' idle spells.
  private static final double MOST_SLOTS_YIELDED = 1;
  private static final double MOST_STEEPNESS = 0.018;

  /** A queue for several receivers may aggregate or lose more than this, but not both. */
  private static final double MOST_ERRORS = 0.15;

  /** The share of time that makes a queue one of the heavy ones. */
  private static final double HEAVY = 0.15;

  // The squared coefficient of variation of the exchanges, in a cell that is at least so busy.
  // Stations with small windows collide after a long exchange, and so bear less.
  private static final double MOST_VARIATION = 0.5;
  private static final double MOST_VARIATION_FOR_SMALL_WINDOWS = 0.3;
  private static final double QUIET_CELL = 0.25;

  /** With smaller aggregates, a queue clears a pile one packet at a time. */
  private static final double FEW_PACKETS = 1.25;

  /**
   * The share of time that queues with no prediction may take, if the delays of others are to hold.
   */
  private static final double MOST_UNKNOWN_AIRTIME = 0.25;

  private final SolvedQueue queue;
  private final QueueKind kind;
  private final QueueRates rates;
  private final List<SolvedQueue> cell;

  /** For one of a cell's kinds. */
  QueueLimits(SolvedQueue queue, List<SolvedQueue> cell) {
    this.queue = queue;
    this.cell = cell;
    kind = queue.kind();
    rates = queue.rates();
  }

  List<CoverageGap> gaps() {
    if (starves()) {
      return List.of(CoverageGap.EXPIRY);
    }
    if (discards()) {
      return List.of(CoverageGap.DISCARDS);
    }
    List<CoverageGap> gaps = new ArrayList<>();
    if (!kind.isSaturated()) {
      ofBacklog().ifPresent(gaps::add);
    }
    if (kind.flowsOf(Scenario.PERIODIC).findAny().isPresent()) {
      gaps.add(CoverageGap.PERIODIC);
    }
    return gaps;
  }

  private Optional<CoverageGap> ofBacklog() {
    Moments waits = queue.steady().waits();
    if (queue.isOverloaded()) {
      return Optional.of(CoverageGap.OVERLOAD);
    } else if (swings()) {
      return Optional.of(CoverageGap.SWINGS);
    } else if (waits.second() > waits.first() * kind.lifetimeSeconds() * LONG_SHARE_OF_LIFETIME) {
      return Optional.of(CoverageGap.LONG_WAITS);
    } else if (yieldsToBusyQueues() || hasOneRival()) {
      return Optional.of(CoverageGap.OTHERS_DRAIN);
    } else if (retriesAggregates()) {
      return Optional.of(CoverageGap.MANY_RETRIES);
    } else if (isBesideStarvedQueues()) {
      return Optional.of(CoverageGap.BESIDE_EXPIRY);
    } else if (hasUnlikeExchanges()) {
      return Optional.of(CoverageGap.UNLIKE_FRAMES);
    }
    return Optional.empty();
  }

  /**
   * A saturated queue holds a full aggregate for each receiver, and all of that must leave in time.
   */
  private boolean starves() {
    double lifetime = kind.lifetimeSeconds();
    double held =
        kind.links().stream().mapToDouble(link -> link.count() * link.mostPackets()).sum();
    return queue.steady().waits().mean() > Math.min(lifetime / 2, LONGEST_WAIT_SECONDS)
        || (kind.isSaturated()
            ? !(held < rates.delivered() * lifetime / 2)
            : rates.delivered() < MOSTLY_DELIVERED * kind.ratePps()
                && rates.length() > rates.delivered() * lifetime * LATE_SHARE_OF_LIFETIME);
  }

  /** Packets are taken to fail independently. A lone one of a saturated queue is just replaced. */
  private boolean discards() {
    for (ReceiverLink link : kind.links()) {
      int attempts =
          link.window() > 0
              ? kind.profile().blockAckAttempts()
              : kind.profile().backoff().attempts();
      double fails = 1 - (1 - queue.collidedShare()) * (1 - link.error());
      boolean matters = !kind.isSaturated() || link.window() > 0 || kind.links().size() > 1;
      if (matters && Binomial.power(fails, attempts) > MOST_DISCARDS) {
        return true;
      }
    }
    return false;
  }

  /** Step 5 has no swings from saturated queues, whose windows stay wide or narrow for long. */
  private boolean swings() {
    boolean cutShort =
        kind.places() < kind.profile().buffer()
            && queue.steady().nearlyFull() > SolvedQueue.MOST_LOSS;
    double steady = queue.steady().rates().length();
    boolean swingsWithWindows =
        !kind.aggregates()
            && queue.steepness() > MOST_STEEPNESS_BESIDE_SATURATED
            && cell.stream()
                .anyMatch(
                    other ->
                        other.kind().isSaturated()
                            && other.steady().failuresOfLongWaits() > MANY_FAILURES);
    return cutShort || swingsWithWindows || Math.abs(rates.length() - steady) > MOST_SWING * steady;
  }

  /**
   * Step 2 has the others as busy late in a long backoff as at its start, and in any round as in
   * the last. That matters to a queue that mostly counts only while they are empty.
   */
  private boolean yieldsToBusyQueues() {
    double slotsYielded =
        unsaturated()
            .mapToDouble(
                other ->
                    other.airtime()
                        * Math.max(0, kind.profile().aifsn() - other.kind().profile().aifsn()))
            .sum();
    return slotsYielded > MOST_SLOTS_YIELDED
        && queue.steepness() > MOST_STEEPNESS
        && queue.steady().failuresOfLongWaits() > 0.5;
  }

  /** Likewise for two heavy queues: while one backs off, the other has the medium and drains. */
  private boolean hasOneRival() {
    int heavy =
        unsaturated()
            .filter(
                other ->
                    other.rates().airtime() > HEAVY
                        && other.kind().profile().aifsn() == kind.profile().aifsn())
            .mapToInt(other -> other.kind().count())
            .sum();
    return heavy == 2 && rates.airtime() > HEAVY && queue.steady().failuresOfLongWaits() > 2;
  }

  /**
   * Step 1 only estimates what a stalled window leaves queued. Beside a saturated queue the wait
   * outweighs that.
   */
  private boolean retriesAggregates() {
    return kind.receivers() > 1
        && kind.worstLink().error() > MOST_ERRORS
        && queue.meanAggregate() > FEW_PACKETS
        && noneIsSaturated();
  }

  private boolean isBesideStarvedQueues() {
    return cell.stream()
            .filter(other -> new QueueLimits(other, cell).starves())
            .mapToDouble(SolvedQueue::airtime)
            .sum()
        > MOST_UNKNOWN_AIRTIME;
  }

  /**
   * Step 2 also misses that a long exchange leaves packets at all other queues at once. Beside a
   * saturated queue, one more long round changes little.
   */
  private boolean hasUnlikeExchanges() {
    boolean collides =
        kind.atStations() && kind.hasSmallWindows() && queue.meanAggregate() < FEW_PACKETS;
    if ((kind.aggregates() && !collides) || !noneIsSaturated()) {
      return false;
    }
    Moments perSecond =
        cell.stream()
            .map(each -> each.kind().loneExchanges().times(each.kind().count()))
            .reduce(Moments.NEVER, Moments::plus);
    double most = collides ? MOST_VARIATION_FOR_SMALL_WINDOWS : MOST_VARIATION;
    return perSecond.first() > QUIET_CELL && perSecond.scale() > most * perSecond.mean();
  }

  private boolean noneIsSaturated() {
    return unsaturated().count() == cell.size();
  }

  private Stream<SolvedQueue> unsaturated() {
    return cell.stream().filter(each -> !each.kind().isSaturated());
  }
}
