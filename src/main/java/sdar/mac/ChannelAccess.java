package sdar.mac;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.cell.BackoffState;
import sdar.cell.Channel;
import sdar.queue.TransmitQueue;
import sdar.scenario.BadInputException;
import sdar.scenario.DcfRules.IdleArrival;
import sdar.scenario.NodeTable;
import sdar.scenario.RuleSet;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.time.IdleSlots;

/**
 * Decides which queue wins the medium next. Under DCF (10.3.4) a node has one queue, and the cell
 * one clock. Under EDCA (10.23.2) it has four, and the cell a clock for each AIFS.
 */
final class ChannelAccess implements Serializable {
  /** An intervention may set a counter this high, however small the windows. */
  private static final int LEAST_COUNTER_RANGE = 1023;

  final CarrierSense carrier;

  /** All queues, by their numbers. */
  final Contender[] contenders;

  /** From the shortest AIFS. */
  private final BackoffClock[] clocks;

  /** That of the shortest AIFS, which under DCF is the only one. */
  private final BackoffClock firstClock;

  /** Those on which a queue has contended, in the same order. Most cells use just one. */
  private BackoffClock[] usedClocks = {};

  /** The first of those, or any while there is none. */
  private BackoffClock firstUsedClock;

  private final boolean edca;
  private final IdleArrival idleArrival;
  private final boolean sendsAtOnce;
  private final boolean arrivalSkipsSlot;
  private final long slotNanos;
  private final int largestCounter;

  ChannelAccess(Channel channel) {
    Scenario scenario = channel.scenario();
    List<TransmitQueue> queues =
        channel.nodes().stream().flatMap(node -> node.queues().stream()).toList();
    carrier = new CarrierSense(scenario);
    edca = scenario.mac().edca();
    idleArrival = scenario.dcfRules().idleArrival();
    sendsAtOnce = !edca && idleArrival == IdleArrival.AT_ONCE;
    arrivalSkipsSlot = scenario.get(Settings.RULES) == RuleSet.NS3;
    slotNanos = scenario.mac().slotNanos();
    contenders = new Contender[queues.size()];
    largestCounter = largestCounter(scenario, queues);
    Map<Integer, BackoffClock> byAifsn = new TreeMap<>();
    for (TransmitQueue queue : queues) {
      BackoffClock clock =
          byAifsn.computeIfAbsent(
              queue.profile().aifsn(),
              aifsn -> new BackoffClock(contenders, scenario.mac(), aifsn, largestCounter));
      MediumView view = carrier.view(queue.node());
      contenders[queue.number()] = new Contender(channel.node(queue.node()), queue, clock, view);
      view.add(contenders[queue.number()]);
    }
    clocks = byAifsn.values().toArray(BackoffClock[]::new);
    firstClock = clocks[0];
    firstUsedClock = firstClock;
  }

  /** Every queue draws at time 0, with or without a packet. */
  void start() {
    for (Contender contender : contenders) {
      contender.clock.setCounter(contender, contender.window.draw(), contender.clock.resumeNanos());
      if (contender.hasWork()) {
        use(contender.clock);
        contender.clock.enter(contender);
      }
    }
  }

  /** Whether an idle queue that gets a packet now may send it without a wait (10.3.4.2). */
  boolean maySendAtOnce(Contender contender, long nowNanos) {
    return sendsAtOnce
        && !contender.view.differs
        && firstClock.hasRunOutWithOthers(contender, nowNanos);
  }

  /** A packet has come to an idle queue. It inherits a counter that is running, or gets one. */
  void wake(Contender contender, long nowNanos) {
    if (edca) {
      use(contender.clock);
      setEdcaCounter(contender, nowNanos);
    } else if (!contender.clock.isRunning(contender, nowNanos)) {
      setDcfCounter(contender, nowNanos);
    }
    contender.clock.enter(contender);
  }

  /** It draws on a busy medium, and on an idle one follows {@code idle_arrival} (10.3.4.2). */
  private void setDcfCounter(Contender contender, long nowNanos) {
    BackoffClock clock = contender.clock;
    long origin = originNanos(contender);
    if (carrier.isBusy(contender.view, nowNanos)) {
      clock.setCounter(contender, contender.window.draw(), origin);
    } else if (idleArrival == IdleArrival.AT_ONCE) {
      contender.drawsIfBusy = true;
      clock.setCounter(contender, 0, Math.max(origin, nowNanos));
    } else {
      int counter = idleArrival == IdleArrival.BACKOFF ? contender.window.draw() : 0;
      clock.setCounter(contender, counter, Math.max(origin, nowNanos + clock.aifsNanos));
    }
  }

