package sdar.debug.history;

import java.io.Serializable;
import sdar.cell.Event;

/**
 * When the latest transmissions of a run started. This is all that a run keeps of its past: a view
 * that needs more has it replayed from one of these instants, into a {@link ChannelRecording}.
 */
public final class TransmissionIndex implements Serializable {
  /** Stands for the instant before the events of time 0. */
  public static final long BEFORE_START = -1;

  /** The views reach back over this many events, or over the least number of transmissions. */
  private static final int EVENTS_IN_REACH = 1 << 14;

  private static final int LEAST_TRANSMISSIONS = 16;
  private static final int MOST_TRANSMISSIONS = 4096;

  /** Each transmission adds spans to every waiting node, so a large cell has a shorter reach. */
  private static final int MOST_NODE_TRANSMISSIONS = 100_000;

  private final long[] startNanos;
  private final long[] eventsBefore;
  private long transmissions;
  private long events;
  private long lastEventNanos;

  public TransmissionIndex(int nodes) {
    int capacity = Math.min(MOST_TRANSMISSIONS, MOST_NODE_TRANSMISSIONS / nodes);
    startNanos = new long[Math.max(LEAST_TRANSMISSIONS, capacity)];
    eventsBefore = new long[startNanos.length];
  }

  public void add(Event event, boolean startsTransmission) {
    lastEventNanos = event.timeNanos();
    if (startsTransmission) {
      int place = place(transmissions++);
      startNanos[place] = lastEventNanos;
      eventsBefore[place] = events;
    }
    events++;
  }

  /** How many events the run has had. */
  public long events() {
    return events;
  }

  /** The instant of the latest event, or 0. */
  public long lastEventNanos() {
    return lastEventNanos;
  }

  /** The earliest instant that the views show: the start of a transmission, or 0. */
  public long reachNanos() {
    if (events <= EVENTS_IN_REACH && transmissions <= startNanos.length) {
      return 0;
    }
    long number = oldest();
    while (number < transmissions - LEAST_TRANSMISSIONS
        && eventsBefore[place(number)] < events - EVENTS_IN_REACH) {
      number++;
    }
    return transmissions < LEAST_TRANSMISSIONS ? 0 : startNanos[place(number)];
  }

  /** The start of the first of so many latest transmissions, or {@link #BEFORE_START}. */
  public long startOfLatest(int count) {
    return transmissions <= count
        ? BEFORE_START
        : startNanos[place(Math.max(oldest(), transmissions - count))];
  }

  /**
   * The last start at or before an instant, or the oldest that is kept; {@link #BEFORE_START} if
   * the run had none by then.
   */
  public long startAtOrBefore(long nanos) {
    for (long number = transmissions - 1; number >= oldest(); number--) {
      if (startNanos[place(number)] <= nanos || (number == oldest() && number > 0)) {
        return number == 0 ? BEFORE_START : startNanos[place(number)];
      }
    }
    return BEFORE_START;
  }

  private long oldest() {
    return Math.max(0, transmissions - startNanos.length);
  }

  private int place(long number) {
    return (int) (number % startNanos.length);
  }
}
