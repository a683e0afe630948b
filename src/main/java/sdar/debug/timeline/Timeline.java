package sdar.debug.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import sdar.cell.Event;
import sdar.debug.Session;
import sdar.debug.history.EventHistory;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * What each node and the channel did between two instants, as far as the {@link EventHistory}
 * reaches. Under SDAR, which knows only the length of a slot, frames are drawn from the slot's
 * start.
 */
public final class Timeline {
  /** What fills a span of a lane. A node with no packet has no span. */
  public enum Kind {
    /** A node counts idle slots, or tries its chance in each. */
    COUNTDOWN,
    /** A node waits for a busy medium, or the pause after it. */
    FROZEN,
    RTS,
    CTS,
    DATA,
    ACK,
    /** A collider waits for the response that will not come. */
    TIMEOUT,
    /** The gap between two frames of an exchange, or the pause after the last. */
    WAIT,
    /** On the channel, idle slots. */
    IDLE
  }

  /**
   * A stretch of one lane. The spans of a lane do not overlap.
   *
   * @param node whose lane, or {@link Event#CHANNEL}
   * @param kind what fills it
   * @param fromNanos its start, which may lie before the timeline's
   * @param toNanos its end, or the present if that is sooner
   * @param collided whether it is a frame that overlaps another
   * @param counter a counting or frozen node's backoff counter at the span's start, or −1
   */
  public record Span(
      int node, Kind kind, long fromNanos, long toNanos, boolean collided, int counter) {}

  private final long fromNanos;
  private final long toNanos;
  private final long slotNanos;
  private final List<Span> spans = new ArrayList<>();
  private final List<Long> starts = new ArrayList<>();
  private final List<Span> idleRuns = new ArrayList<>();
  private final long nowNanos;

  private Timeline(Session session, long fromNanos, long toNanos) {
    this.nowNanos = session.nowNanos();
    this.fromNanos = fromNanos;
    this.toNanos = Math.min(toNanos, nowNanos);
    this.slotNanos = session.scenario().simulatedSlots().idleNanos();
  }

  /** The timeline between two instants. It stays as it is when the session moves on. */
  public static Timeline of(Session session, long fromNanos, long toNanos) {
    Timeline timeline = new Timeline(session, fromNanos, toNanos);
    new TimelineBuilder(session, timeline).drawUntil(timeline.toNanos);
    return timeline;
  }

  /** The spans that reach into it; those of one lane are in time order. */
  public List<Span> spans() {
    return List.copyOf(spans);
  }

  /** Its channel-slot boundaries in order; none if there are more than the most that is asked. */
  public long[] boundaries(int most) {
    LongStream all = starts.stream().mapToLong(Long::longValue);
    long count = starts.size();
    List<long[]> runs = new ArrayList<>();
    for (Span idle : idleRuns) {
      long origin = idle.fromNanos();
      long first = Math.max(0, -Math.floorDiv(origin - fromNanos, slotNanos));
      long last = Math.floorDiv(Math.min(idle.toNanos(), toNanos) - origin, slotNanos);
      count += Math.max(0, last - first + 1);
      if (count > (long) most + starts.size()) {
        return new long[0];
      }
      runs.add(LongStream.rangeClosed(first, last).map(k -> origin + k * slotNanos).toArray());
    }
    long[] instants =
        LongStream.concat(all, runs.stream().flatMapToLong(LongStream::of))
            .sorted()
            .distinct()
            .toArray();
    return instants.length > most ? new long[0] : instants;
  }

  /** The last boundary before its end; its start if it has none. */
  public long lastBoundaryNanos() {
    LongStream lastIdle =
        idleRuns.stream()
            .filter(idle -> idle.fromNanos() < toNanos)
            .mapToLong(
                idle -> {
                  long end = Math.min(idle.toNanos(), toNanos - 1);
                  return end - (end - idle.fromNanos()) % slotNanos;
                });
    return LongStream.concat(lastIdle, starts.stream().mapToLong(Long::longValue))
        .filter(instant -> instant < toNanos)
        .reduce(fromNanos, Math::max);
  }

  void add(int node, Kind kind, long from, long to, boolean collided, int counter) {
    long end = Math.min(to, nowNanos);
    if (end < Math.max(from, fromNanos) || from > toNanos) {
      return;
    }
    Span span = new Span(node, kind, from, end, collided, counter);
    if (kind == Kind.IDLE) {
      idleRuns.add(span);
    }
    if (end > from) {
      spans.add(span);
    }
  }

  /** A channel slot starts here, on the grid of idle slots or off it. */
  void addStart(long nanos) {
    if (nanos >= fromNanos && nanos <= toNanos) {
      starts.add(nanos);
    }
  }

  public static boolean isDcf(Scenario scenario) {
    return scenario.get(Settings.CONTROLLER).equals(Scenario.DCF);
  }
}
