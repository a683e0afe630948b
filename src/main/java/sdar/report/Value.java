package sdar.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/**
 * One cell of a result, spelled the same on every JDK and in every locale.
 *
 * @param text its spelling; empty if it is missing
 * @param isText whether it is words, rather than a number, a truth value or nothing
 */
public record Value(String text, boolean isText) {
  public static final Value MISSING = new Value("", false);

  private static final MathContext DIGITS = new MathContext(12);
  private static final Pattern LITERAL =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?|true|false");

  public static Value of(String words) {
    return words.isEmpty() ? MISSING : new Value(words, true);
  }

  public static Value of(long count) {
    return new Value(Long.toString(count), false);
  }

  public static Value of(boolean truth) {
    return new Value(Boolean.toString(truth), false);
  }

  /** A measure, to 12 significant digits; missing unless it is finite. */
  public static Value of(double measure) {
    if (!Double.isFinite(measure)) {
      return MISSING;
    }
    BigDecimal rounded = new BigDecimal(measure, DIGITS).stripTrailingZeros();
    return new Value(rounded.scale() > 20 ? rounded.toString() : rounded.toPlainString(), false);
  }

  /** A setting's canonical text: a number or a truth value if it is one. */
  public static Value ofSetting(String text) {
    return LITERAL.matcher(text).matches() ? new Value(text, false) : of(text);
  }
}
