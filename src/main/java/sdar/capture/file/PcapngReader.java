package sdar.capture.file;

import static sdar.capture.file.BlockInput.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sdar.scenario.Nanos;

/** Reads pcapng: any number of sections, each with its own byte order and interfaces. */
final class PcapngReader implements RecordReader {
  static final int SECTION_HEADER = 0x0a0d0d0a;

  private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
  private static final int INTERFACE_DESCRIPTION = 1;
  private static final int OBSOLETE_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int ENHANCED_PACKET = 6;

  private static final int EPB_FLAGS = 2;
  private static final int IF_TSRESOL = 9;
  private static final int IF_FCSLEN = 13;
  private static final int IF_TSOFFSET = 14;
  private static final int FLAGS_FCS_LENGTH = 0xf << 5;
  private static final int FLAGS_CRC_ERROR = 1 << 24;

  /** A block's type, and its length at both ends. */
  private static final int FRAMING_BYTES = 12;

  private static final int INTERFACE_OPTIONS_AT = 16;
  private static final int PACKET_DATA_AT = 28;
  private static final int MAX_INTERFACES = 1 << 16;
  private static final long MAX_SECONDS = Long.MAX_VALUE / Nanos.PER_SECOND - 1;

  private final BlockInput input;
  private final List<Interface> interfaces = new ArrayList<>();
  private int interfacesInFile;

  private record Interface(
      int id, int linkType, long ticksPerSecond, long offsetSeconds, boolean hasFcs) {
    long nanos(long ticks) {
      long whole = Long.divideUnsigned(ticks, ticksPerSecond);
      long seconds = whole + offsetSeconds;
      if (whole < 0 || seconds < 0 || seconds > MAX_SECONDS) {
        return CaptureRecord.NO_TIME;
      }
      double fraction =
          (double) Long.remainderUnsigned(ticks, ticksPerSecond) / (double) ticksPerSecond;
      return seconds * Nanos.PER_SECOND + Math.round(fraction * 1e9);
    }
  }

  PcapngReader(BlockInput input) {
    this.input = input;
  }

  @Override
  public @Nullable CaptureRecord next() throws IOException {
    CaptureRecord packet = null;
    while (packet == null && !input.isAtEnd()) {
      input.require(FRAMING_BYTES);
      int type = input.i32(0);
      if (type == SECTION_HEADER) {
        input.orderBy(8, magic -> magic == BYTE_ORDER_MAGIC);
        interfaces.clear();
      }
      long length = input.u32(4);
      check(length >= FRAMING_BYTES, "a block is shorter than its header");
      // Some writers leave the padding out of the length.
      long padded = (length + 3) & ~3L;
      switch (type) {
        case INTERFACE_DESCRIPTION -> addInterface(load(padded));
        case ENHANCED_PACKET, OBSOLETE_PACKET -> packet = packet(type, load(padded));
        case SIMPLE_PACKET ->
            packet =
                new CaptureRecord(0, 0, CaptureRecord.NO_TIME, input.frame(0, 0, 0), false, false);
        default -> {}
      }
      input.skip(padded);
    }
    return packet;
  }

  /** Makes the whole block readable, and gives the offset at which its body ends. */
  private int load(long length) throws IOException {
    input.require(length);
    int end = (int) length - Integer.BYTES;
    check(input.i32(end) == input.i32(4), "a block's two lengths differ");
    return end;
  }

  private void addInterface(int end) throws IOException {
    check(end >= INTERFACE_OPTIONS_AT, "an interface's block is too short");
    check(interfaces.size() < MAX_INTERFACES, "a section has too many interfaces");
    int resolution = option(IF_TSRESOL, 1, INTERFACE_OPTIONS_AT, end);
    int offset = option(IF_TSOFFSET, 8, INTERFACE_OPTIONS_AT, end);
    int fcsLength = option(IF_FCSLEN, 1, INTERFACE_OPTIONS_AT, end);
    interfaces.add(
        new Interface(
            interfacesInFile++,
            input.u16(8),
            ticksPerSecond(resolution < 0 ? 6 : input.u8(resolution)),
            offset < 0 ? 0 : input.i64(offset),
            fcsLength >= 0 && input.u8(fcsLength) > 0));
  }

  /** The top bit chooses between a power of 2 and a power of 10. */
  private static long ticksPerSecond(int resolution) throws IOException {
    int exponent = resolution & 0x7f;
    boolean isBinary = resolution != exponent;
    check(exponent <= (isBinary ? 62 : 18), "an interface's clock ticks too fast to count");
    return isBinary ? 1L << exponent : (long) Math.pow(10, exponent);
  }

  private CaptureRecord packet(int type, int end) throws IOException {
    check(end >= PACKET_DATA_AT, "a frame's block is too short");
    long index = type == ENHANCED_PACKET ? input.u32(8) : input.u16(8);
    check(index < interfaces.size(), "a frame is from an interface that is not described");
    check(input.u32(20) <= end - PACKET_DATA_AT, "a frame is longer than its block");
    Interface source = interfaces.get((int) index);
    int captured = input.i32(20);
    int flagsAt = option(EPB_FLAGS, 4, PACKET_DATA_AT + padded(captured), end);
    int flags = flagsAt < 0 ? 0 : input.i32(flagsAt);
    return new CaptureRecord(
        source.id(),
        source.linkType(),
        source.nanos(input.u32(12) << 32 | input.u32(16)),
        input.frame(PACKET_DATA_AT, captured, input.u32(24)),
        source.hasFcs() || (flags & FLAGS_FCS_LENGTH) != 0,
        (flags & FLAGS_CRC_ERROR) != 0);
  }

  /** The offset of the value of an option of a given size, or −1. */
  private int option(int code, int size, int from, int end) {
    for (int at = from; at + 4 + size <= end; at += 4 + padded(input.u16(at + 2))) {
      if (input.u16(at) == code && input.u16(at + 2) == size) {
        return at + 4;
      }
    }
    return -1;
  }

  private static int padded(int bytes) {
    return (bytes + 3) & ~3;
  }
}
