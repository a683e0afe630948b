package sdar.debug.timeline;

import java.util.Arrays;
import java.util.BitSet;
import sdar.debug.timeline.Timeline.Kind;

/** Draws the nodes that wait with a packet: frozen until some instant, and counting from there. */
final class CountdownSpans {
  static final int NO_COUNTER = -1;

  private final Timeline timeline;
  private final long slotNanos;
  private final BitSet waiting = new BitSet();
  private final long[] drawnUntil;
  private final long[] origins;

  /** Each node's counter at its origin. */
  private final int[] counters;

  CountdownSpans(Timeline timeline, int nodes, long slotNanos) {
    this.timeline = timeline;
    this.slotNanos = slotNanos;
    drawnUntil = new long[nodes];
    origins = new long[nodes];
    counters = new int[nodes];
    Arrays.fill(counters, NO_COUNTER);
  }

  /** A node begins to wait, unless it does already. */
  void begin(int node, long now, long origin) {
    if (!waiting.get(node)) {
      waiting.set(node);
      drawnUntil[node] = now;
      origins[node] = origin;
    }
  }

  void end(int node, long now) {
    draw(node, now);
    waiting.clear(node);
  }

  void drew(int node, int counter) {
    counters[node] = counter;
  }

  /** A node counts from an origin of its own, and has this counter now. */
  void correct(int node, long now, long origin, int counter) {
    origins[node] = origin;
    counters[node] = counter + counted(node, now);
  }

  /** The user sets a counter, which starts a new slot. */
  void replace(int node, long now, int counter) {
    draw(node, now);
    correct(node, now, Math.max(now, origins[node]), counter);
  }

  /** Draws every waiting node up to now, and has it count again from one instant. */
  void freeze(long now, long resume) {
    for (int node = waiting.nextSetBit(0); node >= 0; node = waiting.nextSetBit(node + 1)) {
      draw(node, now);
      counters[node] = counter(node, now);
      origins[node] = resume;
    }
  }

  private void draw(int node, long until) {
    if (waiting.get(node)) {
      long since = drawnUntil[node];
      int counter = counter(node, since);
      timeline.add(node, Kind.FROZEN, since, Math.min(until, origins[node]), false, counter);
      timeline.add(node, Kind.COUNTDOWN, Math.max(since, origins[node]), until, false, counter);
      drawnUntil[node] = until;
    }
  }

  private int counter(int node, long now) {
    return counters[node] == NO_COUNTER
        ? NO_COUNTER
        : Math.max(0, counters[node] - counted(node, now));
  }

  private int counted(int node, long now) {
    return (int) Math.min(Math.max(0, now - origins[node]) / slotNanos, Integer.MAX_VALUE / 2);
  }
}
