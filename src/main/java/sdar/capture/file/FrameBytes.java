package sdar.capture.file;

import java.util.Arrays;
import java.util.zip.Checksum;

/**
 * The bytes of a frame, or of its later part. A capture may hold only the first of them; the rest
 * read as zero, so no header can lead a decoder out of bounds.
 */
public final class FrameBytes {
  private final byte[] array;
  private final int start;
  private final int captured;
  private final int length;

  FrameBytes(byte[] array, int start, int captured, int length) {
    this.array = array;
    this.start = start;
    this.captured = captured;
    this.length = Math.max(captured, length);
  }

  /** How many bytes there were on the air or the wire. */
  public int length() {
    return length;
  }

  /** Whether the capture holds the first so many bytes. */
  public boolean has(int count) {
    return count >= 0 && count <= captured;
  }

  public boolean isWhole() {
    return captured == length;
  }

  /** The part from an offset on, which is not negative. */
  public FrameBytes from(int offset) {
    int skipped = Math.min(offset, captured);
    return new FrameBytes(array, start + skipped, captured - skipped, length - offset);
  }

  /** The first so many bytes. */
  public FrameBytes first(int count) {
    int kept = Math.max(0, Math.min(count, length));
    return new FrameBytes(array, start, Math.min(captured, kept), kept);
  }

  public int u8(int at) {
    return at >= 0 && at < captured ? array[start + at] & 0xff : 0;
  }

  public int u16le(int at) {
    return u8(at) | u8(at + 1) << 8;
  }

  public int u16be(int at) {
    return u8(at) << 8 | u8(at + 1);
  }

  public int i32le(int at) {
    return u16le(at) | u16le(at + 2) << 16;
  }

  public int i32be(int at) {
    return u16be(at) << 16 | u16be(at + 2);
  }

  /** Feeds the captured bytes to a checksum. */
  public void addTo(Checksum checksum) {
    checksum.update(array, start, captured);
  }

  FrameBytes copy() {
    return new FrameBytes(Arrays.copyOfRange(array, start, start + captured), 0, captured, length);
  }
}