  /** It draws on a busy medium, and on an idle one sends at its next slot boundary (10.23.2.5). */
  private void setEdcaCounter(Contender contender, long nowNanos) {
    BackoffClock clock = contender.clock;
    boolean nodeSends = carrier.isUnsensed(contender.view);
    long origin = nodeSends ? afterSensing(contender) : originNanos(contender);
    contender.wokenNanos = nowNanos;
    if (clock.isRunning(contender, nowNanos)) {
      if (arrivalSkipsSlot && origin <= nowNanos) {
        // ns-3 quirk: a counter that is counting down ignores its next boundary.
        long skipped = originOfNewCounter(contender, nowNanos);
        clock.setCounter(contender, clock.counter(contender, nowNanos), skipped + slotNanos);
      }
    } else if (nodeSends || carrier.isBusy(contender.view, nowNanos)) {
      clock.setCounter(contender, contender.window.draw(), origin);
    } else {
      boolean dueAtOrigin = nowNanos == origin && clock.counter(contender, nowNanos - 1) == 0;
      clock.setCounter(contender, dueAtOrigin ? 0 : clock.counted(origin, nowNanos), origin);
    }
  }

  /** When the next queue sends, if the medium stays idle. */
  long nextStartNanos() {
    return earliestClock().nextStartNanos();
  }

  /** The queue that sends then: of one node's that are due, the highest. */
  Contender next() {
    if (!edca) {
      return firstClock.next();
    }
    BackoffClock clock = earliestClock();
    return Objects.requireNonNull(highestDue(clock.next().view, clock.nextStartNanos()));
  }

  /** That queue stops contending, as it has won the medium. */
  Contender takeNext() {
    if (!edca) {
      return firstClock.takeNext();
    }
    Contender winner = next();
    winner.clock.leave(winner, QueueState.DECIDING);
    return winner;
  }

  /** The highest queue of a node whose counter runs out at an instant. */
  @Nullable Contender highestDue(MediumView node, long instantNanos) {
    for (Contender contender : node.contenders) {
      if (contender.contends() && contender.clock.startNanos(contender) == instantNanos) {
        return contender;
      }
    }
    return null;
  }

  /**
   * The carrier sense has taken in a new frame: every counter stops, and goes on after it as a
   * bystander's does. Before anybody can count again, {@link #resumeByOwnViews} must follow.
   */
  void freeze(long nowNanos) {
    firstClock.freeze(nowNanos, carrier.idleFromNanos());
    for (int index = 1; edca && index < clocks.length; index++) {
      clocks[index].freeze(nowNanos, carrier.idleFromNanos());
    }
  }

  /** Has frozen counters go on from when their own nodes take the medium for idle. */
  void resumeByOwnViews(long nowNanos) {
    for (int i = carrier.pruneViews() - 1; i >= 0; i--) {
      resumeByOwnView(carrier.differingView(i), nowNanos);
    }
  }

  /** All queues of a node wait until an instant, as the others do by their NAV. */
  void holdBack(MediumView node, long nowNanos, long untilNanos) {
    carrier.reserveAt(node.node, untilNanos);
    resumeByOwnView(node, nowNanos);
  }

  /** A node begins a frame within a slot, and so stops counting before the others sense that. */
  void stopCounters(MediumView node, long nowNanos) {
    for (Contender contender : node.contenders) {
      moveOrigin(contender, nowNanos, afterSensing(contender));
    }
  }

  /** A queue gives up the medium, and draws even if it has nothing more to send. */
  void release(Contender contender, long nowNanos) {
    long earliest = carrier.isUnsensed(contender.view) ? afterSensing(contender) : nowNanos;
    countAgain(contender, contender.window.draw(), Math.max(originNanos(contender), earliest));
  }

  /**
   * As {@link #release}, after a timeout. It counts from AIFS after both its own wait and the
   * medium.
   */
  void releaseUnanswered(Contender contender, long nowNanos, long waitEndNanos, boolean draws) {
    long idleFrom = Math.max(waitEndNanos, carrier.idleFromAfterTimeoutNanos(contender.view));
    countAgain(
        contender,
        draws ? contender.window.draw() : 0,
        Math.max(nowNanos, idleFrom + contender.clock.aifsNanos));
  }

