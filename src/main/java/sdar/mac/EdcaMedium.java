package sdar.mac;

import sdar.cell.Attempt;
import sdar.cell.Channel;
import sdar.scenario.Nanos;
import sdar.scenario.RuleSet;
import sdar.scenario.Settings;

/** What EDCA adds on the medium: frames reserve it for a whole TXOP, and a CF-End frees it. */
final class EdcaMedium extends Medium {
  /** False under the rules of ns-3, whose quirk is to answer every RTS. */
  private final boolean navSilencesCts;

  EdcaMedium(Channel channel, ChannelAccess access, Timers timers) {
    super(channel, access, timers);
    navSilencesCts = channel.scenario().get(Settings.RULES) == RuleSet.STANDARD;
  }

  @Override
  boolean reachesRecipient(Contender starter, long nowNanos) {
    Attempt attempt = starter.attempt;
    int node = starter.view.node;
    long dataNav = attempt.dataReservationNanos(starter.txopEndNanos);
    long rtsNav = starter.txopEndNanos > 0 ? starter.txopEndNanos : dataNav;
    if (starter.hasBlockAck) {
      rtsNav = attempt.hasRts() ? announced(attempt.firstFrameEndNanos(), rtsNav) : 0;
      dataNav = Math.max(rtsNav, announced(attempt.dataEndNanos(), dataNav));
    }
    if (navSilencesCts
        && attempt.hasRts()
        && carrier.ignoresRts(node, attempt.recipient().node(), attempt.firstFrameEndNanos())) {
      attempt.ignoreRts();
      carrier.senseIgnoredRts(nowNanos, node, attempt, rtsNav, navResetNanos(attempt));
      return false;
    }
    return survivesErrors(starter, nowNanos, rtsNav, dataNav);
  }

  /** While a TXOP goes well nobody can count, so its parties' own views can wait until its end. */
  @Override
  void freeze(long nowNanos) {
    if (sender().state() == QueueState.AWAITING_RESPONSE && sender().txopEndNanos > 0) {
      access.freeze(nowNanos);
    } else {
      super.freeze(nowNanos);
    }
  }

  /** Sends a CF-End, which gives back the rest of a TXOP (10.23.2.10), until an instant. */
  void sendCfEnd(Contender holder, long nowNanos, long endNanos) {
    holder.become(QueueState.ENDING_TXOP);
    grant(holder, endNanos);
    carrier.senseCfEnd(nowNanos, endNanos);
    freeze(nowNanos);
    holder.attempt.sendCfEnd(nowNanos, endNanos);
  }

  /** NAVTimeout ends a slot after the data would have been overdue, had a CTS come. */
  private long navResetNanos(Attempt attempt) {
    return attempt.startNanos()
        + attempt.exchange().endNanos(1)
        + rules.timeoutNanos()
        + mac.slotNanos();
  }

  /**
   * A Duration field counts whole microseconds from its frame's end, and from 802.11n on that
   * shows.
   */
  private static long announced(long frameEndNanos, long untilNanos) {
    return untilNanos + Math.floorMod(frameEndNanos - untilNanos, Nanos.PER_MICROSECOND);
  }
}
