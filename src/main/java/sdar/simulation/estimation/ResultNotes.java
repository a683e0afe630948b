package sdar.simulation.estimation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.measure.Totals;
import sdar.saturation.attempt.SdarLimits;
import sdar.scenario.AccessCategory;
import sdar.scenario.Backoff;
import sdar.scenario.Phy;
import sdar.scenario.QueueProfile;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.scenario.text.NodePhrases;
import sdar.simulation.sampling.SamplePool;
import sdar.simulation.sampling.SamplingPlan;
import sdar.text.Numbers;

/** Tells the user why a measure is missing, or what shapes it that they may not expect. */
final class ResultNotes {
  /** From this share of expired packets on, a lifetime cuts into the highest percentile. */
  private static final double NOTABLE_EXPIRY = 0.001;

  /** The share of attempts in which a full buffer must have cut the aggregate short. */
  private static final double NOTABLE_BUFFER_BOUND = 0.05;

  /** A single node's interval of the mean delay needs so many packets, and so small an error. */
  private static final int FEWEST_PACKETS = 30;

  private static final double MOST_DELAY_ERROR = 0.15;

  /** From so many stations, and so high a collision probability, OFDMA is worth a mention. */
  private static final int MANY_STATIONS = 8;

  private static final double OFTEN_COLLIDING = 0.15;

  private final SamplePool pool;
  private final SamplingPlan plan;
  private final Scenario scenario;
  private final UnstableQueues unstable;
  private final boolean finiteHorizon;

  // Sets of queues, by their numbers.
  private final BitSet saturated = new BitSet();
  private final BitSet undelivered = new BitSet();
  private final BitSet expiring = new BitSet();
  private final BitSet bufferBound = new BitSet();
  private final BitSet sparse = new BitSet();

  private Totals ofExpiring = Totals.NONE;
  private Totals ofBufferBound = Totals.NONE;
  private final DoubleSummaryStatistics growthForSparse = new DoubleSummaryStatistics();

  ResultNotes(SamplePool pool, UnstableQueues unstable, boolean finiteHorizon) {
    this.pool = pool;
    this.plan = pool.plan();
    this.scenario = plan.scenario();
    this.unstable = unstable;
    this.finiteHorizon = finiteHorizon;
  }

  /** Looks at a node's row. Only those of a single queue count, as the others pool these. */
  void seeNodeRow(int row, RowTraits traits, Outcome outcome, RatioEstimate meanDelay) {
    if (plan.queuesOf(row).length != 1) {
      return;
    }
    int queue = plan.queuesOf(row)[0];
    Totals sums = outcome.measured();
    Totals timed = pool.row(row).total().unsaturated();
    saturated.set(queue, pool.row(row).total().queuedNodes() == 0 && timed.arrived() == 0);
    boolean sends = traits.hasTraffic() || outcome.counts().arrived() > 0;
    undelivered.set(queue, sends && sums.delivered() == 0);
    if ((double) timed.expired() > NOTABLE_EXPIRY * (double) timed.departed()) {
      expiring.set(queue);
      ofExpiring = ofExpiring.plus(timed);
    }
    if ((double) sums.bufferBound() > NOTABLE_BUFFER_BOUND * (double) sums.attempts()) {
      bufferBound.set(queue);
      ofBufferBound = ofBufferBound.plus(sums);
    }
    boolean hasInterval =
        outcome
            .measures()
            .find(Measure.MEAN_DELAY)
            .filter(delay -> delay.hasInterval())
            .isPresent();
    double error = meanDelay.relativeError();
    if (hasInterval && (meanDelay.bottom() < FEWEST_PACKETS || error > MOST_DELAY_ERROR)) {
      sparse.set(queue);
      double growth =
          Math.max(
              2 * FEWEST_PACKETS / meanDelay.bottom(),
              RunLengthCheck.growthFor(error, MOST_DELAY_ERROR));
      growthForSparse.accept(growth);
    }
  }

  /** The notes on queues that fail outright. */
  List<String> onFailures() {
    return present(
        about(unstable.queues(), onInstability()),
        about(
            undelivered,
            "no packet was delivered in the measured time, so some measures are empty."));
  }

  /** The notes on what shapes the result that the user may not expect. */
  List<String> onModel(Outcome cell) {
    return present(onSdar(cell), onLifetimes(), onBufferBoundAggregates(), onOfdma(cell));
  }

  List<String> onMissingMeasures() {
    BitSet untimed = (BitSet) pool.untimed().clone();
    if (!finiteHorizon) {
      untimed.andNot(unstable.queues());
    }
    return present(
        about(
            untimed,
            "the backlog was too long to keep every packet's arrival time. There is no delay there, nor for the cell."),
        about(saturated, "saturated, so there is no delay, queue length, blocking or loss."));
  }

