package sdar.analysis;

import sdar.scenario.text.Numbers;

/** Puts a rough length of time into words. */
final class RoughDuration {
  private static final double MINUTE = 60;
  private static final double HOUR = 60 * MINUTE;
  private static final double DAY = 24 * HOUR;
  private static final double YEAR = 365 * DAY;

  private RoughDuration() {}

  /** Such as "about 40 minutes". */
  static String inWords(double seconds) {
    if (seconds > 100 * YEAR) {
      return "more than a century";
    }
    if (seconds >= 2 * YEAR) {
      return about(seconds / YEAR, "years");
    }
    if (seconds >= 2 * DAY) {
      return about(seconds / DAY, "days");
    }
    if (seconds >= 2 * HOUR) {
      return about(seconds / HOUR, "hours");
    }
    return seconds >= 2 * MINUTE ? about(seconds / MINUTE, "minutes") : about(seconds, "s");
  }

  private static String about(double count, String unit) {
    return "about " + Numbers.format(count, 2) + " " + unit;
  }
}
