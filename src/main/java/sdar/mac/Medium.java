package sdar.mac;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sdar.cell.Attempt;
import sdar.cell.Beacons;
import sdar.cell.Channel;
import sdar.cell.Event.Kind;
import sdar.scenario.DcfRules;
import sdar.scenario.MacParameters;
import sdar.scenario.Nanos;

/**
 * Decides the fate of the frames that start. Those that start before the first is sensed collide
 * with it. One that stays alone has the medium for its whole exchange, unless errors take its data.
 */
sealed class Medium implements Serializable permits EdcaMedium {
  /** Among the starters, in place of a queue. */
  private static final int BEACON = -1;

  private final Channel channel;
  final CarrierSense carrier;
  final ChannelAccess access;
  private final Contender[] contenders;
  final MacParameters mac;
  final DcfRules rules;
  private final @Nullable Beacons beacons;

  final ResponseTimeouts timeouts;

  /** The queues whose frames have started but are not yet sensed, in order of starting. */
  private final int[] starters;

  private int starterCount;

  /** The queue whose exchange or CF-End has the medium alone, or had it last. */
  private Contender sender;

  private long nextNanos = Nanos.NEVER;

  Medium(Channel channel, ChannelAccess access, Timers timers) {
    this.channel = channel;
    this.carrier = access.carrier;
    this.access = access;
    contenders = access.contenders;
    mac = channel.scenario().mac();
    rules = channel.scenario().dcfRules();
    beacons = channel.beacons().orElse(null);
    timeouts = new ResponseTimeouts(contenders.length, timers);
    sender = contenders[0];
    starters = new int[channel.scenario().nodes()];
  }

  /** When the frames that have started are sensed; or else, when the sender's exchange ends. */
  long nextNanos() {
    return nextNanos;
  }

  boolean hasUnsensedFrames() {
    return starterCount > 0;
  }

  Contender sender() {
    return sender;
  }

  /** Whether no frame is on the air. */
  boolean isSilent(long nowNanos) {
    return starterCount == 0 && carrier.signalEndNanos() <= nowNanos;
  }

  /** A queue's frame has started. */
  void addStarter(Contender contender, long nowNanos) {
    addStarter(contender.number, contender.view, nowNanos);
  }

  /** When the next beacon starts: PIFS after it is due, and the medium is idle for its sender. */
  long beaconStartNanos() {
    if (beacons == null) {
      return Nanos.NEVER;
    }
    MediumView view = carrier.view(beacons.sender());
    return carrier.isUnsensed(view)
        ? Nanos.NEVER
        : Math.max(beacons.dueNanos(), carrier.idleFromNanos(view)) + mac.aifsNanos(1);
  }

  void startBeacon(long nowNanos) {
    MediumView view = carrier.view(beacons().sender());
    addStarter(BEACON, view, nowNanos);
    access.stopCounters(view, nowNanos);
    beacons().begin(nowNanos);
  }

  Beacons beacons() {
    return Objects.requireNonNull(beacons);
  }

  private void addStarter(int starter, MediumView node, long nowNanos) {
    if (starterCount == 0) {
      assert nextNanos == Nanos.NEVER : "a frame starts within an exchange";
      nextNanos = nowNanos + rules.sensingNanos();
    }
    starters[starterCount++] = starter;
    carrier.startFrame(node, nextNanos);
  }

  /** The others sense the frames that have started, and freeze. */
  void sense(long nowNanos) {
    assert nowNanos == nextNanos : "nothing is sensed now";
    nextNanos = Nanos.NEVER;
    if (starterCount > 1) {
      senseCollision(nowNanos);
    } else if (starters[0] == BEACON) {
      senseBeacon(nowNanos);
    } else {
      senseAlone(contenders[starters[0]], nowNanos);
    }
    starterCount = 0;
  }

  /** The sender's response ends, or its CF-End. */
  void endExchange() {
    nextNanos = Nanos.NEVER;
  }

  void freeze(long nowNanos) {
    access.freeze(nowNanos);
    access.resumeByOwnViews(nowNanos);
  }

