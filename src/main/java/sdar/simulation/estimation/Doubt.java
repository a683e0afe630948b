package sdar.simulation.estimation;

import java.io.Serializable;
import sdar.scenario.Numbers;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * A reason why the cell's intervals may not cover the long-run values 95% of the time.
 *
 * @param note the reason and what to do about it, as sentences for the user
 * @param secondsNeeded a length of each replication that should remove it; 0 if none is known
 */
public record Doubt(String note, double secondsNeeded) implements Serializable {

  /**
   * A doubt that a longer run removes.
   *
   * @param reason a clause
   * @param seconds the least length of each replication that would do
   */
  public static Doubt tooShort(Scenario scenario, String reason, double seconds) {
    double needed = roundedUp(Math.max(seconds, 2 * scenario.get(Settings.SECONDS)));
    return new Doubt(
        "The run is too short for its intervals to be trusted: %s. %s"
            .formatted(reason, advice(needed)),
        needed);
  }

  static String advice(double seconds) {
    String text = Numbers.format(seconds);
    return "About %s s would do (--seconds %s).".formatted(text, text);
  }

  /** The next of 1, 2, 5, 10 and so on, as such lengths are rough. */
  static double roundedUp(double seconds) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(seconds)));
    for (int step : new int[] {1, 2, 5}) {
      if (seconds <= step * power) {
        return capped(step * power);
      }
    }
    return capped(10 * power);
  }

  private static double capped(double seconds) {
    return Math.min(Settings.MAX_SECONDS_EACH, Double.parseDouble(Numbers.format(seconds, 1)));
  }
}
