package sdar.gui.view.cell;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import sdar.cell.Event;
import sdar.debug.Session;
import sdar.scenario.ChannelSlots;

/**
 * The transmission whose channel slot is under way, or ends at this very instant. A step stops at
 * the end of a slot, when the senders already count again; this is how the view still knows them.
 *
 * @param senders one node, or those that collide
 */
record BusySlot(SortedSet<Integer> senders) {
  static Optional<BusySlot> at(Session session) {
    long now = session.nowNanos();
    ChannelSlots slots = session.scenario().simulatedSlots();
    long reach = 2 * (slots.successNanos() + slots.collisionNanos());
    List<Event> events = session.history().between(now - reach, now);
    SortedSet<Integer> senders = new TreeSet<>();
    long endNanos = -1;
    boolean announced = true;
    for (Event event : events) {
      if (event.kind() == Event.Kind.ATTEMPT) {
        if (announced) {
          senders.clear();
        }
        senders.add(event.node());
        announced = false;
        endNanos = now;
      } else if (event.kind() == Event.Kind.SUCCESS || event.kind() == Event.Kind.COLLISION) {
        announced = true;
        endNanos = event.value();
      }
    }
    return endNanos < now || senders.isEmpty()
        ? Optional.empty()
        : Optional.of(new BusySlot(senders));
  }

  boolean isCollision() {
    return senders.size() > 1;
  }
}
