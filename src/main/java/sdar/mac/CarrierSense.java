package sdar.mac;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import sdar.cell.Attempt;
import sdar.frame.FrameSequence;
import sdar.scenario.DcfRules;
import sdar.scenario.MacParameters;
import sdar.scenario.Scenario;

/**
 * When each node takes the medium for busy, and from when for idle, by signal, NAV and EIFS. All
 * bystanders know the same, so only the few nodes that know otherwise keep a {@link MediumView} up
 * to date: the parties to a lost frame, a collision or a TXOP.
 */
final class CarrierSense implements Serializable {
  private static final int NOBODY = -1;

  private final long sifsNanos;
  private final long sensingNanos;
  private final long afterErrorNanos;
  private final long afterCollisionNanos;
  private final boolean gapsAreIdle;

  private final MediumView[] views;
  private final int[] differing;
  private int differingCount;

  private long lastSensedNanos = -1;

  private long signalEndNanos;
  private long navEndNanos;
  private long errorEndNanos;
  private long idleFromNanos;
  private int lostAt = NOBODY;

  /** Who began the latest exchange that did not collide. */
  private int txopHolder = NOBODY;

  // The latest exchange, for telling its gaps. A collision has none, and a CF-End just one.
  private @Nullable Attempt exchange;
  private int sender = NOBODY;
  private int receiver = NOBODY;
  private long senderNavNanos;
  private long receiverNavNanos;
  private long navBeforeDataNanos;

  CarrierSense(Scenario scenario) {
    MacParameters mac = scenario.mac();
    DcfRules rules = scenario.dcfRules();
    sifsNanos = mac.sifsNanos();
    sensingNanos = rules.sensingNanos();
    afterErrorNanos = mac.eifsNanos() - mac.difsNanos();
    afterCollisionNanos = mac.beyondDifsNanos(rules.othersWait());
    // ns-3 quirk under DCF, where the standard draws if the medium turns busy within DIFS.
    gapsAreIdle = mac.edca() || rules.idleArrival() == DcfRules.IdleArrival.AFTER_DIFS;
    views = new MediumView[scenario.nodes()];
    Arrays.setAll(views, MediumView::new);
    differing = new int[views.length];
  }

  /** The end of the last frame that has been sensed. */
  long signalEndNanos() {
    return signalEndNanos;
  }

  /** From when the bystanders' AIFS runs. */
  long idleFromNanos() {
    return idleFromNanos;
  }

  /**
   * An exchange has the medium alone. All but its two parties set their NAV (10.3.2.4).
   *
   * @param rtsNavNanos what its RTS and CTS announce, if it has them
   * @param navNanos what its frames announce in the end
   */
  void senseExchange(long nowNanos, int from, Attempt attempt, long rtsNavNanos, long navNanos) {
    sense(nowNanos, attempt.lastFrameEndNanos());
    txopHolder = from;
    if (gapsAreIdle) {
      noteParties(from, attempt, rtsNavNanos);
    }
    long reservedUntil = Math.max(navEndNanos, navNanos);
    idleFromNanos = signalEndNanos;
    if (differingCount > 0 || reservedUntil > signalEndNanos) {
      exemptParties(from, attempt.recipient().node(), navNanos);
      idleFromNanos = Math.max(signalEndNanos, reservedUntil);
    }
    navEndNanos = reservedUntil;
  }

  /**
   * Whether an RTS ends under its addressee's NAV, and is not from the TXOP's holder (10.3.2.9).
   */
  boolean ignoresRts(int from, int to, long rtsEndNanos) {
    if (to < 0 || from == txopHolder) {
      return false;
    }
    long navNanos = navEndNanos(views[to]);
    return navNanos > rtsEndNanos && navNanos != views[to].reservedEndNanos;
  }

