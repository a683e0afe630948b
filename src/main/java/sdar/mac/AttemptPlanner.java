package sdar.mac;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sdar.cell.Attempt;
import sdar.frame.AggregateDraft;
import sdar.frame.AggregateLimit;
import sdar.queue.PacketFlow;
import sdar.queue.PacketRing;
import sdar.queue.Recipient;
import sdar.queue.TransmitQueue;
import sdar.scenario.MacParameters;
import sdar.scenario.Nanos;

/** Chooses what an attempt carries: a block ack request, a packet, or an aggregate. */
final class AttemptPlanner implements Serializable {

  private final MacParameters mac;

  /** By queue profile, link and size. Finding one takes a step for each packet. */
  private final Map<List<Object>, Integer> mostPackets = new HashMap<>();

  AttemptPlanner(MacParameters mac) {
    this.mac = mac;
  }

  /** Plans the first attempt of a TXOP, whose first packet may overrun it (10.23.2.9). */
  void planFirst(Contender contender, long nowNanos) {
    assert contender.hasWork() : "a queue with nothing to send has won the medium";
    if (contender.hasBlockAck) {
      plan(contender, nowNanos, Nanos.NEVER);
    } else {
      contender.attempt.carryHead();
    }
  }

  /** Plans a further attempt, if there is one that fits into the TXOP. */
  boolean planFurther(Contender contender, long nowNanos) {
    return plan(contender, nowNanos, contender.txopEndNanos - nowNanos);
  }

  /** How many packets of a flow one attempt can carry at most. */
  int mostPackets(PacketFlow flow) {
    int payload = Collections.min(flow.profile().payloadBytes());
    return mostPackets.computeIfAbsent(
        List.of(flow.queue().profile(), flow.recipient().airtimes(), payload),
        unseen -> {
          AggregateDraft frame = flow.queue().newDraft(flow.recipient());
          int packets = 0;
          do {
            frame.add(payload);
            packets++;
          } while (frame.hasRoomFor(payload));
          return packets;
        });
  }

  /** Requests go before data. A request or a lone packet may take up to a given time. */
  private boolean plan(Contender contender, long nowNanos, long longestNanos) {
    Attempt attempt = contender.attempt;
    Recipient asked = contender.requests.firstDue();
    if (asked != null) {
      attempt.carryRequest(asked);
      if (attempt.exchange().durationNanos() <= longestNanos) {
        contender.requests.remove(asked);
        return true;
      }
    }
    if (contender.queue.isEmpty()) {
      return false;
    }
    Recipient next = contender.queue.flowOf(contender.queue.head()).recipient();
    if (contender.protectedRecipients.contains(next)) {
      attempt.carryHeadWithoutRts();
    } else {
      attempt.carryHead();
    }
    if (attempt.exchange().durationNanos() > longestNanos) {
      return false;
    }
    if (contender.queue.profile().aggregates() && attempt.isUnderBlockAck()) {
      long txopEnd = contender.txopEndNanos;
      aggregate(contender.queue, attempt, txopEnd > 0 ? txopEnd - nowNanos : Nanos.NEVER);
    }
    return true;
  }

  /** Adds to the first MPDU the later ones for its recipient, up to the first that cannot go. */
  private void aggregate(TransmitQueue queue, Attempt attempt, long leftNanos) {
    PacketRing ring = queue.ring();
    Recipient recipient = attempt.recipient();
    AggregateDraft frame =
        new AggregateDraft(
            recipient.airtimes(),
            queue.profile(),
            mac.overheadBytes(),
            attempt.rtsThresholdBytes(),
            leftNanos);
    boolean formsAmsdus = ring.formsAmsdusFor(recipient);
    int unusedSequence = recipient.nextSequence();
    int window = recipient.airtimes().aggregation().blockAckWindow();
    int windowStart = recipient.windowStart(ring);
    long first = attempt.packet(0);
    frame.addMpdu(ring.bodyBytes(first));
    if (leftNanos == Nanos.NEVER && !formsAmsdus && queue.isSteady(attempt.flow())) {
      addSteadyRun(attempt, frame);
    }
    while (true) {
      if (formsAmsdus && !ring.wasSent(first)) {
        joinPackets(first, attempt, frame);
        ring.formMpdu(first, attempt.lastPacket(), unusedSequence++);
      }
      long last = attempt.lastPacket();
      long next = ring.nextForRecipient(last);
      boolean exists = next != PacketRing.NONE;
      // A saturated flow keeps just enough packets queued, so one more like its last tells why.
      if (!exists && !queue.flowOf(last).isSaturated()) {
        attempt.closeAggregate(
            frame, queue.isFull() ? AggregateLimit.BUFFER : AggregateLimit.QUEUE);
        return;
      }
      int sequence =
          !exists
              ? ring.sequence(last) + 1
              : formsAmsdus && !ring.wasSent(next) ? unusedSequence : ring.sequence(next);
      int bodyBytes = exists ? ring.bodyBytes(next) : ring.bytes(last);
      AggregateLimit limit =
          sequence - windowStart >= window ? AggregateLimit.WINDOW : frame.limitOnMpdu(bodyBytes);
      if (limit != null || !exists) {
        attempt.closeAggregate(frame, limit != null ? limit : AggregateLimit.QUEUE);
        return;
      }
      first = next;
      frame.addMpdu(bodyBytes);
      attempt.addPacket(first);
      if (formsAmsdus) {
        attempt.addRestOfMpdu();
      }
    }
  }

  /** A steady flow has what one aggregate holds, so those that lie side by side need no checks. */
  private static void addSteadyRun(Attempt attempt, AggregateDraft frame) {
    long last = attempt.recipient().lastPacket();
    int later = (int) (last - attempt.packet(0));
    if (later + 1 == attempt.flow().queued()
        && attempt.queue().ring().areAllOfSize(attempt.flow().sizes()[0])) {
      attempt.addPacketsUpTo(last);
      frame.repeatMpdu(later);
    }
  }

  /**
   * A packet that was never sent takes in the following ones. An A-MSDU that is left from a failed
   * RTS neither grows nor is taken in.
   */
  private static void joinPackets(long first, Attempt attempt, AggregateDraft frame) {
    PacketRing ring = attempt.queue().ring();
    long next = attempt.lastPacket() == first ? ring.nextForRecipient(first) : PacketRing.NONE;
    while (next != PacketRing.NONE && frame.canJoin(ring.bytes(next))) {
      long after = ring.nextForRecipient(next);
      if (ring.isJoined(after)) {
        return;
      }
      frame.join(ring.bytes(next));
      attempt.addPacket(next);
      next = after;
    }
  }
}
