package sdar.mac.exchange;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.cell.Channel;
import sdar.cell.frame.Airtimes;
import sdar.cell.queue.Attempt;
import sdar.cell.queue.TransmitQueue;
import sdar.mac.access.AccessFunction;
import sdar.mac.access.CarrierSense;
import sdar.mac.access.ChannelAccess;
import sdar.mac.exchange.RetryRule.Failure;
import sdar.scenario.DcfRules;
import sdar.scenario.Nanos;
import sdar.scenario.RuleSet;
import sdar.scenario.Settings;
import sdar.scenario.profile.MacParameters;

/**
 * What a queue does from winning the medium until releasing it: one exchange, or within a TXOP
 * limit several. The rules stand in the order in which a packet meets them.
 */
public final class FrameExchange implements Serializable {
  private static final int NOBODY = -1;

  private final ChannelAccess access;
  private final Medium medium;
  private final AttemptPlanner planner;
  private final PacketExpiry expiry;
  private final Originator[] originators;
  private final MacParameters mac;
  private final DcfRules rules;
  private final boolean edca;
  private final long sensingNanos;
  private final long cfEndNanos;
  private final boolean holderWaitsOutTxop;

  /** The queue that has the medium alone. At most one of the two instants below lies ahead. */
  private int holder = NOBODY;

  /** When the holder's response ends, or its CF-End. */
  private long holderEndNanos = Nanos.NEVER;

  private long decisionNanos = Nanos.NEVER;

  /** When a timeout or a packet's lifetime next ends. */
  private long timerNanos = Nanos.NEVER;

  /** Whether the decision follows a response, and not a timeout. */
  private boolean decidesAfterSuccess;

  public FrameExchange(Channel channel, CarrierSense carrier, ChannelAccess access) {
    this.access = access;
    mac = channel.scenario().mac();
    rules = channel.scenario().dcfRules();
    edca = mac.edca();
    sensingNanos = rules.sensingNanos();
    originators = access.functions().stream().map(Originator::new).toArray(Originator[]::new);
    medium = new Medium(channel, carrier, access, originators);
    planner = new AttemptPlanner(mac);
    expiry = new PacketExpiry(originators.length);
    cfEndNanos = mac.lowestBasicMode().airtimeNanos(Airtimes.CF_END_BYTES);
    // ns-3 quirk: it lets the holder count from its last frame.
    holderWaitsOutTxop = channel.scenario().get(Settings.RULES) != RuleSet.NS3;
    for (Originator originator : originators) {
      originator.queue.flows().forEach(flow -> flow.setSaturationDepth(planner.mostPackets(flow)));
    }
  }

  /** Time 0, when saturated flows already hold their packets. */
  public void start() {
    access.start();
    for (Originator originator : originators) {
      watchLifetime(originator);
    }
  }

  /** A packet has come to an empty queue. */
  public void wake(TransmitQueue queue, long nowNanos) {
    Originator originator = originators[queue.number()];
    access.wake(originator.function, nowNanos);
    watchLifetime(originator);
  }

  public AccessFunction function(TransmitQueue queue) {
    return originators[queue.number()].function;
  }

  /** Whether a queue's attempt has collided, and it has yet to learn so. */
  public boolean hasCollided(TransmitQueue queue) {
    return originators[queue.number()].awaitsOutcome && queue.attempt().hasCollided();
  }

  /** When the frames that have started will be sensed, or never if there are none. */
  public long sensedNanos() {
    return medium.sensedNanos();
  }

  /** When the response to the present exchange ends, or a CF-End. */
  public long holderEndNanos() {
    return holderEndNanos;
  }

  /** When a timeout or a packet's lifetime next ends. */
  public long timerNanos() {
    return timerNanos;
  }

  /** When a queue next wins the medium, or decides how to go on with it. */
  public long nextStartNanos() {
    return Math.min(decisionNanos, access.nextStartNanos());
  }

