package sdar.mac;

import java.util.Objects;
import sdar.cell.Event.Kind;
import sdar.frame.Airtimes;
import sdar.mac.RetryRule.Failure;
import sdar.queue.PacketFlow;
import sdar.queue.Recipient;
import sdar.scenario.MacParameters;
import sdar.scenario.Nanos;
import sdar.scenario.RuleSet;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * What EDCA adds to a TXOP: internal collisions, aggregates and block ack requests, further
 * exchanges up to the TXOP limit, and a CF-End that gives back the rest.
 */
final class EdcaTxop extends Txop {
  private final EdcaMedium edcaMedium;
  private final Timers timers;
  private final AttemptPlanner planner;
  private final MacParameters mac;
  private final long cfEndNanos;

  /**
   * Three ns-3 quirks: the holder of a TXOP counts from its last frame, sends an RTS before every
   * exchange, and with a limit of 0 sends a request SIFS after a response.
   */
  private final boolean hasNs3Quirks;

  /** The queue that goes on with its TXOP next, or did so last. */
  private Contender holder;

  /** Whether that follows a response, and not a timeout. */
  private boolean goesOnAfterResponse;

  EdcaTxop(
      Scenario scenario,
      ChannelAccess access,
      EdcaMedium medium,
      PacketExpiry expiry,
      Timers timers) {
    super(scenario, access, medium, expiry);
    this.timers = timers;
    edcaMedium = medium;
    mac = scenario.mac();
    planner = new AttemptPlanner(mac);
    cfEndNanos = mac.cfEndMode().airtimeNanos(Airtimes.CF_END_BYTES);
    hasNs3Quirks = scenario.get(Settings.RULES) == RuleSet.NS3;
    holder = access.contenders[0];
  }

  Contender holder() {
    return holder;
  }

  @Override
  int mostPackets(PacketFlow flow) {
    return planner.mostPackets(flow);
  }

  @Override
  void open(Contender sender, long nowNanos) {
    sender.opensTxop = true;
    if (sender.txopNanos > 0) {
      sender.txopEndNanos = nowNanos + sender.txopNanos;
      sender.protectedRecipients.clear();
    }
    planner.planFirst(sender, nowNanos);
    if (sender.txopNanos > 0 && sender.attempt.isGroupAddressed()) {
      sender.txopEndNanos = 0; // No response would tell it that it has the medium.
    }
    sender.begin(nowNanos);
  }

  /** The node's lower queues that were also due lose their turn. */
  @Override
  void awaitSensing(Contender sender, long nowNanos) {
    super.awaitSensing(sender, nowNanos);
    Contender loser;
    while ((loser = sender.view.highestDue(nowNanos)) != null) {
      collideInternally(loser, nowNanos);
    }
  }

  /** It counts a failure and draws, though nothing went on the air (10.23.2.4). */
  private void collideInternally(Contender loser, long nowNanos) {
    loser.clock.takeCounter(loser);
    loser.become(QueueState.DECIDING);
    if (loser.queue.isEmpty()) {
      loser.attempt.carryRequest(Objects.requireNonNull(loser.requests.firstDue()));
    } else {
      loser.attempt.carryHead();
    }
    loser.attempt.announce(Kind.INTERNAL_COLLISION, 0);
    loser.retries.onFailure(Failure.INTERNAL);
    access.release(loser, nowNanos);
  }

  @Override
  void afterSensing(long nowNanos) {
    if (timers.txopGoesOnNanos() != Nanos.NEVER) {
      // Only unusual timeouts leave room for another node to break into a TXOP.
      timers.setTxopGoesOn(Nanos.NEVER);
      access.release(holder, nowNanos);
    }
  }

  /** What ends may also be a CF-End. */
  @Override
  void endExchange(Contender sender, long nowNanos) {
    if (sender.state() == QueueState.ENDING_TXOP) {
      medium.endExchange();
      access.release(sender, nowNanos);
    } else {
      super.endExchange(sender, nowNanos);
    }
  }

  @Override
  void endAttempt(Contender sender, long nowNanos) {
    if (sender.attempt.isUnderBlockAck()) {
      sender.discardSpentPackets();
    }
    super.endAttempt(sender, nowNanos);
  }

  /** It goes on SIFS later within its limit; and as an ns-3 quirk, with none, for a request. */
  @Override
  void afterResponse(Contender sender, long nowNanos) {
    if (sender.txopNanos > 0
        ? sender.txopEndNanos - nowNanos > mac.sifsNanos()
        : sender.hasDueRequest() && hasNs3Quirks) {
      protectRecipient(sender);
      goOnAt(nowNanos + mac.sifsNanos(), sender, true);
    } else {
      releaseAfterResponse(sender, nowNanos);
    }
  }

  /** A response has announced the rest of the TXOP, just as a CTS would. */
  private void protectRecipient(Contender sender) {
    Recipient recipient = sender.attempt.recipient();
    if (!hasNs3Quirks && !sender.protectedRecipients.contains(recipient)) {
      sender.protectedRecipients.add(recipient);
    }
  }

  /** A timeout ends a TXOP at its first exchange. After a later one, it goes on PIFS later. */
  @Override
  void afterTimeout(Contender sender, long nowNanos, long waitEndNanos) {
    if (!sender.opensTxop) {
      sender.protectedRecipients.remove(sender.attempt.recipient());
    }
    if (!sender.opensTxop && timers.txopGoesOnNanos() == Nanos.NEVER && medium.isSilent(nowNanos)) {
      goOnAt(nowNanos + mac.sifsNanos() + mac.slotNanos(), sender, false);
    } else {
      super.afterTimeout(sender, nowNanos, waitEndNanos);
    }
  }

  private void goOnAt(long instantNanos, Contender sender, boolean afterResponse) {
    sender.become(QueueState.DECIDING);
    holder = sender;
    goesOnAfterResponse = afterResponse;
    timers.setTxopGoesOn(instantNanos);
  }

  /** The holder starts another exchange if one fits, and else gives back the rest of its TXOP. */
  void goOn(long nowNanos) {
    timers.setTxopGoesOn(Nanos.NEVER);
    if (access.carrier.isUnsensed(holder.view)) {
      access.release(holder, nowNanos);
    } else if (holder.txopNanos == 0) {
      sendRequestAtOnce(nowNanos);
    } else if (planner.planFurther(holder, nowNanos)) {
      holder.opensTxop = false;
      holder.begin(nowNanos);
      medium.addStarter(holder, nowNanos);
    } else if (holder.txopEndNanos - nowNanos > cfEndNanos && medium.isSilent(nowNanos)) {
      edcaMedium.sendCfEnd(holder, nowNanos, nowNanos + cfEndNanos);
    } else if (goesOnAfterResponse) {
      releaseAfterResponse(holder, nowNanos);
    } else {
      access.release(holder, nowNanos);
    }
  }

  /**
   * An ns-3 quirk. The request is no longer due if the data that it waited for has just expired.
   */
  private void sendRequestAtOnce(long nowNanos) {
    if (holder.hasWork()) {
      open(holder, nowNanos);
      awaitSensing(holder, nowNanos);
    } else {
      access.release(holder, nowNanos);
    }
  }

  /** With no CF-End, the holder too waits out what it has reserved (10.23.2.2). */
  private void releaseAfterResponse(Contender sender, long nowNanos) {
    if (sender.txopEndNanos > 0) {
      if (!hasNs3Quirks) {
        access.holdBack(sender.view, nowNanos, sender.txopEndNanos);
      }
      access.resumeByOwnViews(nowNanos);
    }
    access.release(sender, nowNanos);
  }
}
