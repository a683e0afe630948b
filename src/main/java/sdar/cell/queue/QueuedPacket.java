package sdar.cell.queue;

import java.io.Serializable;

/**
 * A packet that waits, for displays.
 *
 * @param packet its number in its queue, as events give it
 * @param arrivalNanos when it arrived, or −1 if a huge backlog had no room to keep that
 */
public record QueuedPacket(long packet, long arrivalNanos, int payloadBytes, int destination)
    implements Serializable {}
