package sdar.experiment;

import java.util.List;

/**
 * What an experiment varies.
 *
 * @param name a setting's name, or {@link #RATE_FACTOR}
 * @param unit the setting's unit, or empty
 * @param values canonical texts, in the order given; only an axis that steps with others repeats
 *     one
 * @param place where it was given, for messages
 */
public record SweepAxis(String name, String unit, List<String> values, String place) {
  /** The axis that multiplies every node's rate. It is not a setting. */
  public static final String RATE_FACTOR = "rate_factor";

  public SweepAxis {
    values = List.copyOf(values);
  }

  SweepAxis withValues(List<String> others) {
    return new SweepAxis(name, unit, others, place);
  }
}
