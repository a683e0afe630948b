package sdar.debug.history;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import sdar.cell.Event;

/** The delivered packets with the longest delays. Those of saturated flows have none. */
public final class SlowestPackets implements Serializable {
  private static final int MOST_KEPT = 20;

  /** A delivered packet. */
  public record DelayedPacket(PacketId packet, long delayNanos) implements Serializable {
    public long deliveryNanos() {
      return packet.arrivalNanos() + delayNanos;
    }
  }

  private final List<DelayedPacket> entries = new ArrayList<>();
  private long delayToBeatNanos;

  public void add(Event event) {
    if (event.kind() != Event.Kind.DELIVERED
        || event.value() <= delayToBeatNanos
        || event.saturated()) {
      return;
    }
    int place = entries.size();
    while (place > 0 && entries.get(place - 1).delayNanos() < event.value()) {
      place--;
    }
    entries.add(place, new DelayedPacket(PacketId.of(event).orElseThrow(), event.value()));
    if (entries.size() > MOST_KEPT) {
      entries.remove(MOST_KEPT);
      delayToBeatNanos = entries.get(MOST_KEPT - 1).delayNanos();
    }
  }

  /** The slowest first. */
  public List<DelayedPacket> entries() {
    return List.copyOf(entries);
  }
}
