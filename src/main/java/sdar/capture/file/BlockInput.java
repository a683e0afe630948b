package sdar.capture.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntPredicate;

/** A window on a stream, from which numbers are read at offsets, in the file's byte order. */
final class BlockInput {
  /** No link has longer frames, so a longer record is damage. */
  static final int MAX_RECORD_BYTES = 1 << 21;

  private final InputStream in;
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 15);
  private int start;
  private int end;

  BlockInput(InputStream in) {
    this.in = in;
  }

  /** Sets the byte order to the one in which the number at an offset passes a test. */
  void orderBy(int offset, IntPredicate isMagic) throws IOException {
    buffer.order(ByteOrder.BIG_ENDIAN);
    if (!isMagic.test(i32(offset))) {
      buffer.order(ByteOrder.LITTLE_ENDIAN);
    }
    check(isMagic.test(i32(offset)), "a header has no byte-order mark");
  }

  boolean isAtEnd() throws IOException {
    return !fill(1);
  }

  /** Makes the next so many bytes readable. */
  void require(long bytes) throws IOException {
    check(bytes <= MAX_RECORD_BYTES, "a record is longer than any frame");
    if (!fill((int) bytes)) {
      throw new EOFException();
    }
  }

  /** Skips bytes. Those already read stay valid until the next call of {@link #require}. */
  void skip(long bytes) throws IOException {
    for (long left = bytes; left > 0; ) {
      require(1);
      int step = (int) Math.min(left, end - start);
      start += step;
      left -= step;
    }
  }

  int u8(int offset) {
    return Byte.toUnsignedInt(buffer.get(start + offset));
  }

  int u16(int offset) {
    return Short.toUnsignedInt(buffer.getShort(start + offset));
  }

  int i32(int offset) {
    return buffer.getInt(start + offset);
  }

  long u32(int offset) {
    return Integer.toUnsignedLong(i32(offset));
  }

  long i64(int offset) {
    return buffer.getLong(start + offset);
  }

  FrameBytes frame(int offset, int captured, long length) {
    return new FrameBytes(
        buffer.array(), start + offset, captured, (int) Math.min(length, MAX_RECORD_BYTES));
  }

  static void check(boolean isSound, String fault) throws StreamCorruptedException {
    if (!isSound) {
      throw new StreamCorruptedException(fault);
    }
  }

  private boolean fill(int bytes) throws IOException {
    if (start + bytes > buffer.capacity()) {
      byte[] old = buffer.array();
      if (bytes > old.length) {
        buffer = ByteBuffer.allocate(2 * bytes).order(buffer.order());
      }
      System.arraycopy(old, start, buffer.array(), 0, end - start);
      end -= start;
      start = 0;
    }
    while (end - start < bytes) {
      int count = in.read(buffer.array(), end, buffer.capacity() - end);
      if (count < 0) {
        return false;
      }
      end += count;
    }
    return true;
  }
}
