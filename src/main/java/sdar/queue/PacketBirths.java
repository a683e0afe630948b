package sdar.queue;

import java.io.Serializable;
import java.util.Arrays;
import sdar.scenario.Nanos;

/**
 * From when the lifetimes of a ring's packets run. That is from their arrival, but a saturated
 * flow's stand for a backlog above the MAC, where nothing expires: they age from their first
 * attempt.
 */
public final class PacketBirths implements Serializable {
  private static final long[] ALL_AT_ARRIVAL = {};

  private final PacketRing ring;

  /** When each packet began to age, once one has not done so at its arrival. */
  private long[] instants = ALL_AT_ARRIVAL;

  PacketBirths(PacketRing ring) {
    this.ring = ring;
  }

  /** From when a packet's lifetime runs; never, if that is yet to begin. */
  public long birthNanos(long packet) {
    return instants.length == 0 ? ring.arrivalNanos(packet) : instants[ring.slot(packet)];
  }

  /** The packet that has aged longest, or {@link PacketRing#NONE} if none has begun to. */
  public long mostAged() {
    long found = PacketRing.NONE;
    long fromNanos = Nanos.NEVER;
    // No packet ages before it arrives, so in a FIFO the search ends at the first that ages from
    // then.
    for (long packet = ring.oldest();
        packet <= ring.newest() && (ring.isReordered() || ring.arrivalNanos(packet) < fromNanos);
        packet++) {
      if (ring.holds(packet) && birthNanos(packet) < fromNanos) {
        found = packet;
        fromNanos = birthNanos(packet);
      }
    }
    return found;
  }

  void noteArrival(long packet, boolean saturated) {
    if (saturated || instants.length > 0) {
      setBirth(packet, saturated ? Nanos.NEVER : ring.arrivalNanos(packet));
    }
  }

  /** A packet stays after an attempt, and so ages from its start at the latest. */
  void noteAttempt(long packet, long startNanos) {
    if (instants.length > 0) {
      setBirth(packet, Math.min(birthNanos(packet), startNanos));
    }
  }

  void setBirth(long packet, long birthNanos) {
    if (instants.length == 0) {
      instants = new long[ring.capacity()];
      Arrays.setAll(instants, ring::arrivalNanos);
    }
    instants[ring.slot(packet)] = birthNanos;
  }

  /** The packets in so many slots after one age as that one does. */
  void repeat(int slot, int copies) {
    if (instants.length > 0) {
      Arrays.fill(instants, slot + 1, slot + 1 + copies, instants[slot]);
    }
  }

  void grow() {
    instants = Columns.doubled(instants, long[]::new);
  }
}
