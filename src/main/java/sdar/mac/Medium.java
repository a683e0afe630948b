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
import sdar.scenario.RuleSet;
import sdar.scenario.Settings;

/**
 * Decides the fate of the frames that start. Those that start before the first is sensed collide
 * with it. One that stays alone has the medium for its whole exchange, unless errors take its data.
 */
final class Medium implements Serializable {
  /** Among the starters, in place of a queue. */
  private static final int BEACON = -1;

  private final Channel channel;
  private final CarrierSense carrier;
  private final ChannelAccess access;
  private final Contender[] contenders;
  private final MacParameters mac;
  private final DcfRules rules;

  /** An ns-3 quirk, where not: every RTS is answered. */
  private final boolean navSilencesCts;

  private final @Nullable Beacons beacons;

  final ResponseTimeouts timeouts;

  /** The queues whose frames have started but are not yet sensed, in order of starting. */
  private final int[] starters;

  private int starterCount;
  private long sensedNanos = Nanos.NEVER;

  Medium(Channel channel, ChannelAccess access) {
    this.channel = channel;
    this.carrier = access.carrier;
    this.access = access;
    contenders = access.contenders;
    mac = channel.scenario().mac();
    rules = channel.scenario().dcfRules();
    navSilencesCts = mac.edca() && channel.scenario().get(Settings.RULES) == RuleSet.STANDARD;
    beacons = channel.beacons().orElse(null);
    timeouts = new ResponseTimeouts(contenders.length);
    starters = new int[channel.scenario().nodes()];
  }

  /** When the frames that have started will be sensed, or never if there are none. */
  long sensedNanos() {
    return sensedNanos;
  }

  /** Whether no frame is on the air. */
  boolean isSilent(long nowNanos) {
    return starterCount == 0 && carrier.signalEndNanos() <= nowNanos;
  }

  /** The first frame of a planned attempt starts. */
  void start(Contender contender, long nowNanos) {
    addStarter(contender.number, contender.view, nowNanos);
    contender.become(QueueState.STARTING);
    contender.attempt.begin(nowNanos);
  }

  /** As {@link #start} and then {@link #sense}, for a frame that stays alone. */
  @Nullable Contender startAndSense(Contender contender, long startNanos, long atSensingNanos) {
    assert starterCount == 0 : "another frame has started";
    contender.become(QueueState.STARTING);
    contender.attempt.begin(startNanos);
    Contender answered = senseExchange(contender, atSensingNanos);
    freeze(answered, atSensingNanos);
    return answered;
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
      sensedNanos = nowNanos + rules.sensingNanos();
    }
    starters[starterCount++] = starter;
    carrier.startFrame(node, sensedNanos);
  }

  /**
   * The others sense the frames that have started, and freeze.
   *
   * @return the queue that will get a response, if any; the others are given a timeout
   */
  @Nullable Contender sense(long nowNanos) {
    assert nowNanos == sensedNanos : "nothing is sensed now";
    Contender answered = null;
    if (starterCount > 1) {
      senseCollision(nowNanos);
    } else if (starters[0] == BEACON) {
      senseBeacon(nowNanos);
    } else {
      answered = senseExchange(contenders[starters[0]], nowNanos);
    }
    starterCount = 0;
    sensedNanos = Nanos.NEVER;
    freeze(answered, nowNanos);
    return answered;
  }

  /** While a TXOP goes well nobody can count, so its parties' own views can wait until its end. */
  private void freeze(@Nullable Contender answered, long nowNanos) {
    access.freeze(nowNanos);
    if (answered == null || answered.txopEndNanos == 0) {
      access.resumeByOwnViews(nowNanos);
    }
  }

  /** Sends a CF-End, which gives back the rest of a TXOP (10.23.2.10), until an instant. */
  void sendCfEnd(Contender holder, long nowNanos, long endNanos) {
    holder.become(QueueState.ENDING_TXOP);
    carrier.senseCfEnd(nowNanos, endNanos);
    freeze(null, nowNanos);
    holder.attempt.sendCfEnd(nowNanos, endNanos);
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
  }

  private @Nullable Contender senseExchange(Contender sender, long nowNanos) {
    Attempt attempt = sender.attempt;
    long dataNav = attempt.dataReservationNanos(sender.txopEndNanos);
    long rtsNav = sender.txopEndNanos > 0 ? sender.txopEndNanos : dataNav;
    if (sender.hasBlockAck) {
      rtsNav = attempt.hasRts() ? announced(attempt.firstFrameEndNanos(), rtsNav) : 0;
      dataNav = Math.max(rtsNav, announced(attempt.dataEndNanos(), dataNav));
    }
    boolean answered;
    if (navSilencesCts
        && attempt.hasRts()
        && carrier.ignoresRts(
            sender.view.node, attempt.recipient().node(), attempt.firstFrameEndNanos())) {
      attempt.ignoreRts();
      carrier.senseIgnoredRts(nowNanos, sender.view.node, attempt, rtsNav, navResetNanos(attempt));
      answered = false;
    } else {
      attempt.drawErrors();
      carrier.senseExchange(nowNanos, sender.view.node, attempt, rtsNav, dataNav);
      answered = !attempt.isAllLost();
      if (!answered) {
        carrier.loseAt(attempt.recipient().node());
      }
    }
    if (answered) {
      sender.become(QueueState.AWAITING_RESPONSE);
    } else {
      carrier.awaitTimeout(sender.view.node, waitEndNanos(attempt));
      addTimeout(sender);
    }
    attempt.recordOnAir(attempt.lastFrameEndNanos(), sender.txopEndNanos);
    attempt.announce(Kind.SUCCESS, access.bystandersResumeNanos());
    return answered ? sender : null;
  }

  /** NAVTimeout ends a slot after the data would have been overdue, had a CTS come. */
  private long navResetNanos(Attempt attempt) {
    return attempt.startNanos()
        + attempt.exchange().endNanos(1)
        + rules.timeoutNanos()
        + mac.slotNanos();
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

  /**
   * A Duration field counts whole microseconds from its frame's end, and from 802.11n on that
   * shows.
   */
  private static long announced(long frameEndNanos, long untilNanos) {
    return untilNanos + Math.floorMod(frameEndNanos - untilNanos, Nanos.PER_MICROSECOND);
  }
}
