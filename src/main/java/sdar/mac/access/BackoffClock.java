package sdar.mac.access;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.scenario.Nanos;
import sdar.scenario.profile.MacParameters;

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

  /** Under EDCA, whether one of its functions has had something to send. */
  boolean inUse;

  /** Under EDCA, the next clock of those in use, or of the others. */
  @Nullable BackoffClock following;

  private final AccessFunction[] functions;
  private final long slotNanos;
  private final int largestCounter;

  /** DCF lowers a counter at the end of each idle slot, and EDCA at its start (10.23.2.5). */
  private final long countAheadNanos;

  /** The deadlines of the functions that share the count and contend. */
  private final SlotCalendar deadlines;

  private long resumeNanos;
  private long slotsBeforeResume;
  private long sharedStartNanos = Nanos.NEVER;

  private final int[] apart;
  private int apartCount;
  private long apartStartNanos = Nanos.NEVER;

  private long nextStartNanos = Nanos.NEVER;

  /** A clock for some of the cell's functions, which the array holds by their numbers. */
  BackoffClock(AccessFunction[] functions, MacParameters mac, int aifsn, int largestCounter) {
    this.functions = functions;
    this.largestCounter = largestCounter;
    slotNanos = mac.slotNanos();
    aifsNanos = mac.aifsNanos(aifsn);
    countAheadNanos = mac.edca() ? slotNanos : 0;
    resumeNanos = aifsNanos;
    deadlines = new SlotCalendar(functions.length, largestCounter);
    apart = new int[functions.length];
  }

  /** From when the functions count that do not stand apart. */
  long resumeNanos() {
    return resumeNanos;
  }

  /** When the next function sends, if the medium stays idle. */
  long nextStartNanos() {
    return nextStartNanos;
  }

  /** When a function's counter runs out, or ran out. */
  long startNanos(AccessFunction function) {
    return originNanos(function) + slotsFromOrigin(function) * slotNanos;
  }

  /** Whether a counter is above 0 at an instant. It takes no division, as {@link #counter} does. */
  boolean isRunning(AccessFunction function, long nowNanos) {
    return nowNanos + countAheadNanos < startNanos(function) && slotsFromOrigin(function) > 0;
  }

  int counter(AccessFunction function, long nowNanos) {
    return (int) Math.max(0, slotsFromOrigin(function) - counted(originNanos(function), nowNanos));
  }

  /** By how much a counter has fallen that has counted from one instant until another. */
  long counted(long originNanos, long nowNanos) {
    return IdleSlots.ended(originNanos, slotNanos, nowNanos + countAheadNanos);
  }

  /** Gives a counter to a function that does not contend. */
  void setCounter(AccessFunction function, long counter, long originNanos) {
    if (function.apart || function.drawsIfBusy || originNanos != resumeNanos) {
      if (!function.apart) {
        function.apart = true;
        apart[apartCount++] = function.number;
      }
      function.originNanos = originNanos;
      function.deadlineSlots = counter;
    } else {
      function.deadlineSlots = slotsBeforeResume + counter;
    }
  }

  /** Replaces the counter of a function, which goes on contending if it did. */
  void replaceCounter(AccessFunction function, long counter, long originNanos) {
    boolean contends = function.contends;
    if (contends) {
      withdraw(function);
    }
    setCounter(function, counter, originNanos);
    if (contends) {
      enter(function);
    }
  }

  /** Has a function send when its counter runs out. */
  void enter(AccessFunction function) {
    function.contends = true;
    long start = startNanos(function);
    if (function.apart) {
      apartStartNanos = Instants.earlier(apartStartNanos, start);
    } else {
      deadlines.add(function.number, function.deadlineSlots);
      sharedStartNanos = Instants.earlier(sharedStartNanos, start);
    }
    nextStartNanos = Instants.earlier(nextStartNanos, start);
  }

  /** Undoes {@link #enter}. The counter runs on. */
  void withdraw(AccessFunction function) {
    function.contends = false;
    if (function.apart) {
      updateApartStart();
    } else {
      deadlines.remove(function.number, function.deadlineSlots);
      updateSharedStart();
    }
  }

  /** One of the functions that send at {@link #nextStartNanos}. */
  AccessFunction next() {
    return functions[
        sharedStartNanos <= apartStartNanos ? deadlines.earliest() : apart[nextApart()]];
  }

  /** Takes out the {@link #next} function, which then has no counter. */
  AccessFunction takeNext() {
    if (sharedStartNanos > apartStartNanos) {
      return takeApart(nextApart());
    }
    AccessFunction function = functions[deadlines.takeEarliest()];
    function.contends = false;
    updateSharedStart();
    return function;
  }

  /** Takes out any function that contends. */
  void take(AccessFunction function) {
    if (function.apart) {
      int index = 0;
      while (apart[index] != function.number) {
        index++;
      }
      takeApart(index);
    } else {
      withdraw(function);
    }
  }

  private int nextApart() {
    int index = 0;
    while (index < apartCount - 1
        && startIfContending(functions[apart[index]]) != apartStartNanos) {
      index++;
    }
    return index;
  }

  private AccessFunction takeApart(int index) {
    AccessFunction function = functions[apart[index]];
    apart[index] = apart[--apartCount];
    function.apart = false;
    function.contends = false;
    updateApartStart();
    return function;
  }

  /** Stops every counter now, to go on when the medium has been idle for AIFS from an instant. */
  void freeze(long nowNanos, long idleFromNanos) {
    slotsBeforeResume += counted(resumeNanos, nowNanos);
    resumeNanos = idleFromNanos + aifsNanos;
    // Under EDCA, one that was due at the very instant of sensing has counted past 0.
    while (deadlines.earliestSlot() < slotsBeforeResume) {
      replaceCounter(functions[deadlines.earliest()], 0, resumeNanos);
    }
    for (int index = 0; index < apartCount; index++) {
      AccessFunction function = functions[apart[index]];
      int counter = function.drawsIfBusy ? function.draw() : counter(function, nowNanos);
      function.apart = false;
      function.drawsIfBusy = false;
      function.deadlineSlots = slotsBeforeResume + counter;
      if (function.contends) {
        deadlines.add(function.number, function.deadlineSlots);
      }
    }
    apartCount = 0;
    apartStartNanos = Nanos.NEVER;
    updateSharedStart();
  }

  /**
   * As {@link #freeze}, where no function has drawn since time 0. Once all counters are 0, there is
   * nothing to count.
   */
  void freezeUnused(long nowNanos, long idleFromNanos) {
    if (slotsBeforeResume > largestCounter && apartCount == 0) {
      resumeNanos = idleFromNanos + aifsNanos;
    } else {
      freeze(nowNanos, idleFromNanos);
    }
  }

  private long originNanos(AccessFunction function) {
    return function.apart ? function.originNanos : resumeNanos;
  }

  private long slotsFromOrigin(AccessFunction function) {
    return function.apart ? function.deadlineSlots : function.deadlineSlots - slotsBeforeResume;
  }

  private long startIfContending(AccessFunction function) {
    return function.contends ? startNanos(function) : Nanos.NEVER;
  }

  private void updateSharedStart() {
    sharedStartNanos =
        deadlines.isEmpty()
            ? Nanos.NEVER
            : resumeNanos + (deadlines.earliestSlot() - slotsBeforeResume) * slotNanos;
    nextStartNanos = Instants.earlier(sharedStartNanos, apartStartNanos);
  }

  private void updateApartStart() {
    apartStartNanos = Nanos.NEVER;
    for (int index = 0; index < apartCount; index++) {
      apartStartNanos =
          Instants.earlier(apartStartNanos, startIfContending(functions[apart[index]]));
    }
    nextStartNanos = Instants.earlier(sharedStartNanos, apartStartNanos);
  }
}
