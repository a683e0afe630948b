package sdar.mac;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.cell.Attempt;
import sdar.cell.Event.Kind;
import sdar.frame.Airtimes;
import sdar.mac.RetryRule.Failure;
import sdar.queue.Recipient;
import sdar.scenario.DcfRules;
import sdar.scenario.MacParameters;
import sdar.scenario.Nanos;
import sdar.scenario.RuleSet;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * What a queue does from winning the medium until releasing it, in the order in which it happens.
 * Under DCF, or with a TXOP limit of 0, that is one exchange.
 */
final class Txop implements Serializable {
  private final ChannelAccess access;
  private final Medium medium;
  private final PacketExpiry expiry;
  private final AttemptPlanner planner;
  private final MacParameters mac;
  private final DcfRules rules;
  private final long cfEndNanos;

  /**
   * Three ns-3 quirks: the holder of a TXOP counts from its last frame, sends an RTS before every
   * exchange, and with a limit of 0 sends a request SIFS after a response.
   */
  private final boolean hasNs3Quirks;

  /** The queue that has the medium alone, or had it last. */
  private Contender holder;

  /** When the holder's response ends, or its CF-End. */
  private long exchangeEndNanos = Nanos.NEVER;

  /** When the holder goes on with its TXOP. */
  private long goesOnNanos = Nanos.NEVER;

  /** Whether that follows a response, and not a timeout. */
  private boolean goesOnAfterResponse;

  Txop(Scenario scenario, ChannelAccess access, Medium medium, PacketExpiry expiry) {
    this.access = access;
    this.medium = medium;
    this.expiry = expiry;
    mac = scenario.mac();
    rules = scenario.dcfRules();
    planner = new AttemptPlanner(mac);
    cfEndNanos = mac.cfEndMode().airtimeNanos(Airtimes.CF_END_BYTES);
    hasNs3Quirks = scenario.get(Settings.RULES) == RuleSet.NS3;
    holder = access.contenders[0];
    for (Contender contender : access.contenders) {

      contender.queue.flows().forEach(flow -> flow.setSaturationDepth(planner.mostPackets(flow)));
    }
  }

  Contender holder() {
    return holder;
  }

  long exchangeEndNanos() {
    return exchangeEndNanos;
  }

  long goesOnNanos() {
    return goesOnNanos;
  }

  /**
   * A counter has run out. Gives its queue, which sends even into a frame that it has yet to sense;
   * or null if it must defer.
   */
  @Nullable Contender win(long nowNanos) {
    if (medium.sensedNanos() != Nanos.NEVER && mustDefer(access.next(), nowNanos)) {
      Contender late = access.next();
      late.clock.setCounter(late, 0, medium.sensedNanos() + 1);
      return null;
    }
    return access.takeNext();
  }

  /**
   * A node sends one frame at a time. And an ns-3 quirk: at the very instant of sensing, it senses
   * first if its packet came after the other frame's start.
   */
  private boolean mustDefer(Contender winner, long nowNanos) {
    return access.carrier.isUnsensed(winner.view)
        || (nowNanos == medium.sensedNanos()
            && winner.wokenNanos > nowNanos - rules.sensingNanos());
  }

  /** Starts a TXOP's first exchange. The node's lower queues that were also due lose their turn. */
  void open(Contender sender, long nowNanos) {
    planFirst(sender, nowNanos);
    medium.start(sender, nowNanos);
    Contender loser;
    while (mac.edca() && (loser = access.highestDue(sender.view, nowNanos)) != null) {
      collideInternally(loser, nowNanos);
    }
  }

  /** As {@link #open} and then {@link #sense}, where nothing happens in between. */
  void openAndSense(Contender sender, long startNanos, long sensedNanos) {
    planFirst(sender, startNanos);
    afterSensing(medium.startAndSense(sender, startNanos, sensedNanos), sensedNanos);
  }

  private void planFirst(Contender sender, long nowNanos) {
    sender.opensTxop = true;
    if (sender.txopNanos > 0) {
      sender.txopEndNanos = nowNanos + sender.txopNanos;
      sender.protectedRecipients.clear();
    }
    planner.planFirst(sender, nowNanos);
    if (sender.txopNanos > 0 && sender.attempt.isGroupAddressed()) {
      sender.txopEndNanos = 0; // No response would tell it that it has the medium.
    }
  }

  /** It counts a failure and draws, though nothing went on the air (10.23.2.4). */
  private void collideInternally(Contender loser, long nowNanos) {
    loser.clock.leave(loser, QueueState.DECIDING);
    if (loser.queue.isEmpty()) {
      loser.attempt.carryRequest(loser.attempt.recipient());
    } else {
      loser.attempt.carryHead();
    }
    loser.attempt.announce(Kind.INTERNAL_COLLISION, 0);
    loser.retries.onFailure(Failure.INTERNAL);
    access.release(loser, nowNanos);
  }

