package sdar.mac;

import java.io.Serializable;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import sdar.cell.Event;
import sdar.queue.PacketRing;
import sdar.queue.TransmitQueue;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.time.EarliestInstant;

/**
 * Gives up the packets that reach their lifetime (10.23.2.12.1). Nearly all leave in time, and must
 * cost nothing. So a queue that gets a packet is only listed, and the list is reviewed a lifetime
 * later. A queue that has packets then gets a timer, for the one that has aged longest.
 */
final class PacketExpiry implements Serializable {
  /** How a queue's packets are kept track of. */
  enum Watch {
    /** Never, as they have no lifetime. */
    NEEDLESS,
    /** Not at all, as it was last seen empty. */
    NONE,
    /** It is listed, or has a timer. */
    PENDING,
    /** Its timer ended during an attempt, and packets stay until that is over. */
    OVERDUE
  }

  private final Contender[] contenders;
  private final Timers timers;
  private final long[] lifetimeNanos;
  private final long shortestLifetimeNanos;

  private final EarliestInstant queueTimers;
  private final int[] listed;
  private int listedCount;
  private long reviewNanos = Nanos.NEVER;

  PacketExpiry(Scenario scenario, Contender[] contenders, Timers timers) {
    this.contenders = contenders;
    this.timers = timers;
    lifetimeNanos =
        Stream.of(contenders)
            .mapToLong(each -> scenario.profiles().get(each.view.node).lifetimeNanos())
            .toArray();
    shortestLifetimeNanos = LongStream.of(lifetimeNanos).min().orElseThrow();
    for (Contender contender : contenders) {
      contender.watch =
          lifetimeNanos[contender.number] == Nanos.NEVER ? Watch.NEEDLESS : Watch.NONE;
    }
    queueTimers = new EarliestInstant(contenders.length);
    listed = new int[contenders.length];
  }

  /** The node whose timer ends next, or {@link Event#CHANNEL} if the review comes first. */
  int nextActor() {
    return reviewNanos == timers.lifetimeEndNanos()
        ? Event.CHANNEL
        : contenders[queueTimers.index()].view.node;
  }

  /** A queue has got a packet. Tells whether that may have set the timer. */
  boolean watch(Contender contender, long nowNanos) {
    if (contender.watch == Watch.NONE) {
      contender.watch = Watch.PENDING;
      if (listedCount == 0) {
        reviewNanos = nowNanos + shortestLifetimeNanos;
        findNext();
      }
      listed[listedCount++] = contender.number;
      return true;
    }
    return false;
  }

  /** Carries out what is due now. A queue that is left with nothing to send stops contending. */
  void act(long nowNanos) {
    if (nowNanos == reviewNanos) {
      review(nowNanos);
      return;
    }
    Contender contender = contenders[queueTimers.index()];
    if (contender.state().awaitsOutcome()) {
      contender.watch = Watch.OVERDUE;
      queueTimers.set(contender.number, Nanos.NEVER);
      findNext();
      return;
    }
    expire(contender, nowNanos);
    if (contender.contends() && !contender.hasWork()) {
      contender.clock.leave(contender);
    }
  }

  /** A queue has learnt the outcome of its attempt. */
  void afterAttempt(Contender contender, long nowNanos) {
    if (contender.watch == Watch.OVERDUE) {

      expire(contender, nowNanos);
    }
  }

  private void review(long nowNanos) {
    for (int i = 0; i < listedCount; i++) {
      Contender contender = contenders[listed[i]];
      // The packets of an attempt under way may yet turn out to age from its start.
      boolean attempts = contender.state().awaitsOutcome();
      setTimer(contender, nowNanos, attempts ? contender.attempt.startNanos() : nowNanos);
    }
    listedCount = 0;
    reviewNanos = Nanos.NEVER;
    findNext();
  }

  private void expire(Contender contender, long nowNanos) {
    TransmitQueue queue = contender.queue;
    queue.expireAbove(nowNanos - lifetimeNanos[contender.number]);
    while (nextExpiryNanos(contender, nowNanos) <= nowNanos) {
      long packet = queue.ring().births().mostAged();
      boolean wasHead = packet == queue.head();
      // A saturated flow's next packet simply takes its place, so the recipient need not be told.
      if (!queue.flowOf(packet).isSaturated()) {
        contender.requestAfterGivingUp(packet);
      }
      queue.expire(packet);
      if (wasHead) {
        contender.retries.onExpiry();
      }
    }
    setTimer(contender, nowNanos, nowNanos);
  }

  private void setTimer(Contender contender, long nowNanos, long laterBirthNanos) {
    boolean empty = contender.queue.isEmpty();
    contender.watch = empty ? Watch.NONE : Watch.PENDING;
    queueTimers.set(
        contender.number,
        empty ? Nanos.NEVER : Math.max(nowNanos, nextExpiryNanos(contender, laterBirthNanos)));
    findNext();
  }

  private void findNext() {
    timers.setLifetimeEnd(Math.min(reviewNanos, queueTimers.instantNanos()));
  }

  /**
   * No packet of a queue expires before this, not even one that has yet to begin to age, at an
   * instant or later.
   */
  private long nextExpiryNanos(Contender contender, long laterBirthNanos) {
    PacketRing ring = contender.queue.ring();
    long packet = ring.births().mostAged();
    long soonest = Math.min(contender.queue.oldestAboveNanos(), laterBirthNanos);
    return lifetimeNanos[contender.number]
        + (packet == PacketRing.NONE
            ? soonest
            : Math.min(soonest, ring.births().birthNanos(packet)));
  }
}
