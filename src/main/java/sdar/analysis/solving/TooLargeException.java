package sdar.analysis.solving;

import java.util.Locale;

/** A chain is past the limits on time or memory. It leaves the package as bad input. */
public final class TooLargeException extends RuntimeException {
  /** The count of states may be infinite, if it overflowed. */
  public TooLargeException(String chain, double states, String alternative) {
    super(
        "the %s chain of this cell is too large to solve, with %s states; %s"
            .formatted(chain, spelled(states), alternative));
  }

  private static String spelled(double states) {
    return Double.isFinite(states)
        ? String.format(Locale.ROOT, states < 1e12 ? "%,.0f" : "%.1e", states)
        : "over 1e+308";
  }
}
