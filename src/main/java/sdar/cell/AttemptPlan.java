package sdar.cell;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sdar.frame.AggregateDraft;
import sdar.frame.AggregateLimit;
import sdar.frame.Exchange;
import sdar.frame.FrameSequence;
import sdar.queue.PacketFlow;
import sdar.queue.PacketRing;
import sdar.queue.Recipient;
import sdar.queue.TransmitQueue;
import sdar.scenario.Flow;
import sdar.scenario.MacParameters;

/** What an {@link Attempt} carries, to whom, and in which frames. */
abstract sealed class AttemptPlan implements Serializable permits Attempt {
  final TransmitQueue queue;
  final MacParameters mac;
  final boolean hasAmsdus;

  private final Exchange exchange;
  private long[] packets;
  private int packetCount;
  private int rtsThresholdBytes;
  private Recipient recipient;
  private @Nullable PacketFlow flow;
  private AggregateLimit limit = AggregateLimit.NO_AGGREGATION;

  /** The size of the one packet for which its frames are laid out, or 0 if they are not for one. */
  private int loneBytes;

  AttemptPlan(TransmitQueue queue, MacParameters mac) {
    this.queue = queue;
    this.mac = mac;
    hasAmsdus = queue.profile().maxAmsduBytes() > 0;
    recipient = queue.recipient(Flow.PASSIVE_RECEIVER);
    exchange = new Exchange(recipient.airtimes());
    packets = new long[1];
  }

  /** Has it carry the packet that goes next in its queue, and only the rest of its A-MSDU. */
  public void carryHead() {
    long head = queue.head();
    packets[0] = head;
    // A packet like the last one needs the same frames.
    if (!queue.ring().areAllOfSize(loneBytes)) {
      layOutFor(head, mac.rtsThresholdBytes());
    }
  }

  /** As {@link #carryHead()}, and with no RTS, also if more packets are added. */
  public void carryHeadWithoutRts() {
    packets[0] = queue.head();
    layOutFor(packets[0], Integer.MAX_VALUE);
    loneBytes = 0;
  }

  private void layOutFor(long head, int thresholdBytes) {
    PacketFlow ofHead = queue.flowOf(head);
    int bodyBytes = queue.ring().bodyBytes(head);
    int mpduBytes = bodyBytes + mac.overheadBytes();
    rtsThresholdBytes = thresholdBytes;
    limit = AggregateLimit.NO_AGGREGATION;
    packetCount = 1;
    loneBytes = bodyBytes;
    flow = ofHead;
    recipient = ofHead.recipient();
    exchange.layOut(
        recipient.node() == Flow.GROUP_ADDRESSED
            ? FrameSequence.GROUP_ADDRESSED
            : FrameSequence.ofData(false, mpduBytes > rtsThresholdBytes),
        recipient.airtimes(),
        mpduBytes + recipient.airtimes().loneDelimiterBytes());
    if (hasAmsdus) {
      loneBytes = 0;
      addRestOfMpdu();
    }
  }

  /** Adds a packet to those that it carries. {@link #closeAggregate} must follow. */
  public void addPacket(long packet) {
    if (packetCount == packets.length) {
      packets = Arrays.copyOf(packets, 2 * packetCount);
    }
    packets[packetCount++] = packet;
  }

  /** Adds the packets that follow its last one in the queue, up to and with one. */
  public void addPacketsUpTo(long last) {
    long first = lastPacket() + 1;
    int count = (int) (last - first + 1);
    if (packetCount + count > packets.length) {
      packets = Arrays.copyOf(packets, packetCount + count);
    }
    for (int index = 0; index < count; index++) {
      packets[packetCount + index] = first + index;
    }
    packetCount += count;
  }

  /** Adds the packets that are already in one A-MSDU with its last. */
  public void addRestOfMpdu() {
    PacketRing ring = queue.ring();
    for (long next = ring.nextForRecipient(lastPacket());
        ring.isJoined(next);
        next = ring.nextForRecipient(next)) {
      addPacket(next);
    }
  }

  /** Ends the choice of its packets, which make this frame. */
  public void closeAggregate(AggregateDraft frame, AggregateLimit why) {
    limit = why;
    loneBytes = 0;
    if (why == AggregateLimit.BUFFER) {
      flow().counts().countBufferBound();
    }
    if (packetCount > 1) {
      exchange.layOut(frame.sequence(), recipient.airtimes(), frame.psduBytes());
    }
  }

  /** Makes it a block ack request, whose airtime goes to the first flow to its recipient. */
  public void carryRequest(Recipient to) {
    recipient = to;
    flow = to.flows().isEmpty() ? flow : to.flows().get(0);
    packetCount = 0;
    loneBytes = 0;
    exchange.layOut(FrameSequence.REQUEST, to.airtimes(), 0);
  }

  public TransmitQueue queue() {
    return queue;
  }

  public Exchange exchange() {
    return exchange;
  }

  public Recipient recipient() {
    return recipient;
  }

  /** That of its first packet. */
  public PacketFlow flow() {
    return Objects.requireNonNull(flow);
  }

  public int packetCount() {
    return packetCount;
  }

  /** The number of one of its packets. */
  public long packet(int index) {
    return packets[index];
  }

  /** Its first {@link #packetCount} entries are its packets. */
  long[] packets() {
    return packets;
  }

  public long lastPacket() {
    return packets[packetCount - 1];
  }

  public boolean isRequest() {
    return exchange.sequence() == FrameSequence.REQUEST;
  }

  /** Whether it is for all, so that its sender expects no response and never tries again. */
  public boolean isGroupAddressed() {
    return exchange.sequence() == FrameSequence.GROUP_ADDRESSED;
  }

  /** Whether a block-ack agreement covers its packets. */
  public boolean isUnderBlockAck() {
    return recipient.airtimes().aggregation().hasBlockAck();
  }

  public boolean hasRts() {
    return exchange.hasRts();
  }

  public int rtsThresholdBytes() {
    return rtsThresholdBytes;
  }

  AggregateLimit limit() {
    return limit;
  }
}
