package sdar.gui.view;

import sdar.debug.Durations;

/** Simulated time as the windows write it. */
public final class Times {
  private Times() {}

  /** Exactly, in groups that are milli-, micro- and nanoseconds. */
  public static String instant(long nanos) {
    return Durations.seconds(nanos).replaceFirst("(\\d{3})(\\d{3})$", " $1 $2 s");
  }

  /** To three digits, in the unit that suits it. */
  public static String span(long nanos) {
    return Durations.rounded(nanos).replace("us", "µs");
  }
}
