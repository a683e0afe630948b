package sdar.frame;

import java.io.Serializable;
import java.util.stream.Stream;
import sdar.phy.TxMode;
import sdar.scenario.Aggregation;
import sdar.scenario.Link;
import sdar.scenario.MacParameters;

/** The size, mode and airtime of each type of frame, on one link. */
public final class Airtimes implements Serializable {
  public static final int CF_END_BYTES = 20;

  private static final int RTS_BYTES = 20;
  private static final int ACK_BYTES = 14;
  private static final int REQUEST_BYTES = 24;
  private static final int BLOCK_ACK_BYTES_WITHOUT_BITMAP = 24;
  private static final int CACHE_BITS = 9;

  private final TxMode data;
  private final TxMode control;
  private final long sifsNanos;
  private final Aggregation aggregation;

  /** For each sequence, when its frames would end if its data took no time. */
  private final long[][] controlEndNanos;

  // The latest sizes and their airtimes, by a hash of the size: working one out takes divisions.
  private final int[] cachedBytes = new int[1 << CACHE_BITS];
  private final long[] cachedNanos = new long[1 << CACHE_BITS];

  public Airtimes(Link link, MacParameters mac) {
    data = link.data();
    control = link.control();
    sifsNanos = mac.sifsNanos();
    aggregation = link.aggregation();
    controlEndNanos =
        Stream.of(FrameSequence.values()).map(this::timeControlFrames).toArray(long[][]::new);
  }

  /** A data frame whose PSDU has a positive size. */
  public long dataNanos(int bytes) {
    int entry = (bytes * 0x9e3779b1) >>> (Integer.SIZE - CACHE_BITS);
    if (cachedBytes[entry] != bytes) {
      cachedBytes[entry] = bytes;
      cachedNanos[entry] = data.airtimeNanos(bytes);
    }
    return cachedNanos[entry];
  }

  /** When each frame of a sequence would end if its data took no time. Not to be changed. */
  @SuppressWarnings("EnumOrdinal") // The table is made from the values, in their order.
  long[] controlEndNanos(FrameSequence sequence) {
    return controlEndNanos[sequence.ordinal()];
  }

  public long nanosOf(Frame.Type type, int dataBytes) {
    return type == Frame.Type.DATA ? dataNanos(dataBytes) : control.airtimeNanos(bytesOf(type, 0));
  }

  public int bytesOf(Frame.Type type, int dataBytes) {
    return switch (type) {
      case DATA, BEACON -> dataBytes;
      case RTS -> RTS_BYTES;
      case CTS, ACK -> ACK_BYTES;
      case BLOCK_ACK_REQUEST -> REQUEST_BYTES;
      case BLOCK_ACK -> BLOCK_ACK_BYTES_WITHOUT_BITMAP + aggregation.blockAckWindow() / Byte.SIZE;
      case CF_END -> CF_END_BYTES;
    };
  }

  public TxMode modeOf(Frame.Type type) {
    return type == Frame.Type.DATA ? data : control;
  }

  public Aggregation aggregation() {
    return aggregation;
  }

  /** What a lone MPDU has before it. */
  public int loneDelimiterBytes() {
    return aggregation.delimitsLoneMpdu() ? Mpdu.DELIMITER_BYTES : 0;
  }

  public long sifsNanos() {
    return sifsNanos;
  }

  private long[] timeControlFrames(FrameSequence sequence) {
    long[] ends = new long[sequence.frameCount()];
    long startNanos = 0;
    for (int frame = 0; frame < ends.length; frame++) {
      Frame.Type type = sequence.frame(frame);
      ends[frame] = startNanos + (type == Frame.Type.DATA ? 0 : nanosOf(type, 0));
      startNanos = ends[frame] + sifsNanos;
    }
    return ends;
  }
}
