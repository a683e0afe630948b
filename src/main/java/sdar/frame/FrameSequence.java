package sdar.frame;

import static sdar.frame.Frame.Type.ACK;
import static sdar.frame.Frame.Type.BLOCK_ACK;
import static sdar.frame.Frame.Type.BLOCK_ACK_REQUEST;
import static sdar.frame.Frame.Type.CTS;
import static sdar.frame.Frame.Type.DATA;
import static sdar.frame.Frame.Type.RTS;

/**
 * The frames of an exchange, SIFS apart (Annex G). Its timing, the NAV, the timeline and the pcap
 * all come from this list.
 */
public enum FrameSequence {
  PACKET(DATA, ACK),
  AGGREGATE(DATA, BLOCK_ACK),
  PROTECTED_PACKET(RTS, CTS, DATA, ACK),
  PROTECTED_AGGREGATE(RTS, CTS, DATA, BLOCK_ACK),
  REQUEST(BLOCK_ACK_REQUEST, BLOCK_ACK),
  GROUP_ADDRESSED(DATA);

  @SuppressWarnings("ImmutableEnumChecker") // It is never written.
  private final Frame.Type[] frames;

  private final boolean hasRts;

  FrameSequence(Frame.Type... frames) {
    this.frames = frames;
    hasRts = frames[0] == RTS;
  }

  public static FrameSequence ofData(boolean aggregate, boolean withRts) {
    if (aggregate) {
      return withRts ? PROTECTED_AGGREGATE : AGGREGATE;
    }
    return withRts ? PROTECTED_PACKET : PACKET;
  }

  public int frameCount() {
    return frames.length;
  }

  public Frame.Type frame(int index) {
    return frames[index];
  }

  public boolean endsInBlockAck() {
    return frames[frames.length - 1] == BLOCK_ACK;
  }

  public boolean hasRts() {
    return hasRts;
  }

  /** The place of the frame that it is for: the data, or the request. */
  public int mainFrame() {
    return hasRts() ? 2 : 0;
  }

  /** How long it takes with data of this size. */
  public long durationNanos(Airtimes airtimes, int dataBytes) {
    return airtimes.controlEndNanos(this)[frames.length - 1] + dataNanos(airtimes, dataBytes);
  }

  long dataNanos(Airtimes airtimes, int dataBytes) {
    return this == REQUEST ? 0 : airtimes.dataNanos(dataBytes);
  }
}
