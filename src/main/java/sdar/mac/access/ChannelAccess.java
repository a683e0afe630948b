package sdar.mac.access;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sdar.cell.Channel;
import sdar.cell.queue.BackoffState;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.BadInputException;
import sdar.scenario.DcfRules.IdleArrival;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;

/**
 * Decides which queue starts to send next, under DCF (10.3.4): one queue a node, and one clock for
 * all. {@link EdcaAccess} adds to it.
 */
public sealed class ChannelAccess implements Serializable permits EdcaAccess {
  /** An intervention may set a counter this high, however small the windows. */
  private static final int LEAST_COUNTER_RANGE = 1023;

  final CarrierSense carrier;
  final long slotNanos;

  /** One for each AIFS in use, from the shortest. */
  final BackoffClock[] clocks;

  final BackoffClock firstClock;

  private final IdleArrival idleArrival;
  private final int largestCounter;
  private final AccessFunction[] functions;

  public ChannelAccess(Channel channel) {
    Scenario scenario = channel.scenario();
    List<TransmitQueue> queues =
        channel.nodes().stream().flatMap(node -> node.queues().stream()).toList();
    carrier = new CarrierSense(scenario);
    idleArrival = scenario.dcfRules().idleArrival();
    slotNanos = scenario.mac().slotNanos();
    functions = new AccessFunction[queues.size()];
    largestCounter = largestCounter(scenario, queues);
    Map<Integer, BackoffClock> byAifsn = new TreeMap<>();
    for (TransmitQueue queue : queues) {
      BackoffClock clock =
          byAifsn.computeIfAbsent(
              queue.profile().aifsn(),
              aifsn -> new BackoffClock(functions, scenario.mac(), aifsn, largestCounter));
      MediumView view = carrier.view(queue.node().id());
      functions[queue.number()] = new AccessFunction(queue, clock, view);
      view.add(functions[queue.number()]);
    }
    clocks = byAifsn.values().toArray(BackoffClock[]::new);
    firstClock = clocks[0];
  }

  /**
   * A packet has come to an empty queue. It inherits a counter that is running. With none, it draws
   * one on a busy medium, and on an idle one follows its rule.
   *
   * @param sensedNanos when a frame that starts now is sensed, if until then only another start can
   *     happen; else never
   * @return whether it has taken the medium at once, as no other starts by then
   */
  public boolean wake(AccessFunction function, long nowNanos, long sensedNanos) {
    if (firstClock.isRunning(function, nowNanos)) {
      firstClock.enter(function);
      return false;
    }
    long origin = originNanos(function);
    if (carrier.isBusy(function.view, nowNanos)) {
      begin(function, function.draw(), origin, true);
    } else if (idleArrival != IdleArrival.AT_ONCE) {
      int counter = idleArrival == IdleArrival.BACKOFF ? function.draw() : 0;
      begin(function, counter, Math.max(origin, nowNanos + firstClock.aifsNanos), true);
    } else if (sensedNanos < nextStartNanos() && origin <= nowNanos && !function.apart) {
      hold(function);
      return true;
    } else {
      function.drawsIfBusy = true;
      begin(function, 0, Math.max(origin, nowNanos), true);
    }
    return false;
  }

  /** When the next queue sends, if the medium stays idle. */
  public long nextStartNanos() {
    return firstClock.nextStartNanos();
  }

  /** The function that sends then. */
  public AccessFunction next() {
    return firstClock.next();
  }

  /** That function takes the medium. */
  public AccessFunction grantNext() {
    return hold(firstClock.takeNext());
  }

  void freezeClocks(long nowNanos, long idleFromNanos) {
    firstClock.freeze(nowNanos, idleFromNanos);
  }

  /** From when a counter counts that takes the place of another now. */
  long originOfNewCounter(AccessFunction function, long nowNanos) {
    return Math.max(nowNanos, originNanos(function));
  }

  public final CarrierSense carrier() {
    return carrier;
  }

  /** The functions of all queues, by their numbers. */
  public final List<AccessFunction> functions() {
    return List.of(functions);
  }

  /** Every queue draws at time 0, with or without a packet. */
  public void start() {
    for (AccessFunction function : functions) {
      begin(function, function.draw(), function.clock.resumeNanos(), !function.queue.isEmpty());
    }
  }

  /**
   * The carrier sense has taken in a new frame: every counter stops, and goes on after it as a
   * bystander's does. Before anybody can count again, {@link #resumeByOwnViews} must follow.
   */
  public final void freeze(long nowNanos) {
    freezeClocks(nowNanos, carrier.idleFromNanos());
  }

