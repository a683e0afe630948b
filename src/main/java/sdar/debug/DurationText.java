package sdar.debug;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sdar.cell.Cell;
import sdar.scenario.BadInputException;
import sdar.scenario.Nanos;
import sdar.scenario.text.Names;
import sdar.scenario.text.Numbers;

/** Spans and instants of simulated time, as users type and read them. */
public final class DurationText {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*[0-9.])\\s*([a-zµμ]*)");
  private static final int DECIMALS = 9;

  private DurationText() {}

  /** Reads a time such as {@code 20ms} into nanoseconds. A bare number is in seconds. */
  public static long parse(String text, String place) {
    Matcher parts = WITH_UNIT.matcher(text.strip().toLowerCase(Locale.ROOT));
    try {
      if (!parts.matches()) {
        throw new BadInputException(Names.quote(text) + " is not a time");
      }
      BigDecimal nanos =
          Numbers.parse(parts.group(1)).multiply(BigDecimal.valueOf(unitNanos(parts.group(2))));
      if (nanos.signum() < 0 || nanos.compareTo(BigDecimal.valueOf(Cell.HORIZON_NANOS)) > 0) {
        throw new BadInputException(Names.quote(text) + " is out of range");
      }
      return nanos.setScale(0, RoundingMode.HALF_UP).longValueExact();
    } catch (BadInputException e) {
      throw new BadInputException(
          place, e.getMessage() + "; write seconds from 0 up, or add ns, us, ms, min or h");
    }
  }

  /** Reads an instant: a time from 0, or with a sign from now, as in {@code -420ms}. */
  public static long parseInstant(String text, long nowNanos) {
    String typed = text.strip().replace('−', '-');
    if (typed.startsWith("+")) {
      return Math.min(nowNanos + parse(typed.substring(1), ""), Cell.HORIZON_NANOS);
    }
    if (!typed.startsWith("-")) {
      return parse(typed, "");
    }
    long back = parse(typed.substring(1), "");
    if (back > nowNanos) {
      throw new BadInputException(
          "%s is before time 0, as it is now %s s; write 0 to go to the start"
              .formatted(Names.quote(typed), seconds(nowNanos)));
    }
    return nowNanos - back;
  }

  /** Seconds with all nine decimals. */
  public static String seconds(long nanos) {
    return BigDecimal.valueOf(nanos, DECIMALS).toPlainString();
  }

  /** Milliseconds with all six decimals. */
  public static String millis(long nanos) {
    return BigDecimal.valueOf(nanos, 6).toPlainString();
  }

  /** A span for people: three digits, and the unit that suits it. */
  public static String rounded(long nanos) {
    int scale = scale(nanos);
    return Numbers.format(BigDecimal.valueOf(nanos, scale).doubleValue(), 3) + " " + unit(scale);
  }

  /** A span that {@link #parse} reads back exactly. */
  public static String exact(long nanos) {
    int scale = scale(nanos);
    return BigDecimal.valueOf(nanos, scale).stripTrailingZeros().toPlainString() + unit(scale);
  }

  private static int scale(long nanos) {
    return nanos >= Nanos.PER_SECOND ? DECIMALS : nanos >= 1_000_000 ? 6 : 3;
  }

  private static String unit(int scale) {
    return scale == DECIMALS ? "s" : scale == 6 ? "ms" : "us";
  }

  private static long unitNanos(String unit) {
    return switch (unit) {
      case "ns" -> 1;
      case "us", "µs", "μs" -> Nanos.PER_MICROSECOND;
      case "ms", "msec" -> 1_000_000;
      case "", "s", "sec", "second", "seconds" -> Nanos.PER_SECOND;
      case "min" -> 60 * Nanos.PER_SECOND;
      case "h" -> 3600 * Nanos.PER_SECOND;
      default -> throw new BadInputException(Names.quote(unit) + " is not a unit of time");
    };
  }
}
