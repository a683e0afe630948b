package sdar.mac;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sdar.cell.BackoffState;
import sdar.cell.Channel;
import sdar.queue.TransmitQueue;
import sdar.scenario.BadInputException;
import sdar.scenario.DcfRules.IdleArrival;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.time.IdleSlots;

/**
 * Decides which queue wins the medium next, by the rules of DCF (10.3.4): a node has one queue, and
 * the cell one clock. {@link EdcaAccess} has what EDCA changes.
 */
sealed class ChannelAccess implements Serializable permits EdcaAccess {
  /** An intervention may set a counter this high, however small the windows. */
  private static final int LEAST_COUNTER_RANGE = 1023;

  final CarrierSense carrier;

  /** All queues, by their numbers. */
  final Contender[] contenders;

  /** One for each AIFS, from the shortest. */
  final BackoffClock[] clocks;

  /** The first of those, which under DCF is the only one. */
  final BackoffClock firstClock;

  final long slotNanos;
  private final IdleArrival idleArrival;
  private final int largestCounter;

  ChannelAccess(Channel channel) {
    Scenario scenario = channel.scenario();
    List<TransmitQueue> queues =
        channel.nodes().stream().flatMap(node -> node.queues().stream()).toList();
    carrier = new CarrierSense(scenario);
    idleArrival = scenario.dcfRules().idleArrival();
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
  }

  /** Every queue draws at time 0, with or without a packet. */
  void start() {
    for (Contender contender : contenders) {
      contender.clock.setCounter(contender, contender.window.draw(), contender.clock.resumeNanos());
      if (contender.hasWork()) {
        contender.clock.enter(contender);
      }
    }
  }

  /**
   * A shortcut past {@link #wake}: whether that would have the queue send right now. It leaves out
   * a node with its own view of the medium, which may not have waited out its AIFS with the others.
   */
  boolean needsNoCounter(Contender contender, long nowNanos) {
    return firstClock.hasRunOutWithOthers(contender, nowNanos)
        && !contender.view.differs
        && idleArrival == IdleArrival.AT_ONCE;
  }

  /** A packet has come to an idle queue. It inherits a counter that is running, or gets one. */
  void wake(Contender contender, long nowNanos) {
    if (!contender.clock.isRunning(contender, nowNanos)) {
      setCounterAtArrival(contender, nowNanos);
    }
    contender.clock.enter(contender);
  }

  /** It draws on a busy medium, and on an idle one follows {@code idle_arrival} (10.3.4.2). */
  private void setCounterAtArrival(Contender contender, long nowNanos) {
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

  /** When the next queue sends, if the medium stays idle. */
  long nextStartNanos() {
    return firstClock.nextStartNanos();
  }

  /** The queue that sends then. */
  Contender next() {
    return firstClock.next();
  }

  /** As {@link #next}, and takes away its counter, which has run out. */
  Contender takeNext() {
    return firstClock.takeNext();
  }

  /**
   * The carrier sense has taken in a new frame: every counter stops, and goes on after it as a
   * bystander's does. Before anybody can count again, {@link #resumeByOwnViews} must follow.
   */
  void freeze(long nowNanos) {
    firstClock.freeze(nowNanos, carrier.idleFromNanos());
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
  void release(Contender contender, long earliestNanos) {
    countAgain(contender, contender.window.draw(), Math.max(originNanos(contender), earliestNanos));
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

  /** From when a queue counts. */
  final long originNanos(Contender contender) {
    if (contender.apart) {
      return contender.originNanos;
    }
    return contender.view.differs
        ? carrier.idleFromNanos(contender.view) + contender.clock.aifsNanos
        : contender.clock.resumeNanos();
  }

  /** From when a counter counts that takes the place of another now. */
  long originOfNewCounter(Contender contender, long nowNanos) {
    return Math.max(nowNanos, originNanos(contender));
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
  static long afterSensing(Contender contender) {
    return contender.view.sensedNanos + 1;
  }

  private static int largestCounter(Scenario scenario, List<TransmitQueue> queues) {
    int dictated = scenario.backoffs().map(NodeTable::max).orElse(0L).intValue();
    int drawn =
        queues.stream().mapToInt(queue -> queue.profile().backoff().cwMax()).max().orElse(0);
    return Math.max(LEAST_COUNTER_RANGE, Math.max(dictated, drawn));
  }
}
