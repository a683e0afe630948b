package sdar.mac.access;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sdar.cell.Channel;
import sdar.cell.queue.BackoffState;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.BadInputException;
import sdar.scenario.DcfRules;
import sdar.scenario.NodeTable;
import sdar.scenario.RuleSet;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** Decides which queue starts to send next, by the rules of DCF (10.3.4) or EDCA (10.23.2). */
public final class ChannelAccess implements Serializable {
  /** An intervention may set a counter this high, however small the windows. */
  private static final int LEAST_COUNTER_RANGE = 1023;

  private final CarrierSense carrier;
  private final long slotNanos;
  private final boolean edca;
  private final DcfRules.IdleArrival idleArrival;
  private final boolean arrivalSkipsSlot;
  private final int largestCounter;
  private final int queuesPerNode;
  private final AccessFunction[] functions;

  /** One for each AIFS in use, from the shortest. */
  private final BackoffClock[] clocks;

  private final BackoffClock firstClock;

  public ChannelAccess(Channel channel, CarrierSense carrier) {
    Scenario scenario = channel.scenario();
    List<TransmitQueue> queues =
        channel.nodes().stream().flatMap(node -> node.queues().stream()).toList();
    this.carrier = carrier;
    slotNanos = scenario.mac().slotNanos();
    edca = scenario.mac().edca();
    idleArrival = scenario.dcfRules().idleArrival();
    arrivalSkipsSlot = scenario.get(Settings.RULES) == RuleSet.NS3;
    queuesPerNode = queues.size() / scenario.nodes();
    functions = new AccessFunction[queues.size()];

    int largest =
        Math.max(
            LEAST_COUNTER_RANGE, scenario.backoffs().map(NodeTable::max).orElse(0L).intValue());
    for (TransmitQueue queue : queues) {
      largest = Math.max(largest, queue.profile().backoff().cwMax());
    }
    largestCounter = largest;
    Map<Integer, BackoffClock> byAifsn = new TreeMap<>();
    for (TransmitQueue queue : queues) {
      int aifsn = queue.profile().aifsn();
      BackoffClock clock = byAifsn.get(aifsn);
      if (clock == null) {
        clock = new BackoffClock(functions, scenario.mac(), aifsn, largestCounter);
        byAifsn.put(aifsn, clock);
      }
      functions[queue.number()] = new AccessFunction(queue, clock, carrier.view(queue.node().id()));
    }
    clocks = byAifsn.values().toArray(BackoffClock[]::new);
    firstClock = clocks[0];
  }

  /** The functions of all queues, by their numbers. */
  public List<AccessFunction> functions() {
    return List.of(functions);
  }

  /** Every queue draws at time 0, with or without a packet. */
  public void start() {
    for (AccessFunction function : functions) {
      begin(function, function.draw(), function.clock.resumeNanos(), !function.queue.isEmpty());
    }
  }

  /** A packet has come to an empty queue. It inherits a counter that is running. */
  public void wake(AccessFunction function, long nowNanos) {
    if (function.holdsMedium || function.contends) {
      return;
    }
    if (edca) {
      wakeUnderEdca(function, nowNanos);
    } else if (function.clock.isRunning(function, nowNanos)) {
      function.clock.enter(function);
    } else if (carrier.isBusy(function.view, nowNanos)) {
      begin(function, function.draw(), originNanos(function), true);
    } else {
      wakeOnIdleMedium(function, nowNanos);
    }
  }

  private void wakeOnIdleMedium(AccessFunction function, long nowNanos) {
    long origin = originNanos(function);
    if (idleArrival == DcfRules.IdleArrival.AT_ONCE) {
      function.drawsIfBusy = true;
      begin(function, 0, Math.max(origin, nowNanos), true);
    } else {
      int counter = idleArrival == DcfRules.IdleArrival.BACKOFF ? function.draw() : 0;
      begin(function, counter, Math.max(origin, nowNanos + function.clock.aifsNanos), true);
    }
  }

  /** With no counter and an idle medium, EDCA sends at its next slot boundary (10.23.2.5). */
  private void wakeUnderEdca(AccessFunction function, long nowNanos) {
    BackoffClock clock = function.clock;
    boolean starting = carrier.isUnsensed(function.view);
    long origin = starting ? afterSensing(function) : originNanos(function);
    function.wokenNanos = nowNanos;
    if (clock.isRunning(function, nowNanos)) {
      if (arrivalSkipsSlot && origin <= nowNanos) {
        // ns-3 quirk: a counter that is counting down ignores its next boundary.
        long skipped = origin + clock.counted(origin, nowNanos) * slotNanos;
        clock.setCounter(function, clock.counter(function, nowNanos), skipped + slotNanos);
      }
      clock.enter(function);
    } else if (starting || carrier.isBusy(function.view, nowNanos)) {
      begin(function, function.draw(), origin, true);
    } else {
      boolean dueAtOrigin = nowNanos == origin && clock.startNanos(function) <= origin;
      begin(function, dueAtOrigin ? 0 : clock.counted(origin, nowNanos), origin, true);
    }
  }

  /** When the next queue sends, if the medium stays idle. */
  public long nextStartNanos() {
    long start = firstClock.nextStartNanos();
    for (int i = 1; i < clocks.length; i++) {
      start = Math.min(start, clocks[i].nextStartNanos());
    }
    return start;
  }

  /** A function that sends at {@link #nextStartNanos}; of one node's, the highest. */
  public AccessFunction next() {
    BackoffClock earliest = firstClock;
    for (int i = 1; i < clocks.length; i++) {
      if (clocks[i].nextStartNanos() < earliest.nextStartNanos()) {
        earliest = clocks[i];
      }
    }
    AccessFunction due = earliest.next();
    return edca ? Objects.requireNonNull(highestDue(due, earliest.nextStartNanos())) : due;
  }

