package sdar.config.text;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import sdar.files.FileErrors;
import sdar.scenario.BadInputException;

/** A user's file, opened once so that a pipe serves too, and unpacked if it is gzipped. */
public final class InputFile {
  private static final int GZIP_MAGIC = 0x1f8b08;

  private final Path path;
  private final PushbackInputStream stream;

  /** Makes something of an open file. */
  @FunctionalInterface
  public interface FileFunction<T> {
    T apply(InputFile file) throws IOException;
  }

  private InputFile(Path path, InputStream stream) {
    this.path = path;
    this.stream = new PushbackInputStream(stream, Integer.BYTES);
  }

  /** What a function makes of a file. A file that cannot be read is bad input. */
  public static <T> T read(Path path, FileFunction<T> use) {
    TextFiles.requireFile(path, "");
    try (InputStream raw = TextFiles.open(path)) {
      InputFile file = new InputFile(path, raw);
      if (file.magic() >>> Byte.SIZE != GZIP_MAGIC) {
        return use.apply(file);
      }
      try (InputStream unpacked =
          new GZIPInputStream(new AlwaysAvailableStream(file.stream), 1 << 16)) {
        return use.apply(new InputFile(path, unpacked));
      }
    } catch (TextDecoder.NotTextException e) {
      throw new BadInputException(path.toString(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** The next four bytes as a big-endian number, which are still to be read afterwards. */
  public int magic() throws IOException {
    byte[] first = stream.readNBytes(Integer.BYTES);
    stream.unread(first);
    return ByteBuffer.wrap(Arrays.copyOf(first, Integer.BYTES)).getInt();
  }

  public InputStream stream() {
    return stream;
  }

  /** The file as text, of at most so many bytes. */
  public TextLines lines(long maxBytes) throws IOException {
    if (Files.exists(path) && Files.size(path) > maxBytes) {
      throw TextLines.tooLarge(path, maxBytes);
    }
    return new TextLines(path, maxBytes, new TextDecoder(stream));
  }

  static BadInputException unreadable(Path file, IOException failure) {
    String cause = failure instanceof EOFException ? "it is cut short" : FileErrors.cause(failure);
    return new BadInputException(file.toString(), "cannot be read: " + cause);
  }

  /**
   * Java 17 looks for a further gzip member only if bytes are available at once, which a pipe
   * cannot say.
   */
  private static final class AlwaysAvailableStream extends FilterInputStream {
    AlwaysAvailableStream(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