  /**
   * From when the first of the bystanders will count, after what the carrier sense has taken in.
   */
  long bystandersResumeNanos() {
    return carrier.idleFromNanos() + firstClock.aifsNanos;
  }

  /** The first boundary of the bystanders' idle slots at or after an instant. */
  long idleBoundaryNanos(long nowNanos) {
    return IdleSlots.firstBoundary(firstClock.resumeNanos(), slotNanos, nowNanos);
  }

  BackoffState stateOf(Contender contender, long nowNanos) {
    long origin = originNanos(contender);
    boolean counts =
        contender.state().hasCounter()
            && (contender.contends() || contender.clock.isRunning(contender, nowNanos));
    return new BackoffState(
        counts ? contender.clock.counter(contender, nowNanos) : 0,
        contender.window.size(),
        contender.queue.failures(),
        origin,
        counts ? contender.clock.startNanos(contender) : origin,
        !contender.state().hasCounter());
  }

  /** Replaces a counter, as an intervention. */
  void setCounter(Contender contender, int slots, long nowNanos) {
    if (slots < 0 || slots > largestCounter) {
      throw new BadInputException("a counter is 0 to " + largestCounter + " slots");
    }
    if (!contender.state().hasCounter()) {
      throw new BadInputException(
          "node "
              + contender.view.node
              + " has no counter until it learns the outcome of its attempt");
    }
    contender.drawsIfBusy = false;
    contender.clock.setCounter(contender, slots, originOfNewCounter(contender, nowNanos));
  }

  private void use(BackoffClock clock) {
    if (!clock.used) {
      clock.used = true;
      usedClocks = Stream.of(clocks).filter(each -> each.used).toArray(BackoffClock[]::new);
      firstUsedClock = usedClocks[0];
    }
  }

  private BackoffClock earliestClock() {
    BackoffClock earliest = firstUsedClock;
    for (int index = 1; edca && index < usedClocks.length; index++) {
      if (usedClocks[index].nextStartNanos() < earliest.nextStartNanos()) {
        earliest = usedClocks[index];
      }
    }
    return earliest;
  }

  /** From when a queue counts. */
  private long originNanos(Contender contender) {
    if (contender.apart) {
      return contender.originNanos;
    }
    return contender.view.differs
        ? carrier.idleFromNanos(contender.view) + contender.clock.aifsNanos
        : contender.clock.resumeNanos();
  }

  /** From when a counter counts that takes the place of another now: under EDCA, a boundary. */
  private long originOfNewCounter(Contender contender, long nowNanos) {
    long origin = originNanos(contender);
    return edca
        ? origin + contender.clock.counted(origin, nowNanos) * slotNanos
        : Math.max(nowNanos, origin);
  }

  private void resumeByOwnView(MediumView view, long nowNanos) {
    long idleFrom = carrier.idleFromNanos(view);
    for (Contender contender : view.contenders) {
      moveOrigin(contender, nowNanos, idleFrom + contender.clock.aifsNanos);
    }
  }

  /** A counter that is running goes on from another instant. */
  private static void moveOrigin(Contender contender, long nowNanos, long originNanos) {
    BackoffClock clock = contender.clock;
    boolean counts =
        contender.contends() || contender.apart || clock.isRunning(contender, nowNanos);
    if (counts && contender.state().hasCounter()) {
      clock.setCounter(contender, clock.counter(contender, nowNanos), originNanos);
    }
  }

  private static void countAgain(Contender contender, int counter, long originNanos) {
    contender.clock.setCounter(contender, counter, originNanos);
    if (contender.hasWork()) {
      contender.clock.enter(contender);
    } else {
      contender.become(QueueState.IDLE);
    }
  }

  /** An origin from which nothing is counted before the node's own frame freezes every counter. */
  private static long afterSensing(Contender contender) {
    return contender.view.sensedNanos + 1;
  }

  private static int largestCounter(Scenario scenario, List<TransmitQueue> queues) {
    int dictated = scenario.backoffs().map(NodeTable::max).orElse(0L).intValue();
    int drawn =
        queues.stream().mapToInt(queue -> queue.profile().backoff().cwMax()).max().orElse(0);
    return Math.max(LEAST_COUNTER_RANGE, Math.max(dictated, drawn));
  }
}
