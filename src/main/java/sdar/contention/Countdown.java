package sdar.contention;

import java.io.Serializable;
import sdar.scenario.Nanos;

/**
 * All the backoff counters of a cell, without work for an idle slot or a frozen node.
 *
 * <p>After a busy period nearly all stations count from the same instant. They share one count of
 * idle slots, and each holds the count at which its counter runs out. The few that count from an
 * instant of their own (colliders, and arrivals on an idle medium) stand apart until the next busy
 * period.
 */
final class Countdown implements Serializable {
  private final Station[] stations;
  private final long slotNanos;

  /** The deadlines of the stations that share the count and have a packet. */
  private final Calendar deadlines;

  private long resumeNanos;
  private long slotsBeforeResume;
  private long sharedStartNanos = Nanos.NEVER;

  private final int[] apart;
  private int apartCount;
  private long apartStartNanos = Nanos.NEVER;

  Countdown(Station[] stations, long slotNanos, long resumeNanos, int largestCounter) {
    this.stations = stations;
    this.slotNanos = slotNanos;
    this.resumeNanos = resumeNanos;
    this.deadlines = new Calendar(stations.length, largestCounter);
    this.apart = new int[stations.length];
  }

  /** From when the stations count that took no part in the last busy period. */
  long resumeNanos() {
    return resumeNanos;
  }

  /** When the next station sends, if the medium stays idle. */
  long nextStartNanos() {
    return Math.min(sharedStartNanos, apartStartNanos);
  }

  /** From when a station counts. */
  long originNanos(Station station) {
    return station.apart ? station.originNanos : resumeNanos;
  }

  /** Whether a station's counter is above 0 at an instant. */
  boolean isRunning(Station station, long nowNanos) {
    long slots = slotsFromOrigin(station);
    return slots > 0 && nowNanos < originNanos(station) + slots * slotNanos;
  }

  /** A station's counter at an instant. */
  int counter(Station station, long nowNanos) {
    long counted = Slots.ended(originNanos(station), slotNanos, nowNanos);
    return (int) Math.max(0, slotsFromOrigin(station) - counted);
  }

  /** Gives a counter to a station that is not yet waiting to send. */
  void begin(Station station, int counter, long originNanos) {
    if (station.apart || station.drawsIfBusy || originNanos != resumeNanos) {
      if (!station.apart) {
        station.apart = true;
        apart[apartCount++] = station.node.id();
      }
      station.originNanos = originNanos;
      station.deadlineSlots = counter;
    } else {
      station.deadlineSlots = slotsBeforeResume + counter;
    }
    if (!station.node.isEmpty()) {
      enter(station);
    }
  }

  /** Has a station send when its counter runs out, now that it has a packet. */
  void enter(Station station) {
    if (station.apart) {
      apartStartNanos = Math.min(apartStartNanos, startIfApart(station));
    } else {
      deadlines.add(station.node.id(), station.deadlineSlots);
      updateSharedStart();
    }
  }

  /** Replaces the counter of any station that is not sending. */
  void replace(Station station, int counter, long nowNanos) {
    long origin = Math.max(nowNanos, originNanos(station));
    if (!station.apart && !station.node.isEmpty()) {
      deadlines.remove(station.node.id(), station.deadlineSlots);
      updateSharedStart();
    }
    begin(station, counter, origin);
    updateApartStart();
  }

  /** Takes out one station that sends at {@link #nextStartNanos}. */
  Station takeNext() {
    if (sharedStartNanos <= apartStartNanos) {
      Station station = stations[deadlines.takeEarliest()];
      updateSharedStart();
      return station;
    }
    int place = 0;
    while (startIfApart(stations[apart[place]]) != apartStartNanos) {
      place++;
    }
    Station station = stations[apart[place]];
    station.apart = false;
    apart[place] = apart[--apartCount];
    updateApartStart();
    return station;
  }

  /** Stops every counter now, to go on from one instant. */
  void freeze(long nowNanos, long newResumeNanos) {
    slotsBeforeResume += Slots.ended(resumeNanos, slotNanos, nowNanos);
    resumeNanos = newResumeNanos;
    for (int place = 0; place < apartCount; place++) {
      Station station = stations[apart[place]];
      int counter = station.drawsIfBusy ? station.draw() : counter(station, nowNanos);
      station.apart = false;
      station.drawsIfBusy = false;
      begin(station, counter, resumeNanos);
    }
    apartCount = 0;
    apartStartNanos = Nanos.NEVER;
    updateSharedStart();
  }

  private long slotsFromOrigin(Station station) {
    return station.apart ? station.deadlineSlots : station.deadlineSlots - slotsBeforeResume;
  }

  private long startIfApart(Station station) {
    return station.node.isEmpty()
        ? Nanos.NEVER
        : station.originNanos + station.deadlineSlots * slotNanos;
  }

  private void updateSharedStart() {
    sharedStartNanos =
        deadlines.isEmpty()
            ? Nanos.NEVER
            : resumeNanos + (deadlines.earliestSlot() - slotsBeforeResume) * slotNanos;
  }

  private void updateApartStart() {
    apartStartNanos = Nanos.NEVER;
    for (int place = 0; place < apartCount; place++) {
      apartStartNanos = Math.min(apartStartNanos, startIfApart(stations[apart[place]]));
    }
  }
}
