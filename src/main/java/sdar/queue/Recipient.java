package sdar.queue;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sdar.frame.Airtimes;
import sdar.scenario.Flow;
import sdar.time.Agenda;

/** Where a queue's packets go, with what a block-ack agreement keeps for that node. */
public final class Recipient implements Serializable {
  private final int node;
  private final Airtimes airtimes;
  private final double frameError;
  private final boolean losesFrames;
  private final Agenda agenda;

  // Kept by the ring, and only under block ack.
  int nextSequence;
  long firstPacket = PacketRing.NONE;
  long lastPacket = PacketRing.NONE;

  final List<PacketFlow> flows = new ArrayList<>(1);

  /** Kept by the queue's {@link BlockAckRequests}, while one is for this node. */
  boolean requestWaitsForData;

  /** Kept by a queue that shares out its airtime. */
  AirtimeFairness.@Nullable StationShare share;

  /** Null until cargo reaches it. */
  private @Nullable ReorderBuffer reorderBuffer;

  public Recipient(
      int node, Airtimes airtimes, double frameError, boolean errorsAreDictated, Agenda agenda) {
    this.agenda = agenda;
    losesFrames = frameError > 0 || errorsAreDictated;
    this.node = node;
    this.airtimes = airtimes;
    this.frameError = frameError;
  }

  /** Its number, or {@link Flow#PASSIVE_RECEIVER}. */
  public int node() {
    return node;
  }

  public Airtimes airtimes() {
    return airtimes;
  }

  /** The probability that a data frame to it is lost. */
  public double frameError() {
    return frameError;
  }

  /** The flows that go to it. */
  public List<PacketFlow> flows() {
    return flows;
  }

  /** Under block ack, the sequence number of its oldest packet, or else of the next to come. */
  public int windowStart(PacketRing ring) {
    boolean unnumbered =
        firstPacket == PacketRing.NONE || (ring.formsAmsdusFor(this) && !ring.wasSent(firstPacket));
    return unnumbered ? nextSequence : ring.sequence(firstPacket);
  }

  /** With A-MSDUs, the first sequence number that has not been on the air. */
  public int nextSequence() {
    return nextSequence;
  }

  /** With A-MSDUs, the numbers up to this one have now been on the air. */
  public void useSequence(int sequence) {
    nextSequence += Math.max(0, sequence + 1 - nextSequence);
  }

  /** Under block ack, its newest packet in the ring. */
  public long lastPacket() {
    return lastPacket;
  }

  public boolean losesFrames() {
    return losesFrames;
  }

  /** The cargo of a packet that is on the air will reach it. {@link #passOnBefore} must follow. */
  public void receive(long packet, Cargo cargo) {
    if (reorderBuffer == null) {
      reorderBuffer = new ReorderBuffer(agenda, node);
    }
    reorderBuffer.add(packet, cargo);
  }

  /** At an instant, it passes on its cargo up to the first packet that it lacks, if any. */
  public void passOnBefore(long firstMissing, long atNanos) {
    if (reorderBuffer != null) {
      reorderBuffer.passOnBefore(firstMissing, atNanos);
    }
  }
}
