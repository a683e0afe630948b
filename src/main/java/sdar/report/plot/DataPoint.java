package sdar.report.plot;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import sdar.measure.Estimate;

/**
 * A point of a plot.
 *
 * @param x a setting's text: a number, or a word such as {@code saturated}
 * @param y before its quantity's factor; NaN where it does not exist, which parts a line
 * @param halfWidth of its interval, or NaN
 */
public record DataPoint(String x, double y, double halfWidth) {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,15}(\\.[0-9]+)?");

  public static DataPoint of(String x, Optional<Estimate> y) {
    return y.map(found -> new DataPoint(x, found.value(), found.halfWidth())).orElse(gap(x));
  }

  /** A point without an interval. */
  public static DataPoint at(double x, double y) {
    return new DataPoint(BigDecimal.valueOf(x).toPlainString(), y, Double.NaN);
  }

  public static DataPoint gap(String x) {
    return new DataPoint(x, Double.NaN, Double.NaN);
  }

  /** An x as a number, or NaN for a word. */
  public static double number(String x) {
    return NUMBER.matcher(x).matches() ? Double.parseDouble(x) : Double.NaN;
  }

  boolean exists() {
    return Double.isFinite(y);
  }
}
