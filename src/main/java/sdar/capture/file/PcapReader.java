package sdar.capture.file;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import sdar.scenario.Nanos;

/** Reads pcap: in microseconds or nanoseconds, and the "modified" kind of old Linux and routers. */
final class PcapReader implements RecordReader {
  private static final int MICROSECONDS = 0xa1b2c3d4;
  private static final int NANOSECONDS = 0xa1b23c4d;
  private static final int MODIFIED = 0xa1b2cd34;
  private static final int FILE_HEADER_BYTES = 24;

  /** In the link type's upper bits: their top four give the length of each frame's checksum. */
  private static final int FCS_LENGTH_KNOWN = 1 << 26;

  private final BlockInput input;
  private final int recordHeaderBytes;
  private final long nanosPerTick;
  private final int linkType;
  private final boolean hasFcs;

  PcapReader(BlockInput input) throws IOException {
    this.input = input;
    input.require(FILE_HEADER_BYTES);
    input.orderBy(0, PcapReader::isMagic);
    recordHeaderBytes = input.i32(0) == MODIFIED ? 24 : 16;
    nanosPerTick = input.i32(0) == NANOSECONDS ? 1 : Nanos.PER_MICROSECOND;
    int link = input.i32(20);
    linkType = link & 0xffff;
    hasFcs = (link & FCS_LENGTH_KNOWN) != 0 && link >>> 28 != 0;
    input.skip(FILE_HEADER_BYTES);
  }

  static boolean isMagic(int magic) {
    return magic == MICROSECONDS || magic == NANOSECONDS || magic == MODIFIED;
  }

  @Override
  public @Nullable CaptureRecord next() throws IOException {
    if (input.isAtEnd()) {
      return null;
    }
    input.require(recordHeaderBytes);
    long nanos = input.u32(0) * Nanos.PER_SECOND + input.u32(4) * nanosPerTick;
    long captured = input.u32(8);
    long length = input.u32(12);
    BlockInput.check(nanos > 0 || captured > 0 || length > 0, "zeros stand in place of a record");
    input.require(recordHeaderBytes + captured);
    FrameBytes bytes = input.frame(recordHeaderBytes, (int) captured, length);
    input.skip(recordHeaderBytes + captured);
    return new CaptureRecord(0, linkType, nanos, bytes, hasFcs, false);
  }
}