  /** The others sense the frames that have started. One that is alone and not lost is answered. */
  void sense(long nowNanos) {
    afterSensing(medium.sense(nowNanos), nowNanos);
  }

  private void afterSensing(@Nullable Contender answered, long nowNanos) {
    if (goesOnNanos != Nanos.NEVER) {
      // Only unusual timeouts leave room for another node to break into a TXOP.
      goesOnNanos = Nanos.NEVER;
      access.release(holder, nowNanos);
    }
    if (answered != null) {
      assert exchangeEndNanos == Nanos.NEVER : "two queues have the medium alone";
      holder = answered;
      exchangeEndNanos = answered.attempt.responseEndNanos();
    }
  }

  /**
   * The holder's CF-End ends, or its response, which delivers its packets. After that it may go on
   * SIFS later, within its TXOP.
   */
  void endExchange(long nowNanos) {
    exchangeEndNanos = Nanos.NEVER;
    if (holder.state() == QueueState.ENDING_TXOP) {
      access.release(holder, nowNanos);
      return;
    }
    holder.retries.onResponse();
    holder.attempt.succeed(nowNanos);
    endAttempt(holder, nowNanos);
    if (holder.txopNanos > 0
        ? holder.txopEndNanos - nowNanos > mac.sifsNanos()
        : holder.hasDueRequest() && hasNs3Quirks) {
      protectRecipient();
      goesOnNanos = nowNanos + mac.sifsNanos();
      goesOnAfterResponse = true;
    } else {
      releaseAfterResponse(nowNanos);
    }
  }

  /** A response has announced the rest of the TXOP, just as a CTS would. */
  private void protectRecipient() {
    Recipient recipient = holder.attempt.recipient();
    if (!hasNs3Quirks && !holder.protectedRecipients.contains(recipient)) {
      holder.protectedRecipients.add(recipient);
    }
  }

  /**
   * No response has come. That ends a TXOP at its first exchange; after a later one, the holder
   * goes on PIFS later.
   */
  void timeOut(Contender sender, long nowNanos) {
    Attempt attempt = sender.attempt;
    long waitEndNanos = medium.waitEndNanos(attempt);
    attempt.fail();
    if (!sender.opensTxop) {
      sender.protectedRecipients.remove(attempt.recipient());
    }
    if (attempt.isRequest()) {
      sender.requests.addUnanswered(attempt.recipient());
      sender.retries.onFailure(Failure.REQUEST);
    } else if (attempt.isGroupAddressed()) {
      // Its sender cannot tell this from a success.
      sender.queue.discard(attempt.packet(0));
      sender.retries.onResponse();
    } else {
      sender.retries.onFailure(attempt.endedAtRts() ? Failure.RTS : Failure.DATA);
    }
    endAttempt(sender, nowNanos);
    if (!sender.opensTxop && goesOnNanos == Nanos.NEVER && medium.isSilent(nowNanos)) {
      holder = sender;
      goesOnNanos = nowNanos + mac.sifsNanos() + mac.slotNanos();
      goesOnAfterResponse = false;
    } else {
      access.releaseUnanswered(
          sender, nowNanos, waitEndNanos, sender.hasWork() || rules.drawAfterDiscard());
    }
  }

  private void endAttempt(Contender sender, long nowNanos) {
    sender.become(QueueState.DECIDING);
    if (sender.hasBlockAck && sender.attempt.isUnderBlockAck()) {
      sender.discardSpentPackets();
    }
    expiry.afterAttempt(sender, nowNanos);
  }

  /** The holder starts another exchange if one fits, and else gives back the rest of its TXOP. */
  void goOn(long nowNanos) {
    goesOnNanos = Nanos.NEVER;
    if (access.carrier.isUnsensed(holder.view)) {
      access.release(holder, nowNanos);
    } else if (holder.txopNanos == 0) {
      open(holder, nowNanos);
    } else if (planner.planFurther(holder, nowNanos)) {
      holder.opensTxop = false;
      medium.start(holder, nowNanos);
    } else if (holder.txopEndNanos - nowNanos > cfEndNanos && medium.isSilent(nowNanos)) {
      exchangeEndNanos = nowNanos + cfEndNanos;
      medium.sendCfEnd(holder, nowNanos, exchangeEndNanos);
    } else if (goesOnAfterResponse) {
      releaseAfterResponse(nowNanos);
    } else {
      access.release(holder, nowNanos);
    }
  }

  /** With no CF-End, the holder too waits out what it has reserved (10.23.2.2). */
  private void releaseAfterResponse(long nowNanos) {
    if (holder.txopEndNanos > 0) {
      if (!hasNs3Quirks) {
        access.holdBack(holder.view, nowNanos, holder.txopEndNanos);
      }
      access.resumeByOwnViews(nowNanos);
    }
    access.release(holder, nowNanos);
  }
}
