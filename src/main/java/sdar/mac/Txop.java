package sdar.mac;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.cell.Attempt;
import sdar.mac.RetryRule.Failure;
import sdar.queue.PacketFlow;
import sdar.scenario.DcfRules;
import sdar.scenario.Scenario;

/**
 * What a queue does from winning the medium until releasing it, in the order in which it happens.
 * Under DCF that is one exchange of one packet. {@link EdcaTxop} has what EDCA adds.
 */
sealed class Txop implements Serializable permits EdcaTxop {
  final ChannelAccess access;
  final Medium medium;
  final PacketExpiry expiry;
  private final DcfRules rules;

  /** Only EDCA and beacons give a node a second frame to start, and only EDCA sets wokenNanos. */
  private final boolean mayDefer;

  Txop(Scenario scenario, ChannelAccess access, Medium medium, PacketExpiry expiry) {
    this.access = access;
    this.medium = medium;
    this.expiry = expiry;
    rules = scenario.dcfRules();
    mayDefer = scenario.mac().edca() || scenario.beacons().isPresent();
  }

  /** How many packets of a flow one attempt can carry at most. */
  int mostPackets(PacketFlow flow) {
    return 1;
  }

  /**
   * A counter has run out. Gives its queue, which sends even into a frame that it has yet to sense;
   * or null if it must defer.
   */
  final @Nullable Contender win(long nowNanos) {
    if (medium.hasUnsensedFrames() && mayDefer && mustDefer(access.next(), nowNanos)) {
      Contender late = access.next();
      late.clock.setCounter(late, 0, medium.nextNanos() + 1);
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
        || (nowNanos == medium.nextNanos() && winner.wokenNanos > nowNanos - rules.sensingNanos());
  }

  /** Starts a TXOP's first exchange. */
  void open(Contender sender, long nowNanos) {
    sender.attempt.carryHead();
    sender.begin(nowNanos);
  }

  /** Its frame is on the air, and until the others sense it they may start too. */
  void awaitSensing(Contender sender, long nowNanos) {
    medium.addStarter(sender, nowNanos);
  }

  /** The others sense the frames that have started. One that is alone and not lost is answered. */
  final void sense(long nowNanos) {
    medium.sense(nowNanos);
    afterSensing(nowNanos);
  }

  /** As {@link #awaitSensing} and then {@link #sense}, where nothing happens in between. */
  final void senseAlone(Contender sender, long nowNanos) {
    medium.senseAlone(sender, nowNanos);
    afterSensing(nowNanos);
  }

  void afterSensing(long nowNanos) {}

  /** A response ends, which delivers its packets. */
  void endExchange(Contender sender, long nowNanos) {
    medium.endExchange();
    sender.retries.onResponse();
    sender.attempt.succeed(nowNanos);
    endAttempt(sender, nowNanos);
    afterResponse(sender, nowNanos);
  }

  void afterResponse(Contender sender, long nowNanos) {
    access.release(sender, nowNanos);
  }

  /** No response has come. */
  final void timeOut(Contender sender, long nowNanos) {
    Attempt attempt = sender.attempt;
    long waitEndNanos = medium.waitEndNanos(attempt);
    attempt.fail();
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
    afterTimeout(sender, nowNanos, waitEndNanos);
  }

  void afterTimeout(Contender sender, long nowNanos, long waitEndNanos) {
    access.releaseUnanswered(
        sender, nowNanos, waitEndNanos, sender.hasWork() || rules.drawAfterDiscard());
  }

  /** Gives up the packets that could not be given up while they were on the air. */
  void endAttempt(Contender sender, long nowNanos) {
    expiry.afterAttempt(sender, nowNanos);
  }
}