  @SafeVarargs
  private static List<String> present(Optional<String>... notes) {
    List<String> sentences = new ArrayList<>();
    for (Optional<String> note : notes) {
      note.ifPresent(sentences::add);
    }
    return sentences;
  }

  /** A note on the nodes whose own intervals need a longer run than the cell's. */
  Optional<String> onSparseNodes() {
    if (sparse.isEmpty() || scenario.arrivals().isPresent()) {
      return Optional.empty();
    }
    // The greatest of many noisy errors would ask for far too much.
    double growth = growthForSparse.getAverage();
    return about(sparse, "the run is too short to trust the intervals of these single rows.")
        .map(problem -> IntervalWarning.needingMore(plan, problem, growth).note());
  }

  private String onInstability() {
    return "unstable, as "
        + unstable.reason()
        + (finiteHorizon
            ? ". The queue lengths, and the delays of the packets that were delivered, are those of"
                + " the first "
                + scenario.text(Settings.SECONDS)
                + " s; they grow with the length of the run."
            : ". There is no delay or queue length there, nor for the cell.");
  }

  private Optional<String> onLifetimes() {
    if (expiring.isEmpty()) {
      return Optional.empty();
    }
    return about(
        expiring,
        ("%s of the packets expired at their lifetime of %s ms. Delays count delivered packets"
                + " only, so the lifetime caps them.")
            .formatted(
                Numbers.percent((double) ofExpiring.expired(), (double) ofExpiring.departed()),
                range(expiring, this::lifetimeNanos, 1e-6)));
  }

  private Optional<String> onBufferBoundAggregates() {
    if (bufferBound.isEmpty()) {
      return Optional.empty();
    }
    return about(
        bufferBound,
        "the buffer of %s packets was full, and held no more for the receiver, in %s of the aggregates."
            .formatted(
                range(bufferBound, queue -> plan.profileOf(queue).buffer(), 1),
                Numbers.percent(
                    (double) ofBufferBound.bufferBound(), (double) ofBufferBound.attempts())));
  }

  private Optional<String> onSdar(Outcome cell) {
    if (!scenario.controller().attemptsByChance()) {
      return Optional.empty();
    }
    Backoff smallest =
        scenario.profiles().stream()
            .flatMap(node -> node.queues().stream())
            .map(QueueProfile::backoff)
            .min(Comparator.comparingInt(Backoff::cwMin))
            .orElseThrow();
    return SdarLimits.warning(smallest, cell.measures().valueOr(Measure.COLLISION_PROBABILITY, 0))
        .or(() -> SdarLimits.warningOfFrameErrors(scenario));
  }

  private Optional<String> onOfdma(Outcome cell) {
    long capable =
        scenario.profiles().stream()
            .filter(
                node -> !node.accessPoint() && Phy.of(node.uplink().data()).compareTo(Phy.AX) >= 0)
            .count();
    double collides = cell.measures().valueOr(Measure.COLLISION_PROBABILITY, 0);
    if (capable < MANY_STATIONS || collides < OFTEN_COLLIDING) {
      return Optional.empty();
    }
    return Optional.of(
        "%s stations on Wi-Fi 6 or 7 contend one by one, and %s of the attempts collide. An access point with OFDMA, which is not simulated, may do better than this result."
            .formatted(capable, Numbers.percent(collides, 1)));
  }

  private long lifetimeNanos(int queue) {
    return scenario.profiles().get(plan.nodeOf(queue)).lifetimeNanos();
  }

  /** A sentence about some queues, which names their nodes and, under EDCA, their categories. */
  private Optional<String> about(BitSet queues, String text) {
    if (queues.isEmpty()) {
      return Optional.empty();
    }
    BitSet nodes = new BitSet();
    queues.stream().forEach(queue -> nodes.set(plan.nodeOf(queue)));
    String categories =
        queues.stream()
            .mapToObj(queue -> plan.profileOf(queue).category())
            .distinct()
            .sorted()
            .map(AccessCategory::label)
            .collect(joining(", ", " (", ")"));
    return NodePhrases.subject(scenario, nodes::get)
        .map(
            subject ->
                subject + (scenario.categories().size() > 1 ? categories : "") + ": " + text);
  }

  private static String range(BitSet queues, IntToLongFunction value, double scale) {
    LongSummaryStatistics values = queues.stream().mapToLong(value).summaryStatistics();
    String least = Numbers.format((double) values.getMin() * scale, 7);
    String most = Numbers.format((double) values.getMax() * scale, 7);
    return least.equals(most) ? least : least + " to " + most;
  }
}