  /**
   * An RTS has the medium alone, and gets no CTS. Those whose NAV it has lengthened reset that when
   * no frame follows (10.3.2.4).
   */
  void senseIgnoredRts(long nowNanos, int from, Attempt attempt, long navNanos, long resetNanos) {
    int to = attempt.recipient().node();
    ownView(from);
    ownView(to);
    LongUnaryOperator afterRts = nav -> navNanos > nav ? Math.min(navNanos, resetNanos) : nav;
    for (int i = 0; i < differingCount; i++) {
      MediumView view = views[differing[i]];
      if (view.node != from && view.node != to) {
        view.navEndNanos = afterRts.applyAsLong(view.navEndNanos);
      }
    }
    navEndNanos = afterRts.applyAsLong(navEndNanos);
    senseLoneFrame(nowNanos, from, attempt.firstFrameEndNanos());
  }

  /** A frame has the medium alone until an instant, and nothing follows it. */
  void senseLoneFrame(long nowNanos, int from, long endNanos) {
    sense(nowNanos, endNanos);
    txopHolder = from;
    exchange = null;
    receiver = NOBODY;
    idleFromNanos = Math.max(endNanos, navEndNanos);
  }

  /** Frames overlap until an instant. Nobody decodes them, so there is no NAV (10.3.2.3.7). */
  void senseCollision(long nowNanos, long endNanos) {
    sense(nowNanos, endNanos);
    exchange = null;
    receiver = NOBODY;
    errorEndNanos = endNanos + afterCollisionNanos;
    idleFromNanos = Math.max(Math.max(endNanos, errorEndNanos), navEndNanos);
    for (int i = 0; i < differingCount; i++) {
      MediumView view = views[differing[i]];
      view.errorEndNanos = view.timeoutEndNanos > nowNanos ? 0 : errorEndNanos;
    }
  }

  /** A CF-End starts now, and ends every NAV. It follows its TXOP too closely to collide. */
  void senseCfEnd(long nowNanos, long endNanos) {
    sense(nowNanos, endNanos);
    exchange = null; // The receiver stays, for its gap before it senses the CF-End.
    navEndNanos = 0;
    idleFromNanos = endNanos;
    for (int i = 0; i < differingCount; i++) {
      views[differing[i]].navEndNanos = 0;
    }
  }

  /** The addressee of the latest exchange could not decode it, and waits EIFS (10.3.2.3.7). */
  void loseAt(int node) {
    if (node >= 0) {
      ownView(node).errorEndNanos = signalEndNanos + afterErrorNanos;
      lostAt = node;
    }
  }

  /** A node will get no response. It waits for that in place of EIFS. */
  void awaitTimeout(int node, long endNanos) {
    MediumView view = ownView(node);
    view.timeoutEndNanos = endNanos;
    view.errorEndNanos = 0;
  }

  /** A node honours a reservation of its own. */
  void reserveAt(int node, long endNanos) {
    MediumView view = ownView(node);
    view.navEndNanos = Math.max(view.navEndNanos, endNanos);
    view.reservedEndNanos = endNanos;
  }

  MediumView view(int node) {
    return views[node];
  }

  /** Forgets the views that have come to say what a bystander's does, and counts the rest. */
  int pruneViews() {
    if (differingCount == 0) {
      return 0;
    }
    int kept = 0;
    for (int i = 0; i < differingCount; i++) {
      MediumView view = views[differing[i]];
      view.differs =
          view.timeoutEndNanos > signalEndNanos
              || idleFromNanos(view) != idleFromNanos()
              || busyUntilNanos(view) != Math.max(signalEndNanos, navEndNanos);
      if (view.differs) {
        differing[kept++] = view.node;
      }
    }
    differingCount = kept;
    return kept;
  }

  /** One of the views that {@link #pruneViews} has counted. */
  MediumView differingView(int index) {
    return views[differing[index]];
  }

  /** From when a node's AIFS runs. */
  long idleFromNanos(MediumView view) {
    return view.differs
        ? Math.max(busyUntilNanos(view), Math.max(view.timeoutEndNanos, view.errorEndNanos))
        : idleFromNanos();
  }

  /** As {@link #idleFromNanos(MediumView)}, for a node that takes no EIFS from a collision. */
  long idleFromAfterTimeoutNanos(MediumView view) {
    return view.node == lostAt ? idleFromNanos(view) : busyUntilNanos(view);
  }

