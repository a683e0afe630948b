package sdar.check;

import java.io.Serializable;
import java.util.List;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.scenario.BadInputException;

/**
 * A limit on one of the cell's measures.
 *
 * @param measure the mean delay, a percentile of delay, or the blocking probability
 * @param limit its highest allowed value, in the measure's unit
 */
public record Target(Measure measure, double limit) implements Serializable {
  /** The measures that can be limited. */
  public static final List<Measure> MEASURES =
      List.of(
          Measure.MEAN_DELAY, Measure.P95_DELAY, Measure.P99_DELAY, Measure.BLOCKING_PROBABILITY);

  /** Bad input for another measure, or a limit that is out of range. */
  public Target {
    if (!MEASURES.contains(measure)) {
      throw new BadInputException("a target limits delay or blocking, not " + measure.label());
    }
    boolean probability = measure == Measure.BLOCKING_PROBABILITY;
    if (!(limit > 0) || (probability && limit >= 1)) {
      throw new BadInputException(
          "the limit must be above 0" + (probability ? " and below 1, such as 0.01" : " seconds"));
    }
  }

  /** Whether the whole interval lies within the limit. A missing measure does not. */
  boolean isMetBy(Measures measures) {
    return measures
        .find(measure)
        .filter(found -> found.value() + (found.hasInterval() ? found.halfWidth() : 0) <= limit)
        .isPresent();
  }
}
