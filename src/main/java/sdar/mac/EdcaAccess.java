package sdar.mac;

import java.util.Objects;
import java.util.stream.Stream;
import sdar.cell.Channel;
import sdar.scenario.RuleSet;
import sdar.scenario.Settings;
import sdar.time.Instants;

/**
 * What EDCA (10.23.2) changes in channel access. A node has four queues, the cell a clock for each
 * AIFS, and every frame starts on a slot boundary.
 */
final class EdcaAccess extends ChannelAccess {
  /** An ns-3 quirk: at an arrival, a counter that is counting down ignores its next boundary. */
  private final boolean arrivalSkipsSlot;

  /** The clocks on which a queue has contended, from the shortest AIFS. Most cells use just one. */
  private BackoffClock[] usedClocks = {};

  /** The first of those, or any while there is none. */
  private BackoffClock firstUsedClock = firstClock;

  EdcaAccess(Channel channel) {
    super(channel);
    arrivalSkipsSlot = channel.scenario().get(Settings.RULES) == RuleSet.NS3;
  }

  @Override
  void start() {
    super.start();
    Stream.of(contenders).filter(Contender::contends).forEach(each -> use(each.clock));
  }

  @Override
  boolean needsNoCounter(Contender contender, long nowNanos) {
    return false;
  }

  /** It draws on a busy medium, and on an idle one sends at its next slot boundary (10.23.2.5). */
  @Override
  void wake(Contender contender, long nowNanos) {
    BackoffClock clock = contender.clock;
    boolean nodeSends = carrier.isUnsensed(contender.view);
    long origin = nodeSends ? afterSensing(contender) : originNanos(contender);
    use(clock);
    contender.wokenNanos = nowNanos;
    if (clock.isRunning(contender, nowNanos)) {
      if (arrivalSkipsSlot && origin <= nowNanos) {
        long skipped = originOfNewCounter(contender, nowNanos);
        clock.setCounter(contender, clock.counter(contender, nowNanos), skipped + slotNanos);
      }
    } else if (nodeSends || carrier.isBusy(contender.view, nowNanos)) {
      clock.setCounter(contender, contender.window.draw(), origin);
    } else {
      // The first boundary is its next only if the counter was 0 before, and did not just reach it.
      boolean dueAtOrigin = nowNanos == origin && clock.counter(contender, nowNanos - 1) == 0;
      clock.setCounter(contender, dueAtOrigin ? 0 : clock.counted(origin, nowNanos), origin);
    }
    clock.enter(contender);
  }

  @Override
  long nextStartNanos() {
    long earliest = firstUsedClock.nextStartNanos();
    for (int index = 1; index < usedClocks.length; index++) {
      earliest = Instants.earlier(earliest, usedClocks[index].nextStartNanos());
    }
    return earliest;
  }

  /** Of one node's queues that are due, the highest. */
  @Override
  Contender next() {
    BackoffClock earliest = firstUsedClock;
    for (int index = 1; index < usedClocks.length; index++) {
      if (usedClocks[index].nextStartNanos() < earliest.nextStartNanos()) {
        earliest = usedClocks[index];
      }
    }
    return Objects.requireNonNull(earliest.next().view.highestDue(earliest.nextStartNanos()));
  }

  @Override
  Contender takeNext() {
    Contender winner = next();
    winner.clock.takeCounter(winner);
    return winner;
  }

  @Override
  void freeze(long nowNanos) {
    for (BackoffClock clock : clocks) {
      clock.freeze(nowNanos, carrier.idleFromNanos());
    }
  }

  /** If another queue of its node is starting, it counts only after that frame. */
  @Override
  void release(Contender contender, long nowNanos) {
    super.release(
        contender, carrier.isUnsensed(contender.view) ? afterSensing(contender) : nowNanos);
  }

  /** Its next slot boundary. */
  @Override
  long originOfNewCounter(Contender contender, long nowNanos) {
    long origin = originNanos(contender);
    return origin + contender.clock.counted(origin, nowNanos) * slotNanos;
  }

  private void use(BackoffClock clock) {
    if (!clock.used) {
      clock.used = true;
      usedClocks = Stream.of(clocks).filter(each -> each.used).toArray(BackoffClock[]::new);
      firstUsedClock = usedClocks[0];
    }
  }
}
