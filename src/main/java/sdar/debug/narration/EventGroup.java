package sdar.debug.narration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import sdar.cell.Event;
import sdar.debug.history.ChannelRecording;
import sdar.debug.history.QueueId;
import sdar.debug.history.Transmission;
import sdar.scenario.Nanos;

/**
 * The events that one passage tells.
 *
 * @param transmission the one that starts among them, if one does
 * @param idleFromNanos when the idle slots before that transmission began
 */
record EventGroup(List<Event> events, Optional<Transmission> transmission, long idleFromNanos) {
  /**
   * Groups the events between two instants. A group ends before a transmission starts, after the
   * instant of an attempt's outcome, and at the end of a busy slot.
   */
  static List<EventGroup> split(ChannelRecording recording, long fromNanos, long toNanos) {
    Deque<Transmission> coming = new ArrayDeque<>(recording.transmissions(fromNanos, toNanos));
    List<EventGroup> groups = new ArrayList<>();
    EventGroup open = new EventGroup(new ArrayList<>(), Optional.empty(), 0);
    long slotEnd = recording.firstBoundaryNanos();
    long lastInstant = Nanos.NEVER;
    for (Event event : recording.events(fromNanos, toNanos)) {
      long now = event.timeNanos();
      if (!coming.isEmpty() && event.equals(coming.getFirst().attempts().get(0))) {
        Transmission next = coming.removeFirst();
        groups.add(open);
        open = new EventGroup(open.takeArrivalsAt(now), Optional.of(next), slotEnd);
        slotEnd = next.slotEndNanos();
        lastInstant = slotEnd;
      } else if (now > lastInstant) {
        groups.add(open);
        open = new EventGroup(new ArrayList<>(), Optional.empty(), 0);
        lastInstant = Nanos.NEVER;
      }
      open.events.add(event);
      if (open.isEndedBy(event)) {
        lastInstant = now;
      }
    }
    groups.add(open);
    groups.removeIf(group -> group.events.isEmpty());
    return groups;
  }

  /** What befalls other queues during a transmission does not cut its passage in two. */
  private boolean isEndedBy(Event event) {
    return switch (event.kind()) {
      case DELIVERED, REQUEST_ANSWERED -> true;
      case FAILED ->
          transmission.map(sent -> sent.senders().contains(QueueId.of(event))).orElse(true);
      default -> event.timeNanos() == 0 && transmission.isEmpty();
    };
  }

  long lastNanos() {
    return events.get(events.size() - 1).timeNanos();
  }

  List<Event> only(Event.Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).toList();
  }

  /** A packet that is sent as it arrives is told with its transmission. */
  private List<Event> takeArrivalsAt(long nanos) {
    List<Event> taken = new ArrayList<>();
    while (!events.isEmpty()
        && lastNanos() == nanos
        && events.get(events.size() - 1).kind() == Event.Kind.ARRIVAL) {
      taken.add(0, events.remove(events.size() - 1));
    }
    return taken;
  }
}
