package sdar.frame;

import org.jspecify.annotations.Nullable;
import sdar.scenario.Nanos;
import sdar.scenario.QueueProfile;

/** A data frame that is being filled with packets: its size, and whether more would fit. */
public final class AggregateDraft {
  /** What comes before each packet of an A-MSDU. */
  public static final int SUBFRAME_HEADER_BYTES = 14;

  /** The longest frame whose length the legacy part of its preamble can announce. */
  private static final long LONGEST_FRAME_NANOS = 5_484_000;

  private final Airtimes link;
  private final int overheadBytes;
  private final int largestAmpduBytes;
  private final int largestAmsduBytes;
  private final int rtsThresholdBytes;
  private final long leftNanos;

  private int mpdus;

  /** The size of the A-MPDU without its last MPDU. */
  private int earlierBytes;

  /** That of the last MPDU: a packet, or an A-MSDU. */
  private int bodyBytes;

  private boolean endsInAmsdu;

  /** An empty one, whose exchange may take up to a given time, or {@link Nanos#NEVER}. */
  public AggregateDraft(
      Airtimes link, QueueProfile queue, int overheadBytes, int rtsThresholdBytes, long leftNanos) {
    this.link = link;
    this.overheadBytes = overheadBytes;
    this.rtsThresholdBytes = rtsThresholdBytes;
    this.leftNanos = leftNanos;
    largestAmpduBytes = Math.min(queue.maxAmpduBytes(), link.aggregation().largestAmpduBytes());
    largestAmsduBytes = Math.min(queue.maxAmsduBytes(), link.aggregation().largestAmsduBytes());
  }

  /** The size of an A-MSDU, which may be empty, with one more packet. */
  public static int amsduWith(int amsduBytes, int payloadBytes) {
    return padded(amsduBytes) + SUBFRAME_HEADER_BYTES + payloadBytes;
  }

  /** The limit that one more MPDU would break, if any; the window aside. */
  public @Nullable AggregateLimit limitOnMpdu(int nextBodyBytes) {
    if (largestAmpduBytes == 0) {
      return AggregateLimit.AMSDU;
    }
    return limitOn(ampduWith(ampduWith(earlierBytes, bodyBytes), nextBodyBytes), true);
  }

  public void addMpdu(int nextBodyBytes) {
    earlierBytes = mpdus++ == 0 ? 0 : ampduWith(earlierBytes, bodyBytes);
    bodyBytes = nextBodyBytes;
    endsInAmsdu = false;
  }

  /** Adds so many more MPDUs like the last. */
  public void repeatMpdu(int times) {
    if (times > 0) {
      earlierBytes =
          ampduWith(earlierBytes, bodyBytes) + (times - 1) * padded(ampduWith(0, bodyBytes));
      mpdus += times;
    }
  }

  /** Whether the last MPDU, which began as a single packet, can take in one more. */
  public boolean canJoin(int payloadBytes) {
    int joined = joinedBytes(payloadBytes);
    return mpdus > 0 && joined <= largestAmsduBytes && limitOn(psduWith(joined), mpdus > 1) == null;
  }

  public void join(int payloadBytes) {
    bodyBytes = joinedBytes(payloadBytes);
    endsInAmsdu = true;
  }

  /** Whether {@link #add} would keep within all limits. */
  public boolean hasRoomFor(int payloadBytes) {
    return canJoin(payloadBytes)
        || (mpdus < link.aggregation().blockAckWindow() && limitOnMpdu(payloadBytes) == null);
  }

  /** Puts a packet into the last MPDU if it fits there, and else into a new one. */
  public void add(int payloadBytes) {
    if (canJoin(payloadBytes)) {
      join(payloadBytes);
    } else {
      addMpdu(payloadBytes);
    }
  }

  public int mpdus() {
    return mpdus;
  }

  public int psduBytes() {
    return psduWith(bodyBytes);
  }

  /** A lone MPDU gets an ACK, however many packets it has. */
  public FrameSequence sequence() {
    return sequenceOf(psduBytes(), mpdus > 1);
  }

  private @Nullable AggregateLimit limitOn(int psduBytes, boolean severalMpdus) {
    if (severalMpdus && psduBytes > largestAmpduBytes) {
      return AggregateLimit.BYTES;
    }
    if (link.dataNanos(psduBytes) > LONGEST_FRAME_NANOS) {
      return AggregateLimit.AIRTIME;
    }
    boolean overruns =
        leftNanos != Nanos.NEVER
            && sequenceOf(psduBytes, severalMpdus).durationNanos(link, psduBytes) > leftNanos;
    return overruns ? AggregateLimit.TXOP : null;
  }

  private FrameSequence sequenceOf(int psduBytes, boolean severalMpdus) {
    int bytes = severalMpdus ? psduBytes : psduBytes - link.loneDelimiterBytes();
    return FrameSequence.ofData(severalMpdus, bytes > rtsThresholdBytes);
  }

  private int joinedBytes(int payloadBytes) {
    return amsduWith(endsInAmsdu ? bodyBytes : amsduWith(0, bodyBytes), payloadBytes);
  }

  private int psduWith(int lastBodyBytes) {
    return mpdus > 1
        ? ampduWith(earlierBytes, lastBodyBytes)
        : link.loneDelimiterBytes() + lastBodyBytes + overheadBytes;
  }

  private int ampduWith(int ampduBytes, int nextBodyBytes) {
    return padded(ampduBytes) + Mpdu.DELIMITER_BYTES + nextBodyBytes + overheadBytes;
  }

  /** Each part of an aggregate starts on a multiple of 4 bytes. */
  private static int padded(int bytes) {
    return (bytes + 3) & ~3;
  }
}
