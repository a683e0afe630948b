package sdar.cell.frame;

import java.io.Serializable;
import sdar.phy.TxMode;

/** The airtimes of all frames at one pair of data and control modes. */
public final class Airtimes implements Serializable {
  public static final int RTS_BYTES = 20;

  /** An ACK, and also a CTS. */
  public static final int ACK_BYTES = 14;

  public static final int REQUEST_BYTES = 24;
  public static final int CF_END_BYTES = 20;

  private static final int BLOCK_ACK_BYTES_WITHOUT_BITMAP = 24;
  private static final int CACHE_BITS = 9;

  private final TxMode data;
  private final TxMode control;
  private final int blockAckBytes;
  private final long rtsNanos;
  private final long ackNanos;
  private final long requestNanos;
  private final long blockAckNanos;

  // The latest sizes and their airtimes, by a hash of the size: working one out takes divisions.
  private final int[] cachedBytes = new int[1 << CACHE_BITS];
  private final long[] cachedNanos = new long[1 << CACHE_BITS];

  public Airtimes(TxMode data, TxMode control, int blockAckWindow) {
    this.data = data;
    this.control = control;
    blockAckBytes = BLOCK_ACK_BYTES_WITHOUT_BITMAP + blockAckWindow / Byte.SIZE;
    rtsNanos = control.airtimeNanos(RTS_BYTES);
    ackNanos = control.airtimeNanos(ACK_BYTES);
    requestNanos = control.airtimeNanos(REQUEST_BYTES);
    blockAckNanos = control.airtimeNanos(blockAckBytes);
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

  public TxMode dataMode() {
    return data;
  }

  public TxMode controlMode() {
    return control;
  }

  public int blockAckBytes() {
    return blockAckBytes;
  }

  public long rtsNanos() {
    return rtsNanos;
  }

  /** An ACK, and also a CTS. */
  public long ackNanos() {
    return ackNanos;
  }

  public long requestNanos() {
    return requestNanos;
  }

  public long blockAckNanos() {
    return blockAckNanos;
  }
}