  /** Has frozen counters go on from when their own nodes take the medium for idle. */
  public final void resumeByOwnViews(long nowNanos) {
    if (carrier.hasDifferingViews()) {
      for (int i = carrier.pruneViews() - 1; i >= 0; i--) {
        resumeByOwnView(carrier.differingView(i), nowNanos);
      }
    }
  }

  /** A function gives up the medium, and draws even if it has nothing more to send. */
  public void release(AccessFunction function, long nowNanos, boolean hasWork) {
    function.holdsMedium = false;
    begin(function, function.draw(), Math.max(originNanos(function), nowNanos), hasWork);
  }

  /**
   * As {@link #release}, after a timeout. It counts from AIFS after both its own wait and the
   * medium.
   */
  public final void releaseUnanswered(
      AccessFunction function, long nowNanos, long waitEndNanos, boolean draws, boolean hasWork) {
    long idleFrom = Math.max(waitEndNanos, carrier.idleFromAfterTimeoutNanos(function.view));
    function.holdsMedium = false;
    begin(
        function,
        draws ? function.draw() : 0,
        Math.max(nowNanos, idleFrom + function.clock.aifsNanos),
        hasWork);
  }

  /** A function has nothing more to send, as its packets have expired. */
  public final void withdraw(AccessFunction function) {
    if (function.contends) {
      function.drawsIfBusy = false;
      function.clock.withdraw(function);
    }
  }

  /**
   * From when the first of the bystanders will count, after what the carrier sense has taken in.
   */
  public final long bystandersResumeNanos() {
    return carrier.idleFromNanos() + firstClock.aifsNanos;
  }

  /** The first boundary of the bystanders' idle slots at or after an instant. */
  public final long idleBoundaryNanos(long nowNanos) {
    return IdleSlots.firstBoundary(firstClock.resumeNanos(), slotNanos, nowNanos);
  }

  public final BackoffState stateOf(AccessFunction function, long nowNanos) {
    long origin = originNanos(function);
    boolean counts =
        !function.holdsMedium
            && (function.contends || function.clock.isRunning(function, nowNanos));
    return new BackoffState(
        counts ? function.clock.counter(function, nowNanos) : 0,
        function.window(),
        function.queue.failures(),
        origin,
        counts ? function.clock.startNanos(function) : origin,
        function.holdsMedium);
  }

  /** Replaces a counter, as an intervention. */
  public void setCounter(AccessFunction function, int slots, long nowNanos) {
    if (slots < 0 || slots > largestCounter) {
      throw new BadInputException("a counter is 0 to " + largestCounter + " slots");
    }
    if (function.holdsMedium) {
      throw new BadInputException(
          "node "
              + function.view.node
              + " has no counter until it learns the outcome of its attempt");
    }
    function.drawsIfBusy = false;
    function.clock.replaceCounter(function, slots, originOfNewCounter(function, nowNanos));
  }

  /** From when a function counts. */
  final long originNanos(AccessFunction function) {
    if (function.apart) {
      return function.originNanos;
    }
    return carrier.hasDifferingViews() && function.view.differs
        ? carrier.idleFromNanos(function.view) + function.clock.aifsNanos
        : function.clock.resumeNanos();
  }

  final void resumeByOwnView(MediumView view, long nowNanos) {
    long idleFrom = carrier.idleFromNanos(view);
    for (AccessFunction function : view.functions) {
      BackoffClock clock = function.clock;
      boolean counts = function.contends || function.apart || clock.isRunning(function, nowNanos);
      if (counts && !function.holdsMedium) {
        clock.replaceCounter(
            function, clock.counter(function, nowNanos), idleFrom + clock.aifsNanos);
      }
    }
  }

  static void begin(AccessFunction function, long counter, long originNanos, boolean contends) {
    function.clock.setCounter(function, counter, originNanos);
    if (contends) {
      function.clock.enter(function);
    }
  }

  static AccessFunction hold(AccessFunction function) {
    function.drawsIfBusy = false;
    function.holdsMedium = true;
    return function;
  }

  private static int largestCounter(Scenario scenario, List<TransmitQueue> queues) {
    int dictated = scenario.backoffs().map(NodeTable::max).orElse(0L).intValue();
    int drawn =
        queues.stream().mapToInt(queue -> queue.profile().backoff().cwMax()).max().orElse(0);
    return Math.max(LEAST_COUNTER_RANGE, Math.max(dictated, drawn));
  }
}