  /** The end of the signal and of a node's NAV. A timeout, an EIFS and an AIFS are idle. */
  private long busyUntilNanos(MediumView view) {
    return Math.max(signalEndNanos, navEndNanos(view));
  }

  /** A node begins a frame, which the others will sense at an instant. */
  void startFrame(MediumView view, long sensedNanos) {
    view.sensedNanos = sensedNanos;
  }

  /** Whether a node has begun a frame that the others have yet to sense. */
  boolean isUnsensed(MediumView view) {
    return view.sensedNanos > lastSensedNanos;
  }

  /**
   * Whether a node that is not {@linkplain #isUnsensed starting to send} senses the medium busy.
   */
  boolean isBusy(MediumView view, long nowNanos) {
    if (nowNanos >= signalEndNanos) {
      return nowNanos < navEndNanos(view);
    }
    return !(gapsAreIdle && isIdleGap(view.node, nowNanos));
  }

  private long navEndNanos(MediumView view) {
    return view.differs ? view.navEndNanos : navEndNanos;
  }

  /** A new frame also ends any EIFS. */
  private void sense(long nowNanos, long endNanos) {
    lastSensedNanos = nowNanos;
    signalEndNanos = endNanos;
    lostAt = NOBODY;
    errorEndNanos = 0;
    for (int i = 0; i < differingCount; i++) {
      views[differing[i]].errorEndNanos = 0;
    }
  }

  private void noteParties(int from, Attempt attempt, long rtsNavNanos) {
    exchange = attempt;
    sender = from;
    receiver = attempt.recipient().node();
    senderNavNanos = navEndNanos(views[from]);
    receiverNavNanos = receiver < 0 ? 0 : navEndNanos(views[receiver]);
    navBeforeDataNanos = Math.max(navEndNanos, rtsNavNanos);
  }

  private void exemptParties(int from, int to, long navNanos) {
    for (int i = 0; i < differingCount; i++) {
      MediumView view = views[differing[i]];
      if (view.node != from && view.node != to) {
        view.navEndNanos = Math.max(view.navEndNanos, navNanos);
      }
    }
    ownView(from);
    if (to >= 0) {
      ownView(to);
    }
  }

  private MediumView ownView(int node) {
    MediumView view = views[node];
    if (!view.differs) {
      view.differs = true;
      view.navEndNanos = navEndNanos;
      view.timeoutEndNanos = 0;
      view.errorEndNanos = errorEndNanos;
      differing[differingCount++] = node;
    }
    return view;
  }

  /** Between the frames of an exchange there is no signal, so only a NAV keeps a node waiting. */
  private boolean isIdleGap(int node, long nowNanos) {
    Attempt attempt = exchange;
    if (attempt == null) {
      boolean cfEndUnsensed = node == receiver && nowNanos < lastSensedNanos + sensingNanos;
      return cfEndUnsensed && nowNanos >= receiverNavNanos;
    }
    long nav =
        node == sender ? senderNavNanos : node == receiver ? receiverNavNanos : navBeforeDataNanos;
    if (nowNanos < nav) {
      return false;
    }
    // The data frame sets a NAV for all but the two parties, so only they see the gap after it.
    FrameSequence sequence = attempt.exchange().sequence();
    int gaps =
        node == sender || node == receiver ? sequence.frameCount() - 1 : sequence.mainFrame();
    for (int frame = 0; frame < gaps; frame++) {
      int sendsNext = sequence.frame(frame + 1).isResponse() ? receiver : sender;
      if (isInGap(
          nowNanos, attempt.startNanos() + attempt.exchange().endNanos(frame), node == sendsNext)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A gap lasts until the next frame is sensed, or for its sender up to the instant of its start.
   */
  private boolean isInGap(long nowNanos, long frameEndNanos, boolean sendsNext) {
    return nowNanos >= frameEndNanos
        && nowNanos < frameEndNanos + sifsNanos + (sendsNext ? 1 : sensingNanos);
  }
}
