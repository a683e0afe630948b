package sdar.cell.queue;

import java.io.Serializable;
import java.util.Arrays;
import sdar.cell.frame.AggregateLimit;
import sdar.cell.frame.Airtimes;
import sdar.scenario.profile.MacParameters;

/**
 * One exchange that a queue attempts: what it carries, and when its frames end. That is a packet,
 * an aggregate, or with no packet a block ack request. Each queue has one of these, which it fills
 * anew for each attempt.
 */
public final class Attempt implements Serializable {
  /** What comes before each MPDU of an aggregate. */
  public static final int DELIMITER_BYTES = 4;

  private final MacParameters mac;
  private final long[] packets;
  private final boolean[] lost;

  private Recipient recipient;
  private int packetCount;
  private int lostCount;
  private int psduBytes;
  private AggregateLimit limit = AggregateLimit.NO_AGGREGATION;
  private boolean collided;
  private long startNanos;

  // These count from its start, so that a queue of like packets works them out once.
  private long firstFrameEnd;
  private long dataStart;
  private long dataEnd;
  private long responseEnd;

  /** The payload of the lone packet that those times hold for, or 0. */
  private int timedPayload;

  Attempt(MacParameters mac, Recipient recipient) {
    this.mac = mac;
    this.recipient = recipient;
    packets = new long[Math.max(1, mac.blockAckWindow())];
    lost = new boolean[packets.length];
  }

  /** Has it carry one packet, with an ACK to follow. */
  void carryOne(long packet, int payloadBytes, Recipient to) {
    packets[0] = packet;
    packetCount = 1;
    if (payloadBytes != timedPayload || !to.equals(recipient)) {
      int mpduBytes = payloadBytes + mac.overheadBytes();
      recipient = to;
      time(loneBytes(mac, mpduBytes), mpduBytes > mac.rtsThresholdBytes());
      timedPayload = payloadBytes;
    }
  }

  /** Adds a packet to the one that it carries. {@link #closeAggregate} must follow. */
  public void addPacket(long packet) {
    packets[packetCount++] = packet;
  }

  /** Ends the choice of its packets, which as an A-MPDU would have this size. */
  public void closeAggregate(int ampduBytes, AggregateLimit why) {
    limit = why;
    if (packetCount > 1) {
      time(ampduBytes, ampduBytes > mac.rtsThresholdBytes());
    }
  }

  /** Makes it a block ack request. */
  public void carryRequest(Recipient to) {
    recipient = to;
    packetCount = 0;
    time(Airtimes.REQUEST_BYTES, false);
  }

  /** The PSDU of an MPDU that goes alone. */
  public static int loneBytes(MacParameters mac, int mpduBytes) {
    return mpduBytes + (mac.delimitsLoneMpdu() ? DELIMITER_BYTES : 0);
  }

  /** RTS, CTS and the SIFS after each. */
  public static long handshakeNanos(MacParameters mac, Airtimes airtimes) {
    return airtimes.rtsNanos() + airtimes.ackNanos() + 2 * mac.sifsNanos();
  }

  private void time(int bytes, boolean withRts) {
    Airtimes airtimes = recipient.airtimes();
    psduBytes = bytes;
    dataStart = withRts ? handshakeNanos(mac, airtimes) : 0;
    dataEnd = dataStart + (isRequest() ? airtimes.requestNanos() : airtimes.dataNanos(bytes));
    firstFrameEnd = withRts ? airtimes.rtsNanos() : dataEnd;
    responseEnd =
        dataEnd
            + mac.sifsNanos()
            + (packetCount == 1 ? airtimes.ackNanos() : airtimes.blockAckNanos());
    timedPayload = 0;
  }

  void start(long nowNanos) {
    startNanos = nowNanos;
    collided = false;
    if (lostCount > 0) {
      Arrays.fill(lost, false);
      lostCount = 0;
    }
  }

  public void markCollided() {
    collided = true;
  }

  void markLost(int index) {
    lost[index] = true;
    lostCount++;
  }

  public Recipient recipient() {
    return recipient;
  }

  public int packetCount() {
    return packetCount;
  }

  /** The number of one of its packets. */
  public long packet(int index) {
    return packets[index];
  }

  boolean isLost(int index) {
    return lost[index];
  }

  int lostCount() {
    return lostCount;
  }

  int psduBytes() {
    return psduBytes;
  }

  AggregateLimit limit() {
    return limit;
  }

  public boolean isRequest() {
    return packetCount == 0;
  }

  public boolean hasRts() {
    return dataStart > 0;
  }

  public boolean hasCollided() {
    return collided;
  }

  /** Whether errors took all its packets, so that no response comes. */
  public boolean isAllLost() {
    return lostCount > 0 && lostCount == packetCount;
  }

  public long startNanos() {
    return startNanos;
  }

  /** How long it takes if it succeeds. */
  public long durationNanos() {
    return responseEnd;
  }

  /** The end of the frame that can collide: the RTS, or else the data or the request. */
  public long firstFrameEndNanos() {
    return startNanos + firstFrameEnd;
  }

  public long dataStartNanos() {
    return startNanos + dataStart;
  }

  public long dataEndNanos() {
    return startNanos + dataEnd;
  }

  /** Where its ACK or block ack ends, or would have. */
  public long responseEndNanos() {
    return startNanos + responseEnd;
  }

  /** The end of the last frame that goes on the air, given its fate. */
  public long lastFrameEndNanos() {
    return startNanos + (collided ? firstFrameEnd : isAllLost() ? dataEnd : responseEnd);
  }
}
