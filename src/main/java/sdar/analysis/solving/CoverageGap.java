package sdar.analysis.solving;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import sdar.measure.Measure;

/** A case in which the model of EDCA has been measured to be far off, and so gives no figure. */
public enum CoverageGap {
  SHARED_QUEUE(Scope.CELL, "a saturated flow shares its queue with one that is not"),
  ON_OFF(Scope.CELL, "on-off traffic comes in bursts, and the model has Poisson arrivals"),
  UNSETTLED(Scope.CELL, "the model's iteration does not settle"),
  CROWDED(
      Scope.CELL,
      "stations with small contention windows crowd the medium, and then do not collide independently"),
  FULL_TXOPS(
      Scope.CELL,
      "a station fills its TXOPs, and without a CF-End the access point counts before the others"),
  UNEVEN_TXOPS(
      Scope.CELL,
      "a queue fills its TXOPs with packets that differ much in length, and the long ones often do not fit"),
  CAN_COLLAPSE(
      Scope.CELL, "the cell can collapse, as the model has both a light and a congested solution"),
  LOSSY(
      Scope.CELL,
      "errors take too many packets of a queue with TXOPs, or with aggregates for several receivers"),
  TINY_WINDOW(Scope.CELL, "with cw_min below 3, one queue often keeps the medium for a while"),
  MIXED_QUEUE(
      Scope.CELL, "one queue serves both receivers that aggregate and receivers that do not"),
  FAST_PERIODIC(Scope.CELL, "a periodic flow is too fast to be taken for a Poisson one"),
  EXPIRY(Scope.QUEUE, "the queue gets the medium so seldom that it starves, or its packets expire"),
  DISCARDS(
      Scope.QUEUE, "the queue discards packets for their failures, which the model never does"),
  OVERLOAD(Scope.BACKLOG, "the queue is overloaded, and loses over 0.5% of its packets"),
  SWINGS(
      Scope.BACKLOG, "the queue is so near its capacity that swings of the load decide its length"),
  LONG_WAITS(Scope.BACKLOG, "rare long backoffs decide the delay, and in those packets expire"),
  OTHERS_DRAIN(
      Scope.BACKLOG,
      "its long backoffs decide the delay, and in those the other queues are not as busy as on average"),
  MANY_RETRIES(
      Scope.BACKLOG,
      "it sends aggregates to several receivers, and one of those misses over 15% of its packets"),
  BESIDE_EXPIRY(
      Scope.BACKLOG, "it waits for queues whose packets expire, and which have no prediction"),
  UNLIKE_FRAMES(
      Scope.BACKLOG, "frames differ so much in length that packets pile up behind the long ones"),
  PERIODIC(
      Scope.BATCHING,
      "periodic packets are taken for Poisson ones, which come together more often");

  /** All that the model predicts. */
  public static final Set<Measure> PREDICTED =
      Collections.unmodifiableSet(
          EnumSet.of(
              Measure.THROUGHPUT,
              Measure.THROUGHPUT_MBPS,
              Measure.AIRTIME_SHARE,
              Measure.PACKETS_PER_AGGREGATE,
              Measure.MEAN_DELAY,
              Measure.MEAN_QUEUE,
              Measure.COLLISION_PROBABILITY,
              Measure.FAILURE_PROBABILITY));

  /** What a gap takes away. */
  private enum Scope {
    CELL,
    QUEUE,
    BACKLOG,
    BATCHING
  }

  private final Scope scope;
  private final String reason;

  CoverageGap(Scope scope, String reason) {
    this.scope = scope;
    this.reason = reason;
  }

  public Set<Measure> measures() {
    return switch (scope) {
      case CELL, QUEUE -> PREDICTED;
      case BACKLOG -> Set.of(Measure.MEAN_DELAY, Measure.MEAN_QUEUE, Measure.PACKETS_PER_AGGREGATE);
      case BATCHING -> Set.of(Measure.AIRTIME_SHARE, Measure.PACKETS_PER_AGGREGATE);
    };
  }

  public boolean isOfTheCell() {
    return scope == Scope.CELL;
  }

  /** A sentence for the user, with the names of the queues that have this gap. */
  public String note(String queues) {
    return switch (scope) {
      case CELL ->
          "Method edca does not cover this cell: %s. Simulate it with 'sdar run'."
              .formatted(reason);
      case QUEUE -> "Nothing is predicted for %s: %s.".formatted(queues, reason);
      case BACKLOG ->
          "No delay, queue length or aggregate size is predicted for %s: %s."
              .formatted(queues, reason);
      case BATCHING ->
          "No airtime or aggregate size is predicted for %s: %s.".formatted(queues, reason);
    };
  }
}
