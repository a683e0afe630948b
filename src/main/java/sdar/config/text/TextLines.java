package sdar.config.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sdar.scenario.BadInputException;

/** The lines of a user's text file, in any common encoding and with any line ends. */
public final class TextLines {
  /** The longest line, in characters. */
  public static final int MAX_LENGTH = 1 << 20;

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = 0x1a;

  private final Path file;
  private final long maxBytes;
  private final TextDecoder reader;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private long charsRead;
  private long number;
  private boolean afterReturn;
  private boolean repeatsLine;

  TextLines(Path file, long maxBytes, TextDecoder reader) {
    this.file = file;
    this.maxBytes = maxBytes;
    this.reader = reader;
  }

  /** What a function makes of a file's lines. A file that cannot be read is bad input. */
  public static <T> T read(Path file, long maxBytes, Function<TextLines, T> use) {
    return InputFile.read(file, input -> use.apply(input.lines(maxBytes)));
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String next() {
    if (repeatsLine) {
      repeatsLine = false;
      return line.toString();
    }
    line.setLength(0);
    number++;
    while (position < limit || fill()) {
      int start = position;
      while (position < limit && isOrdinary(buffer[position])) {
        position++;
      }
      line.append(buffer, start, position - start);
      afterReturn &= position == start;
      if (line.length() > MAX_LENGTH) {
        throw problem("the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
      if (position < limit && endsLine(buffer[position++])) {
        return line.toString();
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  /** The next line, or an empty one after the last, which {@link #next} will give again. */
  public String peek() {
    repeatsLine = next() != null;
    return line.toString();
  }

  /** Whether the file is not Unicode, so that its letters outside ASCII may be misread. */
  public boolean hasGuessedEncoding() {
    return reader.hasGuessed();
  }

  public Path file() {
    return file;
  }

  /** The number, from 1, of the line last read. */
  public long number() {
    return number;
  }

  /** A fault in the line last read. */
  public BadInputException problem(String message) {
    return problem(number, message);
  }

  /** A fault in a given line. */
  public BadInputException problem(long lineNumber, String message) {
    return new BadInputException(file + ":" + lineNumber, message);
  }

  private static boolean isOrdinary(char c) {
    return (c >= ' ' && c < '\u00a0') || (c > '\u00a0' && c != BYTE_ORDER_MARK);
  }

  /** Takes a character that is not ordinary. */
  private boolean endsLine(char c) {
    boolean secondHalf = afterReturn && c == '\n';
    afterReturn = c == '\r';
    switch (c) {
      case '\n', '\r' -> {
        return !secondHalf;
      }
      case 0 -> throw problem("this is not text, as it holds a zero byte; save it as plain text");
      case '\u00a0' -> line.append(' ');
      case BYTE_ORDER_MARK, DOS_END_OF_FILE -> {}
      default -> line.append(c);
    }
    return false;
  }

  private boolean fill() {
    try {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
    charsRead += limit;
    if (charsRead > maxBytes) {
      throw tooLarge(file, maxBytes); // A pipe has no size to look at beforehand.
    }
    return limit > 0;
  }

  static BadInputException tooLarge(Path file, long maxBytes) {
    return new BadInputException(
        file.toString(),
        "the file is larger than the limit of " + (maxBytes >> 20) + " MB; is it the right one?");
  }
}
