package sdar.cell.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sdar.cell.frame.AggregateLimit;
import sdar.cell.frame.Airtimes;
import sdar.cell.frame.Frame;
import sdar.cell.frame.Frame.Type;
import sdar.cell.frame.Mpdu;

/** Spells out the frames of an attempt whose fate is known. Only listeners need them. */
public final class AttemptFrames {
  private static final int SEQUENCE_NUMBERS = 4096;

  private final TransmitQueue queue;
  private final Attempt attempt;
  private final Airtimes airtimes;
  private final long sifsNanos;
  private final long txopEndNanos;
  private final long cutNanos;
  private final List<Frame> frames = new ArrayList<>();

  private AttemptFrames(TransmitQueue queue, long txopEndNanos, long cutNanos) {
    this.queue = queue;
    this.txopEndNanos = txopEndNanos;
    this.cutNanos = cutNanos;
    attempt = queue.attempt();
    airtimes = attempt.recipient().airtimes();
    sifsNanos = queue.node().channel().scenario().mac().sifsNanos();
  }

  /**
   * The frames of a queue's attempt, in order.
   *
   * @param txopEndNanos the end of the TXOP that they reserve, or 0
   * @param cutNanos no frame runs past this: a slot whose length is given outright may be short
   */
  public static List<Frame> of(TransmitQueue queue, long txopEndNanos, long cutNanos) {
    AttemptFrames builder = new AttemptFrames(queue, txopEndNanos, cutNanos);
    builder.addExchange();
    return builder.frames;
  }

  private void addExchange() {
    List<Mpdu> packets = IntStream.range(0, attempt.packetCount()).mapToObj(this::mpdu).toList();
    if (attempt.hasRts()) {
      add(
          Type.RTS,
          attempt.startNanos(),
          attempt.firstFrameEndNanos(),
          Airtimes.RTS_BYTES,
          packets);
      if (attempt.hasCollided()) {
        return;
      }
      long ctsStart = attempt.firstFrameEndNanos() + sifsNanos;
      add(Type.CTS, ctsStart, ctsStart + airtimes.ackNanos(), Airtimes.ACK_BYTES, List.of());
    }
    Type opening = attempt.isRequest() ? Type.BLOCK_ACK_REQUEST : Type.DATA;
    add(opening, attempt.dataStartNanos(), attempt.dataEndNanos(), attempt.psduBytes(), packets);
    if (attempt.hasCollided() || attempt.isAllLost()) {
      return;
    }
    long responseStart = attempt.dataEndNanos() + sifsNanos;
    if (packets.size() == 1) {
      add(Type.ACK, responseStart, attempt.responseEndNanos(), Airtimes.ACK_BYTES, List.of());
    } else {
      add(
          Type.BLOCK_ACK,
          responseStart,
          attempt.responseEndNanos(),
          airtimes.blockAckBytes(),
          packets);
    }
  }

  private Mpdu mpdu(int index) {
    PacketRing ring = queue.ring();
    long packet = attempt.packet(index);
    return new Mpdu(
        packet,
        ring.bytes(packet),
        ring.keptArrivalNanos(packet),
        Math.floorMod(ring.sequence(packet), SEQUENCE_NUMBERS),
        ring.wasSent(packet),
        attempt.isLost(index));
  }

  private void add(Type type, long startNanos, long endNanos, int bytes, List<Mpdu> packets) {
    int originator = queue.node().id();
    int addressee = attempt.recipient().node();
    long reserved =
        txopEndNanos == 0 || type == Type.DATA
            ? Math.max(txopEndNanos, attempt.responseEndNanos())
            : Math.max(txopEndNanos, endNanos);
    frames.add(
        new Frame(
            type,
            Math.min(startNanos, cutNanos),
            Math.min(endNanos, cutNanos),
            type.isResponse() ? addressee : originator,
            type.isResponse() ? originator : addressee,
            queue.category(),
            type == Type.DATA ? airtimes.dataMode() : airtimes.controlMode(),
            bytes,
            reserved,
            attempt.hasCollided(),
            packets,
            type == Type.DATA ? attempt.limit() : AggregateLimit.NO_AGGREGATION));
  }
}
