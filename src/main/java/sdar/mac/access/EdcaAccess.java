package sdar.mac.access;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sdar.cell.Channel;
import sdar.scenario.Nanos;
import sdar.scenario.RuleSet;
import sdar.scenario.Settings;

/** Channel access under EDCA (10.23.2): four queues a node, and a clock for each AIFS in use. */
public final class EdcaAccess extends ChannelAccess {
  private final boolean arrivalSkipsSlot;

  // Most cells use one or two categories, so the clocks of the others stay out of the way. Both are
  // linked lists from the shortest AIFS, as a loop over a short array takes longer to set up.
  private @Nullable BackoffClock usedClocks;
  private @Nullable BackoffClock unusedClocks;

  public EdcaAccess(Channel channel) {
    super(channel);
    arrivalSkipsSlot = channel.scenario().get(Settings.RULES) == RuleSet.NS3;
    linkClocks();
  }

  @Override
  public void start() {
    super.start();
    functions().stream().filter(function -> function.contends).forEach(this::use);
  }

  @Override
  public void setCounter(AccessFunction function, int slots, long nowNanos) {
    use(function);
    super.setCounter(function, slots, nowNanos);
  }

  /**
   * With no counter running, it draws one on a busy medium, and on an idle one sends at its next
   * slot boundary (10.23.2.5).
   */
  @Override
  public boolean wake(AccessFunction function, long nowNanos, long sensedNanos) {
    if (function.holdsMedium || function.contends) {
      return false; // It is in a TXOP, or has a block ack request to send.
    }
    if (!function.inUse) {
      use(function);
    }
    BackoffClock clock = function.clock;
    boolean starting = isStarting(function);
    long origin = starting ? afterSensing(function) : originNanos(function);
    function.wokenNanos = nowNanos;
    if (clock.isRunning(function, nowNanos)) {
      if (arrivalSkipsSlot && origin <= nowNanos) {
        // ns-3 quirk: a counter that is counting down ignores its next boundary.
        long skipped = originOfNewCounter(function, nowNanos);
        clock.setCounter(function, clock.counter(function, nowNanos), skipped + slotNanos);
      }
      clock.enter(function);
    } else if (starting || carrier.isBusy(function.view, nowNanos)) {
      begin(function, function.draw(), origin, true);
    } else {
      boolean dueAtOrigin = nowNanos == origin && clock.counter(function, nowNanos - 1) == 0;
      begin(function, dueAtOrigin ? 0 : clock.counted(origin, nowNanos), origin, true);
    }
    return false;
  }

  @Override
  public long nextStartNanos() {
    long start = Nanos.NEVER;
    for (BackoffClock clock = usedClocks; clock != null; clock = clock.following) {
      start = Instants.earlier(start, clock.nextStartNanos());
    }
    return start;
  }

  /** Of one node's functions that are due, the highest. */
  @Override
  public AccessFunction next() {
    BackoffClock clock = earliestClock();
    AccessFunction due = clock.next();
    return due.hasRivals ? Objects.requireNonNull(highestDue(due, clock.nextStartNanos())) : due;
  }

  @Override
  public AccessFunction grantNext() {
    return grant(next());
  }

  /** A function that is due takes the medium, or its turn in an internal collision. */
  public AccessFunction grant(AccessFunction function) {
    function.clock.take(function);
    return hold(function);
  }

  /**
   * The highest function that is due at an instant, of the node that a given one belongs to. Once
   * the winner has been granted the medium, this is the loser of an internal collision.
   */
  public @Nullable AccessFunction highestDue(AccessFunction ofNode, long instantNanos) {
    for (AccessFunction function : ofNode.view.functions) {
      if (function.contends && function.clock.startNanos(function) == instantNanos) {
        return function;
      }
    }
    return null;
  }

  /** A function's node starts a frame, which the others will sense at an instant. */
  public void startFrame(AccessFunction function, long sensedNanos) {
    carrier.startFrame(function.view, sensedNanos);
  }

  /** Whether a function's node has started a frame that the others have yet to sense. */
  public boolean isStarting(AccessFunction function) {
    return carrier.isUnsensed(function.view);
  }

  /** Whether a function had nothing to send at an instant. */
  public boolean wasWokenAfter(AccessFunction function, long instantNanos) {
    return function.wokenNanos > instantNanos;
  }

  /** A function that is due keeps a counter of 0 until the frame under way has been sensed. */
  public void defer(AccessFunction function, long sensedNanos) {
    function.clock.replaceCounter(function, 0, sensedNanos + 1);
  }

  @Override
  public void release(AccessFunction function, long nowNanos, boolean hasWork) {
    super.release(function, isStarting(function) ? afterSensing(function) : nowNanos, hasWork);
  }

  /** All queues of a function's node wait until an instant, as the others do by their NAV. */
  public void holdBack(AccessFunction function, long nowNanos, long untilNanos) {
    carrier.reserveAt(function.view.node, untilNanos);
    resumeByOwnView(function.view, nowNanos);
  }

  @Override
  void freezeClocks(long nowNanos, long idleFromNanos) {
    for (BackoffClock clock = usedClocks; clock != null; clock = clock.following) {
      clock.freeze(nowNanos, idleFromNanos);
    }
    for (BackoffClock clock = unusedClocks; clock != null; clock = clock.following) {
      clock.freezeUnused(nowNanos, idleFromNanos);
    }
  }

  /** Its next slot boundary. */
  @Override
  long originOfNewCounter(AccessFunction function, long nowNanos) {
    long origin = originNanos(function);
    return origin + function.clock.counted(origin, nowNanos) * slotNanos;
  }

  /** Notes that a function has something to send, or a new counter. */
  private void use(AccessFunction function) {
    function.inUse = true;
    for (AccessFunction other : function.view.functions) {
      if (other.inUse && !other.equals(function)) {
        other.hasRivals = true;
        function.hasRivals = true;
      }
    }
    if (!function.clock.inUse) {
      function.clock.inUse = true;
      linkClocks();
    }
  }

  private void linkClocks() {
    usedClocks = null;
    unusedClocks = null;
    for (int index = clocks.length - 1; index >= 0; index--) {
      BackoffClock clock = clocks[index];
      clock.following = clock.inUse ? usedClocks : unusedClocks;
      if (clock.inUse) {
        usedClocks = clock;
      } else {
        unusedClocks = clock;
      }
    }
  }

  private BackoffClock earliestClock() {
    BackoffClock earliest = Objects.requireNonNull(usedClocks);
    for (BackoffClock clock = earliest.following; clock != null; clock = clock.following) {
      if (clock.nextStartNanos() < earliest.nextStartNanos()) {
        earliest = clock;
      }
    }
    return earliest;
  }

  /** An origin from which nothing is counted before the node's own frame freezes every counter. */
  private static long afterSensing(AccessFunction function) {
    return function.view.sensedNanos + 1;
  }
}
