package sdar.config.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.List;

/**
 * Reads text in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A byte that cannot be
 * UTF-8 is taken as Windows-1252, so that one pass serves, and a pipe can be read.
 */
final class TextDecoder extends Reader {
  private static final int BUFFER_BYTES = 1 << 16;

  /** The first bytes of a file that is not text, and what to tell its user. */
  private record Signature(String pattern, String advice) {}

  private static final List<Signature> NOT_TEXT =
      List.of(
          new Signature(
              "\\xd4\\xc3\\xb2\\xa1|\\xa1\\xb2\\xc3\\xd4|M<\\xb2\\xa1|\\xa1\\xb2<M|\n\r\r\n",
              "this is a packet capture, which only arrivals can name"),
          new Signature(
              "snoo|GMBU|RTSS|XCP\\x00|\\x7fver",
              "this capture is in another program's format; convert it with editcap -F pcapng"),
          new Signature(
              "PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0",
              "this is a spreadsheet, a document or a zip archive; save it as CSV or plain text"),
          new Signature(
              "(?s)\\x1f\\x8b..|BZh[1-9]|\\xfd7zX|7z\\xbc\\xaf|\\(\\xb5/\\xfd|\\x04\"M\\x18",
              "this is a compressed archive; unpack it first"));

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).flip();
  private final CharsetDecoder decoder;
  private boolean ended;
  private boolean guessed;

  /** Reads the first bytes; fails with advice if they are those of a well-known binary format. */
  TextDecoder(InputStream in) throws IOException {
    this.in = in;
    fill();
    String start = new String(bytes.array(), 0, Math.min(4, bytes.limit()), ISO_8859_1);
    for (Signature signature : NOT_TEXT) {
      if (start.matches(signature.pattern())) {
        throw new NotTextException(signature.advice());
      }
    }
    Charset charset = charsetOf(start);
    decoder =
        charset
            .newDecoder()
            .onMalformedInput(
                charset.equals(UTF_8) ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE);
  }

  /** Reads into room for two characters or more. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    CharBuffer chars = CharBuffer.wrap(target, offset, length);
    while (chars.hasRemaining()) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        guessed = true;
        chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      } else if (result.isOverflow() || ended) {
        break;
      } else if (result.isUnderflow()) {
        fill();
      }
    }
    return chars.position() == offset ? -1 : chars.position() - offset;
  }

  /** Whether any byte so far was taken as Windows-1252. */
  boolean hasGuessed() {
    return guessed;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void fill() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
    ended = count < wanted;
    bytes.position(bytes.position() + count).flip();
  }

  /** Without a mark, the zero bytes of a first ASCII character tell the encoding. */
  private static Charset charsetOf(String start) {
    if (start.matches("(?s)(\\xff\\xfe|[^\\x00]\\x00)\\x00\\x00")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("(?s)\\x00\\x00(\\xfe\\xff|\\x00[^\\x00])")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(?s)(\\xff\\xfe|[^\\x00]\\x00).*")) {
      return UTF_16LE;
    }
    return start.matches("(?s)(\\xfe\\xff|\\x00[^\\x00]).*") ? UTF_16BE : UTF_8;
  }

  /** Its message is advice for the user. */
  static final class NotTextException extends IOException {
    NotTextException(String advice) {
      super(advice);
    }
  }
}
