package sdar.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/**
 * One cell of a result, spelled the same on every JDK and in every locale.
 *
 * @param text its spelling; empty if it is missing
 * @param isText whether it is words, rather than a number, a truth value or nothing
 * @param isVerbatim whether it is the program's own words, which a script must get unchanged
 */
public record OutputValue(String text, boolean isText, boolean isVerbatim) {
  public static final OutputValue MISSING = new OutputValue("", false);

  private static final MathContext DIGITS = new MathContext(12);
  private static final Pattern LITERAL =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?|true|false");

  public OutputValue(String text, boolean isText) {
    this(text, isText, false);
  }

  /** Flags for a command line. They hold no comma and no quote, and start with no apostrophe. */
  static OutputValue ofFlags(String flags) {
    return flags.isEmpty() ? MISSING : new OutputValue(flags, true, true);
  }

  public static OutputValue of(String words) {
    return words.isEmpty() ? MISSING : new OutputValue(words, true);
  }

  public static OutputValue of(long count) {
    return new OutputValue(Long.toString(count), false);
  }

  public static OutputValue of(boolean truth) {
    return new OutputValue(Boolean.toString(truth), false);
  }

  /** A measure, to 12 significant digits; missing unless it is finite. */
  public static OutputValue of(double measure) {
    if (!Double.isFinite(measure)) {
      return MISSING;
    }
    if (measure == (int) measure) {
      return of((long) measure);
    }
    BigDecimal rounded = rounded(measure).stripTrailingZeros();
    return new OutputValue(
        rounded.scale() > 20 ? rounded.toString() : rounded.toPlainString(), false);
  }

  /** Exact arithmetic is slow, and only a value near a tie needs it. */
  private static BigDecimal rounded(double value) {
    double size = Math.abs(value);
    if (size > 1e-8 && size < 1e11) {
      int scale = DIGITS.getPrecision() - 1 - (int) Math.floor(Math.log10(size));
      double scaled = size * Math.pow(10, scale);
      long digits = Math.round(scaled);
      if (scaled >= 1e11 && scaled < 1e12 && Math.abs(scaled - (double) digits) < 0.49) {
        return BigDecimal.valueOf(value < 0 ? -digits : digits, scale);
      }
    }
    return new BigDecimal(value, DIGITS);
  }

  /** A setting's canonical text: a number or a truth value if it is one. */
  public static OutputValue ofSetting(String text) {
    return !text.isEmpty() && LITERAL.matcher(text).matches()
        ? new OutputValue(text, false)
        : of(text);
  }
}