  /** The node that the next end concerns. */
  public int nextEnder() {
    if (holderEndNanos <= timerNanos) {
      return originators[holder].node;
    }
    return originators[
        timerNanos == medium.timeouts.nextNanos()
            ? medium.timeouts.nextQueue()
            : expiry.nextQueue()]
        .node;
  }

  /** The node that the next start concerns. */
  public int nextStarter() {
    return originators[decisionNanos <= access.nextStartNanos() ? holder : access.next().number()]
        .node;
  }

  /**
   * Carries out what is due at {@link #nextStartNanos}. A queue whose counter runs out sends, even
   * into a transmission that it has yet to sense.
   *
   * @param horizonNanos until when nothing arrives and nobody looks
   */
  public void startNext(long nowNanos, long horizonNanos) {
    Originator sender = nowNanos == decisionNanos ? decide(nowNanos) : win(nowNanos);
    if (sender == null) {
      return;
    }
    long sensedNanos = nowNanos + sensingNanos;
    if (sensedNanos < horizonNanos && isUndisturbedUntil(sensedNanos)) {
      if (medium.startAlone(sender, nowNanos, sensedNanos)) {
        awaitResponse(sender);
      } else {
        updateTimer();
      }
      return;
    }
    medium.start(sender, nowNanos);
    if (edca) {
      collideInternally(sender, nowNanos);
    }
  }

  private boolean isUndisturbedUntil(long instantNanos) {
    return instantNanos < access.nextStartNanos()
        && instantNanos < timerNanos
        && decisionNanos == Nanos.NEVER
        && medium.sensedNanos() == Nanos.NEVER;
  }

  /** Opens the TXOP of a queue whose counter has run out, and plans its first attempt. */
  private @Nullable Originator win(long nowNanos) {
    AccessFunction due = edca ? access.next() : access.grantNext();
    if (edca) {
      if (mustDefer(due, nowNanos)) {
        access.defer(due, medium.sensedNanos());
        return null;
      }
      access.grant(due);
    }
    Originator winner = originators[due.number()];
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
    return access.isStarting(function)
        || (nowNanos == medium.sensedNanos()
            && access.wasWokenAfter(function, nowNanos - sensingNanos));
  }

  /** The winner's lower queues that were also due count a failure, and draw (10.23.2.4). */
  private void collideInternally(Originator winner, long nowNanos) {
    AccessFunction due;
    // A TXOP that goes on is no rival's turn: those defer.
    while (winner.opensTxop && (due = access.highestDue(winner.function, nowNanos)) != null) {
      Originator loser = originators[due.number()];
      access.grant(due);
      loser.queue.yieldTurn();
      loser.retries.onFailure(Failure.INTERNAL);
      access.release(due, nowNanos, loser.hasWork());
    }
  }

  /** The others sense the frames that have started. */
  public void sense(long nowNanos) {
    Originator answered = medium.sense(nowNanos);
    if (decisionNanos != Nanos.NEVER) {
      // Only unusual timeouts leave room for another node to break into a TXOP.
      decisionNanos = Nanos.NEVER;
      release(originators[holder], nowNanos);
    }
    if (answered != null) {
      awaitResponse(answered);
    } else {
      updateTimer();
    }
  }

  private void awaitResponse(Originator sender) {
    holder = sender.function.number();
    holderEndNanos = sender.attempt.responseEndNanos();
  }

  /** Carries out what is due at {@link #holderEndNanos}. */
  public void endHolder(long nowNanos) {
    Originator sender = originators[holder];
    holderEndNanos = Nanos.NEVER;
    if (sender.awaitsOutcome) {
      succeed(sender, nowNanos);
    } else {
      release(sender, nowNanos);
    }
  }

  /** Carries out what is due at {@link #timerNanos}. */
  public void endTimer(long nowNanos) {
    if (nowNanos == medium.timeouts.nextNanos()) {
      timeOut(originators[medium.timeouts.nextQueue()], nowNanos);
    } else {
      Originator originator = originators[expiry.nextQueue()];
      expiry.expire(originator, nowNanos);
      if (!originator.hasWork()) {
        access.withdraw(originator.function);
      }
    }
    updateTimer();
  }

