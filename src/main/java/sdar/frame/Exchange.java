package sdar.frame;

import java.io.Serializable;
import sdar.phy.TxMode;

/**
 * A {@link FrameSequence} on one link: when each frame starts and ends, counted from the start of
 * the first. A queue lays out the same object anew for each attempt.
 */
public final class Exchange implements Serializable {

  private FrameSequence sequence = FrameSequence.PACKET;
  private Airtimes airtimes;
  private int dataBytes;
  private long dataNanos;

  // What every attempt asks for.
  private boolean hasRts;
  private long firstFrameEndNanos;
  private long mainFrameEndNanos;
  private long durationNanos;

  public Exchange(Airtimes airtimes) {
    this.airtimes = airtimes;
  }

  /** Makes it a sequence whose data frame, if it has one, has a PSDU of this size. */
  public void layOut(FrameSequence newSequence, Airtimes link, int psduBytes) {
    if (newSequence != sequence || !link.equals(airtimes) || psduBytes != dataBytes) {
      sequence = newSequence;
      airtimes = link;
      dataBytes = psduBytes;
      time();
    }
  }

  private void time() {
    long[] controlEnds = airtimes.controlEndNanos(sequence);
    dataNanos = sequence.dataNanos(airtimes, dataBytes);
    hasRts = sequence.hasRts();
    mainFrameEndNanos = controlEnds[sequence.mainFrame()] + dataNanos;
    firstFrameEndNanos = hasRts ? controlEnds[0] : mainFrameEndNanos;
    durationNanos = controlEnds[controlEnds.length - 1] + dataNanos;
  }

  public FrameSequence sequence() {
    return sequence;
  }

  public long startNanos(int frame) {
    return frame == 0 ? 0 : endNanos(frame - 1) + airtimes.sifsNanos();
  }

  public long endNanos(int frame) {
    return airtimes.controlEndNanos(sequence)[frame]
        + (frame >= sequence.mainFrame() ? dataNanos : 0);
  }

  public boolean hasRts() {
    return hasRts;
  }

  public long firstFrameEndNanos() {
    return firstFrameEndNanos;
  }

  /** The end of the data, or of the request. */
  public long mainFrameEndNanos() {
    return mainFrameEndNanos;
  }

  /** How long it takes if it succeeds. */
  public long durationNanos() {
    return durationNanos;
  }

  public int bytes(int frame) {
    return airtimes.bytesOf(sequence.frame(frame), dataBytes);
  }

  public TxMode mode(int frame) {
    return airtimes.modeOf(sequence.frame(frame));
  }
}