  /** A queue has the medium alone until an instant. */
  final void grant(Contender holder, long endNanos) {
    sender = holder;
    nextNanos = endNanos;
  }

  /** From when the AIFS of a queue runs whose attempt gets no response, if the medium allows. */
  long waitEndNanos(Attempt attempt) {
    if (attempt.isGroupAddressed()) {
      return attempt.lastFrameEndNanos();
    }
    boolean afterTimeout = rules.colliderWait() == DcfRules.ColliderWait.TIMEOUT_DIFS;
    return attempt.lastFrameEndNanos() + (afterTimeout ? rules.timeoutNanos() : mac.eifsNanos());
  }

  private void senseBeacon(long nowNanos) {
    carrier.senseLoneFrame(nowNanos, beacons().sender(), beacons().endNanos());
    beacons().recordOnAir(false);
    beacons().announceSuccess(access.bystandersResumeNanos());
    freeze(nowNanos);
  }

  /** The others sense a frame that no other has joined. */
  void senseAlone(Contender starter, long nowNanos) {
    Attempt attempt = starter.attempt;
    if (reachesRecipient(starter, nowNanos)) {
      starter.become(QueueState.AWAITING_RESPONSE);
      grant(starter, attempt.responseEndNanos());
    } else {
      carrier.awaitTimeout(starter.view.node, waitEndNanos(attempt));
      addTimeout(starter);
    }
    attempt.recordOnAir(attempt.lastFrameEndNanos(), starter.txopEndNanos);
    attempt.announce(Kind.SUCCESS, access.bystandersResumeNanos());
    freeze(nowNanos);
  }

  /** The others set their NAV by a frame that is alone. Tells whether a response will come. */
  boolean reachesRecipient(Contender starter, long nowNanos) {
    long endNanos = starter.attempt.responseEndNanos();
    return survivesErrors(starter, nowNanos, endNanos, endNanos);
  }

  /** As {@link #reachesRecipient}, given what its RTS and its data announce. */
  final boolean survivesErrors(Contender starter, long nowNanos, long rtsNavNanos, long navNanos) {
    Attempt attempt = starter.attempt;
    attempt.drawErrors();
    carrier.senseExchange(nowNanos, starter.view.node, attempt, rtsNavNanos, navNanos);
    if (attempt.isAllLost()) {
      carrier.loseAt(attempt.recipient().node());
      return false;
    }
    return true;
  }

  /** The medium is busy until the last frame ends, and each timeout runs from its own frame's. */
  private void senseCollision(long nowNanos) {
    long endNanos = 0;
    for (int i = 0; i < starterCount; i++) {
      endNanos =
          Math.max(
              endNanos, starters[i] == BEACON ? collideBeacon() : collide(contenders[starters[i]]));
    }
    carrier.senseCollision(nowNanos, endNanos);
    // Under DCF a collider has nothing else that its timeout would hold back, but for beacons.
    for (int i = 0; (mac.edca() || beacons != null) && i < starterCount; i++) {
      if (starters[i] == BEACON) {
        carrier.awaitTimeout(beacons().sender(), beacons().endNanos());
      } else {
        Contender collider = contenders[starters[i]];
        carrier.awaitTimeout(collider.view.node, waitEndNanos(collider.attempt));
      }
    }
    channel.announceCollision(access.bystandersResumeNanos());
    freeze(nowNanos);
  }

  /** Gives the end of its frame. */
  private long collide(Contender collider) {
    collider.attempt.collide();
    collider.attempt.recordOnAir(collider.attempt.firstFrameEndNanos(), collider.txopEndNanos);
    addTimeout(collider);
    return collider.attempt.firstFrameEndNanos();
  }

  private long collideBeacon() {
    beacons().recordOnAir(true);
    return beacons().endNanos();
  }

  private void addTimeout(Contender sender) {
    sender.become(QueueState.AWAITING_TIMEOUT);
    long waitNanos = sender.attempt.isGroupAddressed() ? 0 : rules.timeoutNanos();
    timeouts.add(sender.number, sender.attempt.lastFrameEndNanos() + waitNanos);
  }
}
