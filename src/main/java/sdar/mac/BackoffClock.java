package sdar.mac;

import java.io.Serializable;
import sdar.scenario.MacParameters;
import sdar.scenario.Nanos;
import sdar.time.IdleSlots;
import sdar.time.Instants;

/**
 * The backoff counters of all queues with one AIFS, without work for an idle slot or a frozen
 * queue.
 *
 * <p>After a busy period nearly all of them count from the same instant. They share one count of
 * idle slots, and each holds the count at which its counter runs out. The few that count from an
 * instant of their own, such as colliders, stand apart until the next busy period.
 */
final class BackoffClock implements Serializable {
  final long aifsNanos;

  /** Kept by {@link EdcaAccess}: whether one of its queues has contended. */
  boolean used;

  private final Contender[] contenders;
  private final long slotNanos;

  /** DCF lowers a counter at the end of each idle slot, and EDCA at its start (10.23.2.5). */
  private final long countAheadNanos;

  // The queues that share the count. The calendar has those of them that contend.
  private final SlotCalendar deadlines;
  private long resumeNanos;
  private long slotsBeforeResume;
  private long latestDeadlineSlots;

  // The queues that stand apart, by their numbers.
  private final int[] apart;
  private int apartCount;
  private long apartStartNanos = Nanos.NEVER;

  private long nextStartNanos = Nanos.NEVER;

  /** A clock for some of the cell's queues, which the array holds by their numbers. */
  BackoffClock(Contender[] contenders, MacParameters mac, int aifsn, int largestCounter) {
    this.contenders = contenders;
    slotNanos = mac.slotNanos();
    aifsNanos = mac.aifsNanos(aifsn);
    countAheadNanos = mac.edca() ? slotNanos : 0;
    resumeNanos = aifsNanos;
    deadlines = new SlotCalendar(contenders.length, largestCounter, Nanos.NEVER / slotNanos + 1);
    apart = new int[contenders.length];
  }

  /** From when the queues count that do not stand apart. */
  long resumeNanos() {
    return resumeNanos;
  }

  /** When the next queue sends, if the medium stays idle. */
  long nextStartNanos() {
    return nextStartNanos;
  }

  /** One of the queues that send then. */
  Contender next() {
    assert nextStartNanos != Nanos.NEVER : "no queue contends";
    if (isSharedNext()) {
      return contenders[deadlines.earliest()];
    }
    int index = 0;
    while (startIfContending(contenders[apart[index]]) != apartStartNanos) {
      index++;
    }
    return contenders[apart[index]];
  }

  /** When a queue's counter runs out, or ran out. */
  long startNanos(Contender contender) {
    return originNanos(contender) + slotsFromOrigin(contender) * slotNanos;
  }

  /** Whether a counter is above 0 at an instant. */
  boolean isRunning(Contender contender, long nowNanos) {
    return nowNanos + countAheadNanos < startNanos(contender) && slotsFromOrigin(contender) > 0;
  }

  /** Whether a queue shares the count, and has waited out both its AIFS and its counter. */
  boolean hasRunOutWithOthers(Contender contender, long nowNanos) {
    return nowNanos >= resumeNanos && !contender.apart && nowNanos >= startNanos(contender);
  }

  int counter(Contender contender, long nowNanos) {
    return (int)
        Math.max(0, slotsFromOrigin(contender) - counted(originNanos(contender), nowNanos));
  }

  /** By how much a counter has fallen that has counted from one instant until another. */
  long counted(long originNanos, long nowNanos) {
    return IdleSlots.ended(originNanos, slotNanos, nowNanos + countAheadNanos);
  }

  /** Gives a queue a counter that counts from an instant. If it contends, it goes on doing so. */
  void setCounter(Contender contender, long counter, long originNanos) {
    if (contender.contends() && !contender.apart) {
      deadlines.remove(contender.number, contender.deadlineSlots);
    }
    if (!contender.apart && (contender.drawsIfBusy || originNanos != resumeNanos)) {
      contender.apart = true;
      apart[apartCount++] = contender.number;
    }
    if (contender.apart) {
      contender.originNanos = originNanos;
      contender.deadlineSlots = counter;
    } else {
      share(contender, counter);
    }
    if (contender.contends()) {
      if (contender.apart) {
        findApartStart();
      }
      findNextStart();
    }
  }

