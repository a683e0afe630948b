package sdar.gui.view;

import sdar.debug.DurationText;

/** Simulated time as the windows write it. */
public final class TimeText {
  private TimeText() {}

  /** Exactly, in groups that are milli-, micro- and nanoseconds. */
  public static String instant(long nanos) {
    return DurationText.seconds(nanos).replaceFirst("(\\d{3})(\\d{3})$", " $1 $2 s");
  }

  /** To three digits, in the unit that suits it. */
  public static String span(long nanos) {
    return withMicroSign(DurationText.rounded(nanos));
  }

  /** A terminal's text has "us", which the windows can spell properly. */
  public static String withMicroSign(String text) {
    return text.replaceAll("(?<=[0-9] )us\\b", "µs");
  }
}
