package sdar.debug.rewind;

import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Places from which a replay can start, in bounded memory. They lie close together near the
 * present, and ever further apart away from it.
 */
final class SnapshotStore {
  private static final long MOST_BYTES = 32L << 20;
  private static final int LEAST_KEPT = 2;

  /** Replaying this many events takes a few milliseconds, and stays short in a cold JVM. */
  private static final long LEAST_EVENTS_APART = 20_000;

  private final NavigableMap<Long, RunSnapshot> byTime = new TreeMap<>();
  private long eventsApart = LEAST_EVENTS_APART;

  /** Copies a run if much has happened in it since the last copy. */
  void offer(ObservedRun run) {
    Map.Entry<Long, RunSnapshot> last = byTime.floorEntry(run.nowNanos());
    if (run.index.events() - (last == null ? 0 : last.getValue().events()) < eventsApart) {
      return;
    }
    try {
      RunSnapshot snapshot = new RunSnapshot(run, last == null ? 0 : last.getValue().size());
      if (byTime.isEmpty()) {
        // Checks that it can be restored, and loads the classes before the first step back.
        snapshot.thaw();
      }
      byTime.put(run.nowNanos(), snapshot);
      // A large cell is copied less often, so that copying stays a small part of the work.
      eventsApart = Math.max(LEAST_EVENTS_APART, snapshot.eventsWorthCopying());
      thin(snapshot.events());
    } catch (IOException notSerializable) {
      eventsApart = Long.MAX_VALUE; // Replays then start at time 0: slower, but just as correct.
    }
  }

  /** The time of the last snapshot at or before an instant, or 0. */
  long latestNanos(long nanos) {
    return Optional.ofNullable(byTime.floorKey(nanos)).orElse(0L);
  }

  NavigableMap<Long, RunSnapshot> byTime() {
    return byTime;
  }

  /** Forgets those at or after an instant, from which the run now goes another way. */
  void forgetFrom(long nanos) {
    byTime.tailMap(nanos, true).clear();
  }

  private void thin(long presentEvents) {
    while (byTime.size() > LEAST_KEPT
        && byTime.values().stream().mapToLong(RunSnapshot::size).sum() > MOST_BYTES) {
      byTime.remove(leastMissed(presentEvents));
    }
  }

  /** The time of the snapshot that saves the least work for its distance from the present. */
  private long leastMissed(long presentEvents) {
    long chosen = byTime.firstKey();
    double least = Double.POSITIVE_INFINITY;
    long eventsBefore = 0;
    for (Map.Entry<Long, RunSnapshot> entry : byTime.entrySet()) {
      long events = entry.getValue().events();
      double worth = (double) (events - eventsBefore) / (double) Math.abs(presentEvents - events);
      if (worth < least) {
        least = worth;
        chosen = entry.getKey();
      }
      eventsBefore = events;
    }
    return chosen;
  }
}
