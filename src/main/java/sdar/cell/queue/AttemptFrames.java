package sdar.cell.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sdar.cell.frame.AggregateLimit;
import sdar.cell.frame.Airtimes;
import sdar.cell.frame.Frame;
import sdar.cell.frame.Mpdu;
import sdar.scenario.profile.Flow;

/** Spells out the frames of an attempt whose fate is known. Only listeners need them. */
public final class AttemptFrames {
  private static final int SEQUENCE_NUMBERS = 4096;

  private final TransmitQueue queue;
  private final Attempt attempt;
  private final Airtimes airtimes;
  private final long sifsNanos;
  private final long txopEndNanos;
  private final long cutNanos;
  private final int startingSequence;
  private final List<Frame> frames = new ArrayList<>();

  private AttemptFrames(TransmitQueue queue, long txopEndNanos, long cutNanos) {
    this.queue = queue;
    this.txopEndNanos = txopEndNanos;
    this.cutNanos = cutNanos;
    attempt = queue.attempt();
    airtimes = attempt.recipient().airtimes();
    sifsNanos = queue.node().channel().scenario().mac().sifsNanos();
    int first = attempt.isRequest() ? oldestSequence() : queue.ring().sequence(attempt.packet(0));
    startingSequence = Math.floorMod(first, SEQUENCE_NUMBERS);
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

  /** The CF-End with which a queue gives back the rest of its TXOP. */
  public static Frame cfEnd(TransmitQueue queue, long startNanos, long endNanos) {
    return new Frame(
        Frame.Type.CF_END,
        startNanos,
        endNanos,
        queue.node().id(),
        Flow.PASSIVE_RECEIVER,
        queue.category(),
        queue.node().channel().scenario().mac().lowestBasicMode(),
        Airtimes.CF_END_BYTES,
        endNanos,
        false,
        List.of(),
        AggregateLimit.NO_AGGREGATION,
        0);
  }

  private void addExchange() {
    List<Mpdu> packets = IntStream.range(0, attempt.packetCount()).mapToObj(this::mpdu).toList();
    if (attempt.hasRts()) {
      add(
          Frame.Type.RTS,
          attempt.startNanos(),
          attempt.firstFrameEndNanos(),
          Airtimes.RTS_BYTES,
          packets);
      if (attempt.hasCollided()) {
        return;
      }
      long ctsStart = attempt.firstFrameEndNanos() + sifsNanos;
      add(Frame.Type.CTS, ctsStart, ctsStart + airtimes.ackNanos(), Airtimes.ACK_BYTES, List.of());
    }
    Frame.Type opening = attempt.isRequest() ? Frame.Type.BLOCK_ACK_REQUEST : Frame.Type.DATA;
    add(opening, attempt.dataStartNanos(), attempt.dataEndNanos(), attempt.psduBytes, packets);
    if (attempt.hasCollided() || attempt.isAllLost()) {
      return;
    }
    long responseStart = attempt.dataEndNanos() + sifsNanos;
    if (packets.size() == 1) {
      add(Frame.Type.ACK, responseStart, attempt.responseEndNanos(), Airtimes.ACK_BYTES, List.of());
    } else {
      add(
          Frame.Type.BLOCK_ACK,
          responseStart,
          attempt.responseEndNanos(),
          airtimes.blockAckBytes(),
          packets);
    }
  }

  /** Of the oldest packet that the queue holds for the recipient, or else of the next to come. */
  private int oldestSequence() {
    Recipient recipient = attempt.recipient();
    return queue
        .ring()
        .packets()
        .filter(packet -> queue.flowOf(packet).recipient().equals(recipient))
        .mapToInt(queue.ring()::sequence)
        .findFirst()
        .orElse(recipient.nextSequence);
  }

  private Mpdu mpdu(int index) {
    PacketRing ring = queue.ring();
    long packet = attempt.packet(index);
    return new Mpdu(
        packet,
        ring.bytes(packet),
        Math.max(-1, ring.keptArrivalNanos(packet)),
        Math.floorMod(ring.sequence(packet), SEQUENCE_NUMBERS),
        ring.wasSent(packet),
        attempt.isLost(index));
  }

  private void add(Frame.Type type, long startNanos, long endNanos, int bytes, List<Mpdu> packets) {
    int originator = queue.node().id();
    int addressee = attempt.recipient().node();
    long reserved =
        txopEndNanos == 0 || type == Frame.Type.DATA
            ? attempt.dataReservationNanos(txopEndNanos)
            : Math.max(txopEndNanos, endNanos);
    frames.add(
        new Frame(
            type,
            Math.min(startNanos, cutNanos),
            Math.min(endNanos, cutNanos),
            type.isResponse() ? addressee : originator,
            type.isResponse() ? originator : addressee,
            queue.category(),
            type == Frame.Type.DATA ? airtimes.dataMode() : airtimes.controlMode(),
            bytes,
            reserved,
            attempt.hasCollided(),
            packets,
            type == Frame.Type.DATA ? attempt.limit : AggregateLimit.NO_AGGREGATION,
            startingSequence));
  }
}
