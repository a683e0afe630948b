package sdar.mac.exchange;

import org.jspecify.annotations.Nullable;
import sdar.cell.Channel;
import sdar.cell.frame.Airtimes;
import sdar.mac.access.AccessFunction;
import sdar.mac.access.EdcaAccess;
import sdar.mac.access.Instants;
import sdar.mac.exchange.RetryRule.Failure;
import sdar.scenario.Nanos;
import sdar.scenario.RuleSet;
import sdar.scenario.Settings;
import sdar.scenario.profile.MacParameters;

/** What EDCA adds to an exchange: internal collisions, TXOPs, aggregates and block ack requests. */
public final class TxopExchange extends FrameExchange {
  private final EdcaAccess edca;
  private final AttemptPlanner planner;
  private final MacParameters mac;
  private final long cfEndNanos;
  private final boolean holderWaitsOutTxop;

  /** When the holder decides how to go on with its TXOP. */
  private long decisionNanos = Nanos.NEVER;

  /** Whether that follows a response, and not a timeout. */
  private boolean decidesAfterResponse;

  public TxopExchange(Channel channel, EdcaAccess access) {
    super(channel, access);
    edca = access;
    mac = channel.scenario().mac();
    planner = new AttemptPlanner(mac);
    cfEndNanos = mac.lowestBasicMode().airtimeNanos(Airtimes.CF_END_BYTES);
    // ns-3 quirk: it lets the holder count from its last frame.
    holderWaitsOutTxop = channel.scenario().get(Settings.RULES) != RuleSet.NS3;
    for (Originator originator : originators) {
      originator.queue.flows().forEach(flow -> flow.setSaturationDepth(planner.mostPackets(flow)));
    }
  }

  @Override
  public long nextStartNanos() {
    return Instants.earlier(decisionNanos, edca.nextStartNanos());
  }

  @Override
  public int nextStarter() {
    return decisionNanos <= edca.nextStartNanos() ? holder.node : super.nextStarter();
  }

  @Override
  @Nullable Originator planNext(long nowNanos) {
    if (nowNanos == decisionNanos) {
      decisionNanos = Nanos.NEVER;
      return goesOn(holder, nowNanos) ? holder : null;
    }
    if (medium.hasStarters() && mustDefer(edca.next(), nowNanos)) {
      edca.defer(edca.next(), medium.sensedNanos());
      return null;
    }
    Originator winner = originators[edca.grantNext().number()];
    winner.txopEndNanos = winner.txopNanos > 0 ? nowNanos + winner.txopNanos : 0;
    winner.opensTxop = true;
    planner.planFirst(winner, nowNanos);
    return winner;
  }

  /**
   * A node sends one frame at a time. And an ns-3 quirk: at the very instant of sensing, it senses
   * first if its packet came after the other frame's start.
   */
  private boolean mustDefer(AccessFunction function, long nowNanos) {
    return edca.isStarting(function)
        || (nowNanos == medium.sensedNanos()
            && edca.wasWokenAfter(function, nowNanos - sensingNanos));
  }

  @Override
  boolean isUndisturbedUntil(long instantNanos) {
    return decisionNanos == Nanos.NEVER && super.isUndisturbedUntil(instantNanos);
  }

  /** The winner's lower queues that were also due count a failure, and draw (10.23.2.4). */
  @Override
  void startFrame(Originator sender, long nowNanos) {
    super.startFrame(sender, nowNanos);
    edca.startFrame(sender.function, medium.sensedNanos());
    AccessFunction due;
    while (sender.opensTxop && (due = edca.highestDue(sender.function, nowNanos)) != null) {
      Originator loser = originators[edca.grant(due).number()];
      loser.queue.yieldTurn();
      loser.countFailure(Failure.INTERNAL);
      release(loser, nowNanos);
    }
  }

  @Override
  public void sense(long nowNanos) {
    Originator interrupted = holder;
    super.sense(nowNanos);
    if (decisionNanos != Nanos.NEVER) {
      // Only unusual timeouts leave room for another node to break into a TXOP.
      decisionNanos = Nanos.NEVER;
      release(interrupted, nowNanos);
    }
  }

  @Override
  public void endHolder(long nowNanos) {
    if (holder.awaitsOutcome) {
      super.endHolder(nowNanos);
    } else {
      holderEndNanos = Nanos.NEVER; // It was a CF-End.
      release(holder, nowNanos);
    }
  }

  /** The holder may go on SIFS later: within its TXOP, or else with a block ack request. */
  @Override
  void afterResponse(Originator sender, long nowNanos) {
    if (sender.txopNanos > 0
        ? sender.txopEndNanos - nowNanos > mac.sifsNanos()
        : sender.hasDueRequest()) {
      decisionNanos = nowNanos + mac.sifsNanos();
      decidesAfterResponse = true;
    } else {
      releaseAfterResponse(sender, nowNanos);
    }
  }

  /**
   * If a TXOP's first exchange fails, it ends. After a later one, the holder goes on PIFS later.
   */
  @Override
  void afterTimeout(Originator sender, long nowNanos, long waitEndNanos) {
    if (!sender.opensTxop && decisionNanos == Nanos.NEVER && medium.isSilent(nowNanos)) {
      holder = sender;
      decisionNanos = nowNanos + mac.sifsNanos() + mac.slotNanos();
      decidesAfterResponse = false;
    } else {
      super.afterTimeout(sender, nowNanos, waitEndNanos);
    }
  }

  /**
   * Plans another exchange if one fits. If none does, the holder gives back the rest of its TXOP.
   */
  private boolean goesOn(Originator sender, long nowNanos) {
    sender.opensTxop = sender.txopNanos == 0;
    if (edca.isStarting(sender.function)) {
      release(sender, nowNanos);
    } else if (sender.opensTxop) {
      planner.planFirst(sender, nowNanos);
      return true;
    } else if (planner.planFurther(sender, nowNanos)) {
      return true;
    } else if (sender.txopEndNanos - nowNanos > cfEndNanos && medium.isSilent(nowNanos)) {
      holderEndNanos = nowNanos + cfEndNanos;
      medium.sendCfEnd(sender, nowNanos, holderEndNanos);
    } else if (decidesAfterResponse) {
      releaseAfterResponse(sender, nowNanos);
    } else {
      release(sender, nowNanos);
    }
    return false;
  }

  /** With no CF-End, the holder too waits out what it has reserved (10.23.2.2). */
  private void releaseAfterResponse(Originator sender, long nowNanos) {
    if (sender.txopEndNanos > 0) {
      if (holderWaitsOutTxop) {
        edca.holdBack(sender.function, nowNanos, sender.txopEndNanos);
      }
      edca.resumeByOwnViews(nowNanos);
    }
    release(sender, nowNanos);
  }

  private void release(Originator sender, long nowNanos) {
    edca.release(sender.function, nowNanos, sender.hasWork());
  }
}