  /**
   * The highest function that is due at an instant, of the node that a given one belongs to. Once
   * the winner has been granted the medium, this is the loser of an internal collision.
   */
  public @Nullable AccessFunction highestDue(AccessFunction ofNode, long instantNanos) {
    int first = ofNode.view.node * queuesPerNode;
    for (int number = first; number < first + queuesPerNode; number++) {
      AccessFunction function = functions[number];
      if (function.contends && function.clock.startNanos(function) == instantNanos) {
        return function;
      }
    }
    return null;
  }

  /** Under DCF, which has one clock: {@link #next} and {@link #grant} in one. */
  public AccessFunction grantNext() {
    return hold(firstClock.takeNext());
  }

  /** A function that is due takes the medium, or its turn in an internal collision. */
  public void grant(AccessFunction function) {
    function.clock.take(function);
    hold(function);
  }

  private static AccessFunction hold(AccessFunction function) {
    function.drawsIfBusy = false;
    function.holdsMedium = true;
    return function;
  }

  /** A function's node starts a frame, which the others will sense at an instant. */
  public void startFrame(AccessFunction function, long sensedNanos) {
    function.view.sensedNanos = sensedNanos;
  }

  /** Whether a function's node has started a frame that the others have yet to sense. */
  public boolean isStarting(AccessFunction function) {
    return carrier.isUnsensed(function.view);
  }

  /** Whether a function had nothing to send at an instant. Only EDCA keeps track. */
  public boolean wasWokenAfter(AccessFunction function, long instantNanos) {
    return function.wokenNanos > instantNanos;
  }

  /** A function that is due keeps a counter of 0 until the frame under way has been sensed. */
  public void defer(AccessFunction function, long sensedNanos) {
    function.clock.replaceCounter(function, 0, sensedNanos + 1);
  }

  /** A function gives up the medium, and draws even if it has nothing more to send. */
  public void release(AccessFunction function, long nowNanos, boolean hasWork) {
    long origin = isStarting(function) ? afterSensing(function) : originNanos(function);
    function.holdsMedium = false;
    begin(function, function.draw(), Math.max(origin, nowNanos), hasWork);
  }

  /**
   * As {@link #release}, after a timeout. It counts from AIFS after both its own wait and the
   * medium.
   */
  public void releaseUnanswered(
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
  public void withdraw(AccessFunction function) {
    if (function.contends) {
      function.drawsIfBusy = false;
      function.clock.withdraw(function);
    }
  }

  /** The carrier sense has taken in a new frame: every counter stops, and goes on after it. */
  public void freeze(long nowNanos) {
    long idleFrom = carrier.idleFromNanos();
    firstClock.freeze(nowNanos, idleFrom);
    for (int i = 1; i < clocks.length; i++) {
      clocks[i].freeze(nowNanos, idleFrom);
    }
    for (int i = carrier.pruneViews() - 1; i >= 0; i--) {
      resumeByOwnView(carrier.differingView(i), nowNanos);
    }
  }

  /** All queues of a function's node wait until an instant, as the others do by their NAV. */
  public void holdBack(AccessFunction function, long nowNanos, long untilNanos) {
    carrier.reserveAt(function.view.node, untilNanos);
    resumeByOwnView(function.view, nowNanos);
  }

  /**
   * From when the first of the bystanders will count, after what the carrier sense has taken in.
   */
  public long bystandersResumeNanos() {
    return carrier.idleFromNanos() + firstClock.aifsNanos;
  }

  /** The first boundary of the bystanders' idle slots at or after an instant. */
  public long idleBoundaryNanos(long nowNanos) {
    return IdleSlots.firstBoundary(firstClock.resumeNanos(), slotNanos, nowNanos);
  }

  public BackoffState stateOf(AccessFunction function, long nowNanos) {
    long origin = originNanos(function);
    boolean counts = !function.holdsMedium;
    return new BackoffState(
        counts ? function.clock.counter(function, nowNanos) : 0,
        function.window(),
        function.queue.failures(),
        origin,
        counts && (function.contends || function.clock.isRunning(function, nowNanos))
            ? function.clock.startNanos(function)
            : origin,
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
    long origin = originNanos(function);
    long nextBoundary = origin + function.clock.counted(origin, nowNanos) * slotNanos;
    function.drawsIfBusy = false;
    function.clock.replaceCounter(
        function, slots, edca ? nextBoundary : Math.max(nowNanos, origin));
  }

  /** From when a function counts. */
  private long originNanos(AccessFunction function) {
    if (function.apart) {
      return function.originNanos;
    }
    return function.view.differs
        ? carrier.idleFromNanos(function.view) + function.clock.aifsNanos
        : function.clock.resumeNanos();
  }

  /** An origin from which nothing is counted before the node's own frame freezes every counter. */
  private static long afterSensing(AccessFunction function) {
    return function.view.sensedNanos + 1;
  }

  private void resumeByOwnView(MediumView view, long nowNanos) {
    long idleFrom = carrier.idleFromNanos(view);
    int first = view.node * queuesPerNode;
    for (int number = first; number < first + queuesPerNode; number++) {
      AccessFunction function = functions[number];
      BackoffClock clock = function.clock;
      boolean counts = function.contends || function.apart || clock.isRunning(function, nowNanos);
      if (counts && !function.holdsMedium) {
        clock.replaceCounter(
            function, clock.counter(function, nowNanos), idleFrom + clock.aifsNanos);
      }
    }
  }

  private static void begin(
      AccessFunction function, long counter, long originNanos, boolean contends) {
    function.clock.setCounter(function, counter, originNanos);
    if (contends) {
      function.clock.enter(function);
    }
  }
}
