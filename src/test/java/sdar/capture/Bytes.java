package sdar.capture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.HexFormat;

/** Builds binary test data. */
final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteOrder order;

  Bytes() {
    this(ByteOrder.LITTLE_ENDIAN);
  }

  Bytes(ByteOrder order) {
    this.order = order;
  }

  /** The parts one after another: arrays, strings of hexadecimal digits, and counts of filler. */
  static byte[] of(Object... parts) {
    Bytes bytes = new Bytes();
    for (Object part : parts) {
      if (part instanceof Integer count) {
        for (int i = 0; i < count; i++) {
          bytes.number(1, 0x55);
        }
      } else {
        bytes.add(
            part instanceof String hex
                ? HexFormat.of().parseHex(hex.replace(" ", ""))
                : (byte[]) part);
      }
    }
    return bytes.toArray();
  }

  /** Adds numbers of so many bytes each. */
  Bytes number(int size, long... values) {
    for (long value : values) {
      for (int i = 0; i < size; i++) {
        out.write((int) (value >> (8 * (order.equals(ByteOrder.BIG_ENDIAN) ? size - 1 - i : i))));
      }
    }
    return this;
  }

  Bytes add(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  Bytes padded() {
    return add(new byte[-out.size() & 3]);
  }

  byte[] toArray() {
    return out.toByteArray();
  }
}
