package sdar.mac.access;

import sdar.cell.Channel;
import sdar.scenario.DcfRules.IdleArrival;

/** Channel access under DCF (10.3.4): one queue a node, and one clock for all. */
public final class DcfAccess extends ChannelAccess {
  private final IdleArrival idleArrival;
  private final boolean sendsAtOnce;

  public DcfAccess(Channel channel) {
    super(channel);
    idleArrival = channel.scenario().dcfRules().idleArrival();
    sendsAtOnce = idleArrival == IdleArrival.AT_ONCE;
  }

  /**
   * With no counter running, it draws one on a busy medium, and on an idle one follows its rule.
   */
  @Override
  public void wake(AccessFunction function, long nowNanos) {
    if (firstClock.isRunning(function, nowNanos)) {
      firstClock.enter(function);
      return;
    }
    long origin = originNanos(function);
    if (carrier.isBusy(function.view, nowNanos)) {
      begin(function, function.draw(), origin, true);
    } else if (sendsAtOnce) {
      function.drawsIfBusy = true;
      begin(function, 0, Math.max(origin, nowNanos), true);
    } else {
      int counter = idleArrival == IdleArrival.BACKOFF ? function.draw() : 0;
      begin(function, counter, Math.max(origin, nowNanos + firstClock.aifsNanos), true);
    }
  }

  @Override
  public long nextStartNanos() {
    return firstClock.nextStartNanos();
  }

  @Override
  public AccessFunction next() {
    return firstClock.next();
  }

  @Override
  public int grantNext() {
    return hold(firstClock.takeNext());
  }

  @Override
  void freezeClocks(long nowNanos, long idleFromNanos) {
    firstClock.freeze(nowNanos, idleFromNanos);
  }

  @Override
  long originOfNewCounter(AccessFunction function, long nowNanos) {
    return Math.max(nowNanos, originNanos(function));
  }
}
