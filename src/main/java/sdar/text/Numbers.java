package sdar.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers as the program writes them in any locale. */
public final class Numbers {
  private Numbers() {}

  /** The shortest plain decimal that reads back as this finite value, on every JDK. */
  public static String format(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros().toPlainString();
      }
    }
  }

  /** Finite values with commas between them. */
  public static String list(List<Double> values) {
    return String.join(", ", values.stream().map(Numbers::format).toList());
  }

  /** A finite value as a plain decimal with at most this many significant digits. */
  public static String format(double value, int digits) {
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A part of a whole to two digits, such as {@code 43%}. */
  public static String percent(double part, double whole) {
    return format(100 * part / whole, 2) + "%";
  }
}