  /** After a response the holder may go on SIFS later: within its TXOP, or else with a request. */
  private void succeed(Originator sender, long nowNanos) {
    sender.retries.onResponse();
    sender.attempt.succeed(nowNanos);
    endAttempt(sender, nowNanos);
    boolean goesOn =
        sender.txopNanos > 0
            ? sender.txopEndNanos - nowNanos > mac.sifsNanos()
            : sender.hasDueRequest();
    if (goesOn) {
      decisionNanos = nowNanos + mac.sifsNanos();
      decidesAfterSuccess = true;
    } else {
      releaseAfterSuccess(sender, nowNanos);
    }
  }

  /**
   * If a TXOP's first exchange fails, it ends. After a later one, the holder goes on PIFS later.
   */
  private void timeOut(Originator sender, long nowNanos) {
    Attempt attempt = sender.attempt;
    long waitEndNanos = medium.waitEndNanos(attempt);
    medium.timeouts.removeNext();
    attempt.fail();
    if (attempt.isRequest()) {
      sender.requests.addUnanswered(attempt.recipient());
      sender.retries.onFailure(Failure.REQUEST);
    } else {
      sender.retries.onFailure(
          attempt.hasRts() && attempt.hasCollided() ? Failure.RTS : Failure.DATA);
    }
    endAttempt(sender, nowNanos);
    if (!sender.opensTxop && decisionNanos == Nanos.NEVER && medium.isSilent(nowNanos)) {
      holder = sender.function.number();
      decisionNanos = nowNanos + mac.sifsNanos() + mac.slotNanos();
      decidesAfterSuccess = false;
    } else {
      boolean hasWork = sender.hasWork();
      access.releaseUnanswered(
          sender.function, nowNanos, waitEndNanos, hasWork || rules.drawAfterDiscard(), hasWork);
    }
  }

  /** The holder plans another exchange if one fits. If not, it gives back the rest of its TXOP. */
  private @Nullable Originator decide(long nowNanos) {
    Originator sender = originators[holder];
    decisionNanos = Nanos.NEVER;
    sender.opensTxop = sender.txopNanos == 0;
    if (access.isStarting(sender.function)) {
      release(sender, nowNanos);
    } else if (sender.opensTxop) {
      planner.planFirst(sender, nowNanos);
      return sender;
    } else if (planner.planFurther(sender, nowNanos)) {
      return sender;
    } else if (sender.txopEndNanos - nowNanos > cfEndNanos && medium.isSilent(nowNanos)) {
      holderEndNanos = nowNanos + cfEndNanos;
      medium.sendCfEnd(sender, nowNanos, holderEndNanos);
    } else if (decidesAfterSuccess) {
      releaseAfterSuccess(sender, nowNanos);
    } else {
      release(sender, nowNanos);
    }
    return null;
  }

  /** With no CF-End, the holder too waits out what it has reserved (10.23.2.2). */
  private void releaseAfterSuccess(Originator sender, long nowNanos) {
    if (sender.txopEndNanos > 0 && holderWaitsOutTxop) {
      access.holdBack(sender.function, nowNanos, sender.txopEndNanos);
    }
    release(sender, nowNanos);
  }

  private void release(Originator sender, long nowNanos) {
    access.release(sender.function, nowNanos, sender.hasWork());
  }

  private void endAttempt(Originator sender, long nowNanos) {
    sender.awaitsOutcome = false;
    if (sender.expiryWaits) {
      expiry.expire(sender, nowNanos);
      updateTimer();
    }
  }

  private void watchLifetime(Originator originator) {
    if (originator.needsExpiryTimer && !originator.queue.isEmpty()) {
      expiry.watch(originator);
      updateTimer();
    }
  }

  private void updateTimer() {
    timerNanos = Math.min(medium.timeouts.nextNanos(), expiry.nextNanos());
  }
}
