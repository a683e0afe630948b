package sdar.cell;

/**
 * Something that happened in a cell.
 *
 * @param timeNanos when
 * @param node where, or {@link #CHANNEL}
 * @param kind what
 * @param value a detail, as each kind says; otherwise 0
 * @param queueLength the node's packets just after it
 */
public record Event(long timeNanos, int node, Kind kind, long value, long queueLength) {
  /** The node of an event that belongs to no single one. */
  public static final int CHANNEL = -1;

  /** What can happen. Later releases may add kinds. */
  public enum Kind {
    /** A packet is offered. If the buffer is full, {@link #BLOCKED} follows. */
    ARRIVAL,
    BLOCKED,
    /** A node draws a counter, which is the value. */
    BACKOFF,
    /** A node's first frame starts. The value counts its attempts at this packet, from 1. */
    ATTEMPT,
    /** This node has the medium alone. The value is the instant at which the others resume. */
    SUCCESS,
    /** On the channel, the latest attempts overlap. The value is as for {@link #SUCCESS}. */
    COLLISION,
    /** The value is the packet's delay in nanoseconds, or −1 if that was not kept. */
    DELIVERED,
    /** A sender learns of a failure. The value counts the failures of this packet. */
    FAILED,
    /** The packet is given up, after a {@link #FAILED}. The value is as for {@link #DELIVERED}. */
    DISCARDED
  }
}
