package sdar.capture.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a capture file's records in order, in one pass, so a pipe serves too. A file that is cut
 * short gives an {@link EOFException}, and a damaged one a {@link StreamCorruptedException}.
 */
public interface RecordReader {
  /** The next record, or null after the last. */
  @Nullable CaptureRecord next() throws IOException;

  /** Whether a file that starts with these four bytes, as a big-endian number, is a capture. */
  static boolean isCapture(int magic) {
    return magic == PcapngReader.SECTION_HEADER
        || PcapReader.isMagic(magic)
        || PcapReader.isMagic(Integer.reverseBytes(magic));
  }

  /** The reader for a stream that stands at the start of a capture. */
  static RecordReader open(InputStream in) throws IOException {
    BlockInput input = new BlockInput(in);
    input.require(Integer.BYTES);
    return input.i32(0) == PcapngReader.SECTION_HEADER
        ? new PcapngReader(input)
        : new PcapReader(input);
  }
}
