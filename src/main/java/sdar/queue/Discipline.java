package sdar.queue;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.scenario.Nanos;

/**
 * Decides which packets may wait in a queue, and in which order they go. It hands them to the
 * queue's {@link PacketRing}, where they get their sequence numbers and from which the MAC sends.
 * While it has a packet, so has the ring. The defaults are those of one that keeps no lanes.
 */
interface Discipline extends Serializable {
  /** Whether a packet that arrives now is let in. */
  boolean hasRoomFor(PacketFlow flow);

  void enqueue(PacketFlow flow, int bytes, @Nullable Cargo cargo, long nowNanos);

  /** The number of that packet among all that it has taken in. */
  long newestId();

  /** The listeners know of that packet, so it may now push out another. */
  default void afterArrival(long nowNanos) {}

  /** A packet has left the ring, which may take others in its place. */
  void afterDeparture(long packet, long nowNanos);

  /** How many packets it has yet to hand over. */
  long waiting();

  /** How many packets a flow needs in the queue never to run short. */
  default int saturationDepth(int packetsInAttempt) {
    return packetsInAttempt;
  }

  /** A station has used airtime beyond the first try of its batches. */
  default void charge(Recipient station, long airtimeNanos) {}

  /** When the oldest packet in its lanes arrived that can expire; never, if there is none. */
  default long oldestArrivalNanos() {
    return Nanos.NEVER;
  }

  /** Gives up that packet. */
  default void expireOldest() {}

  default List<LaneState> lanes() {
    return List.of();
  }

  /** The packets in its lanes, from the oldest. */
  default Stream<QueuedPacket> packets() {
    return Stream.empty();
  }
}
