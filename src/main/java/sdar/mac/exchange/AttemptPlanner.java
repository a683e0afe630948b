package sdar.mac.exchange;

import java.io.Serializable;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import sdar.cell.frame.AggregateLimit;
import sdar.cell.frame.Airtimes;
import sdar.cell.queue.Attempt;
import sdar.cell.queue.ExchangePlan;
import sdar.cell.queue.PacketFlow;
import sdar.cell.queue.PacketRing;
import sdar.cell.queue.Recipient;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.Nanos;
import sdar.scenario.profile.MacParameters;
import sdar.scenario.profile.QueueProfile;

/** Chooses what an attempt carries: a block ack request, a packet, or an A-MPDU. */
final class AttemptPlanner implements Serializable {
  /** The longest frame whose length the legacy part of its preamble can announce. */
  private static final long LONGEST_FRAME_NANOS = 5_484_000;

  private final MacParameters mac;

  AttemptPlanner(MacParameters mac) {
    this.mac = mac;
  }

  /** Plans the first attempt of a TXOP, whose first packet may overrun it (10.23.2.9). */
  void planFirst(Originator originator, long nowNanos) {
    if (originator.hasBlockAck) {
      plan(originator, nowNanos, Nanos.NEVER);
    } else {
      originator.queue.planOldest();
    }
  }

  /** Plans a further attempt, if there is one that fits into the TXOP. */
  boolean planFurther(Originator originator, long nowNanos) {
    return plan(originator, nowNanos, originator.txopEndNanos - nowNanos);
  }

  /** How many packets of a flow one attempt can carry at most. */
  int mostPackets(PacketFlow flow) {
    QueueProfile profile = flow.queue().profile();
    int payload = Collections.min(flow.profile().payloadBytes());
    long leftNanos = profile.txopNanos() > 0 ? profile.txopNanos() : Nanos.NEVER;
    int packets = 1;
    int bytes = withPacket(withPacket(0, payload), payload);
    while (packets < mac.blockAckWindow()
        && limitOn(bytes, profile, flow.recipient(), leftNanos) == null) {
      packets++;
      bytes = withPacket(bytes, payload);
    }
    return packets;
  }

  /** Requests go before data. A request or a lone packet may take up to a given time. */
  private boolean plan(Originator originator, long nowNanos, long longestNanos) {
    Attempt attempt = originator.attempt;
    Recipient asked = originator.requests.firstDue();
    if (asked != null) {
      attempt.carryRequest(asked);
      if (attempt.durationNanos() <= longestNanos) {
        originator.requests.remove(asked);
        return true;
      }
    }
    if (originator.queue.isEmpty()
        || originator.queue.planOldest().durationNanos() > longestNanos) {
      return false;
    }
    if (originator.queue.profile().maxAmpduBytes() > 0) {
      long txopEnd = originator.txopEndNanos;
      aggregate(originator.queue, attempt, txopEnd > 0 ? txopEnd - nowNanos : Nanos.NEVER);
    }
    return true;
  }

  /** Adds to the oldest packet the later ones for its recipient, up to the first that cannot go. */
  private void aggregate(TransmitQueue queue, Attempt attempt, long leftNanos) {
    PacketRing ring = queue.ring();
    long packet = attempt.packet(0);
    int firstSequence = ring.sequence(packet);
    int bytes = withPacket(0, ring.bytes(packet));
    while (true) {
      long next = ring.nextForRecipient(packet);
      boolean exists = next != PacketRing.NONE;
      // A saturated flow keeps just enough packets queued, so one more like its last tells why.
      if (!exists && !queue.flowOf(packet).isSaturated()) {
        attempt.closeAggregate(
            bytes, queue.isFull() ? AggregateLimit.BUFFER : AggregateLimit.QUEUE);
        return;
      }
      int sequence = exists ? ring.sequence(next) : ring.sequence(packet) + 1;
      int moreBytes = withPacket(bytes, ring.bytes(exists ? next : packet));
      AggregateLimit limit =
          sequence - firstSequence >= mac.blockAckWindow()
              ? AggregateLimit.WINDOW
              : limitOn(moreBytes, queue.profile(), attempt.recipient(), leftNanos);
      if (limit != null || !exists) {
        attempt.closeAggregate(bytes, limit != null ? limit : AggregateLimit.QUEUE);
        return;
      }
      attempt.addPacket(next);
      packet = next;
      bytes = moreBytes;
    }
  }

  /** The limit that an A-MPDU of two packets or more would break, if any. */
  private @Nullable AggregateLimit limitOn(
      int bytes, QueueProfile profile, Recipient recipient, long leftNanos) {
    if (bytes > profile.maxAmpduBytes()) {
      return AggregateLimit.BYTES;
    }
    Airtimes airtimes = recipient.airtimes();
    long dataNanos = airtimes.dataNanos(bytes);
    if (dataNanos > LONGEST_FRAME_NANOS) {
      return AggregateLimit.AIRTIME;
    }
    long handshake =
        bytes > mac.rtsThresholdBytes() ? ExchangePlan.handshakeNanos(mac, airtimes) : 0;
    long exchange = handshake + dataNanos + mac.sifsNanos() + airtimes.blockAckNanos();
    return exchange > leftNanos ? AggregateLimit.TXOP : null;
  }

  /** The size of an A-MPDU with one more packet. Each MPDU starts on a multiple of 4 bytes. */
  private int withPacket(int ampduBytes, int payloadBytes) {
    return ((ampduBytes + 3) & ~3)
        + ExchangePlan.DELIMITER_BYTES
        + payloadBytes
        + mac.overheadBytes();
  }
}
