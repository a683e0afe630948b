package sdar.debug.history;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import sdar.cell.Event;

/** The latest events of a run, up to its present. Older ones are forgotten. */
public final class EventHistory implements Serializable {
  public static final int CAPACITY = 1 << 14;

  private static final Event.Kind[] KINDS = Event.Kind.values();

  // Columns, since a snapshot copies these far sooner than it would as many objects.
  private final long[] times = new long[CAPACITY];
  private final long[] values = new long[CAPACITY];
  private final long[] queueLengths = new long[CAPACITY];
  private final long[] countsFrom = new long[CAPACITY];
  private final int[] counters = new int[CAPACITY];
  private final short[] nodes = new short[CAPACITY];
  private final byte[] kinds = new byte[CAPACITY];
  private long count;

  public EventHistory() {}

  /** How many events the run has had, with the forgotten ones. */
  public long count() {
    return count;
  }

  /** The instant after which no event is forgotten; 0 while all are kept. */
  public long startNanos() {
    return oldest() == 0 ? 0 : times[place(oldest())];
  }

  /** The events from one instant to another, both included, in order. */
  public List<Event> between(long fromNanos, long toNanos) {
    return range(firstAfter(fromNanos - 1), firstAfter(toNanos));
  }

  /** At most this many of the latest events, in order. */
  public List<Event> latest(int most) {
    return since(count - most);
  }

  /** The events that came after {@link #count} had some value. */
  public List<Event> since(long earlierCount) {
    return range(Math.max(earlierCount, oldest()), count);
  }

  public void add(Event event) {
    int place = place(count++);
    times[place] = event.timeNanos();
    values[place] = event.value();
    queueLengths[place] = event.queueLength();
    countsFrom[place] = 0;
    nodes[place] = (short) event.node();
    kinds[place] = (byte) indexOf(event.kind());
  }

  /** Notes the countdown of an event's node after it. The run's first event is number 0. */
  public void setCountdown(long number, long countsFromNanos, int counter) {
    if (number >= oldest()) {
      countsFrom[place(number)] = countsFromNanos;
      counters[place(number)] = counter;
    }
  }

  /** From when the node counts, if that was noted; otherwise 0. */
  public long countsFromNanos(long number) {
    return countsFrom[place(number)];
  }

  public int counter(long number) {
    return counters[place(number)];
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this run's memory.
  private static int indexOf(Event.Kind kind) {
    return kind.ordinal();
  }

  private List<Event> range(long first, long end) {
    List<Event> events = new ArrayList<>();
    for (long index = first; index < end; index++) {
      int at = place(index);
      events.add(new Event(times[at], nodes[at], KINDS[kinds[at]], values[at], queueLengths[at]));
    }
    return events;
  }

  private long firstAfter(long nanos) {
    long low = oldest();
    long high = count;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (times[place(middle)] > nanos) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private long oldest() {
    return Math.max(0, count - CAPACITY);
  }

  private static int place(long index) {
    return (int) (index & (CAPACITY - 1));
  }
}