  /** Has a queue send when its counter runs out. */
  void enter(Contender contender) {
    contender.become(QueueState.CONTENDING);
    long startNanos = startNanos(contender);
    nextStartNanos = Instants.earlier(nextStartNanos, startNanos);
    if (contender.apart) {
      apartStartNanos = Instants.earlier(apartStartNanos, startNanos);
    } else {
      deadlines.add(contender.number, contender.deadlineSlots);
    }
  }

  /** A queue has nothing left to send. Its counter runs on. */
  void leave(Contender contender) {
    contender.become(QueueState.IDLE);
    contender.drawsIfBusy = false;
    if (contender.apart) {
      findApartStart();
    } else {
      deadlines.remove(contender.number, contender.deadlineSlots);
    }
    findNextStart();
  }

  /** Takes away a counter that has run out. */
  void takeCounter(Contender contender) {
    if (contender.apart) {
      int index = 0;
      while (apart[index] != contender.number) {
        index++;
      }
      apart[index] = apart[--apartCount];
      contender.apart = false;
      contender.drawsIfBusy = false;
      findApartStart();
    } else {
      deadlines.remove(contender.number, contender.deadlineSlots);
    }
    findNextStart();
  }

  /** As {@link #next}, and takes away its counter. */
  Contender takeNext() {
    if (isSharedNext()) {
      Contender winner = contenders[deadlines.takeEarliest()];
      findNextStart();
      return winner;
    }
    Contender winner = next();
    takeCounter(winner);
    return winner;
  }

  /** Stops every counter now, to go on when the medium has been idle for AIFS from an instant. */
  void freeze(long nowNanos, long idleFromNanos) {
    long countedFromNanos = resumeNanos;
    resumeNanos = idleFromNanos + aifsNanos;
    if (slotsBeforeResume > latestDeadlineSlots && apartCount == 0) {
      return; // Every counter has run out, and no queue contends.
    }
    slotsBeforeResume += counted(countedFromNanos, nowNanos);
    // Under EDCA, one that was due at the very instant of sensing has counted past 0.
    while (deadlines.earliestSlot() < slotsBeforeResume) {
      setCounter(contenders[deadlines.earliest()], 0, resumeNanos);
    }
    if (apartCount > 0) {
      rejoin(nowNanos);
    }
    findNextStart();
  }

  /** Puts what is left of the counters that stand apart on the shared count. */
  private void rejoin(long nowNanos) {
    for (int index = 0; index < apartCount; index++) {
      Contender contender = contenders[apart[index]];
      int counter = contender.drawsIfBusy ? contender.window.draw() : counter(contender, nowNanos);
      contender.apart = false;
      contender.drawsIfBusy = false;
      share(contender, counter);
    }
    apartCount = 0;
    apartStartNanos = Nanos.NEVER;
  }

  /** Puts a counter on the shared count. */
  private void share(Contender contender, long counter) {
    contender.deadlineSlots = slotsBeforeResume + counter;
    latestDeadlineSlots = Math.max(latestDeadlineSlots, contender.deadlineSlots);
    if (contender.contends()) {
      deadlines.add(contender.number, contender.deadlineSlots);
    }
  }

  private long originNanos(Contender contender) {
    return contender.apart ? contender.originNanos : resumeNanos;
  }

  private long slotsFromOrigin(Contender contender) {
    return contender.apart ? contender.deadlineSlots : contender.deadlineSlots - slotsBeforeResume;
  }

  private long startIfContending(Contender contender) {
    return contender.contends() ? startNanos(contender) : Nanos.NEVER;
  }

  /** With an empty calendar, it lies beyond {@link Nanos#NEVER}. */
  private long sharedStartNanos() {
    return resumeNanos + (deadlines.earliestSlot() - slotsBeforeResume) * slotNanos;
  }

  /** At a tie, those that share the count come first. */
  private boolean isSharedNext() {
    return apartCount == 0 || sharedStartNanos() <= apartStartNanos;
  }

  private void findApartStart() {
    apartStartNanos = Nanos.NEVER;
    for (int index = 0; index < apartCount; index++) {
      apartStartNanos =
          Instants.earlier(apartStartNanos, startIfContending(contenders[apart[index]]));
    }
  }

  private void findNextStart() {
    nextStartNanos = Instants.earlier(sharedStartNanos(), apartStartNanos);
  }
}
