package sdar.check;

import java.io.Serializable;
import java.util.List;
import sdar.measure.Measure;
import sdar.scenario.BadInputException;

/**
 * A limit on a measure, which must hold for each kind of node.
 *
 * @param measure the mean delay, a percentile of delay, or the probability of blocking or loss
 * @param limit its highest allowed value, in the measure's unit
 */
public record Target(Measure measure, double limit) implements Serializable {
  /** The measures that can be limited. */
  public static final List<Measure> MEASURES =
      List.of(
          Measure.MEAN_DELAY,
          Measure.P95_DELAY,
          Measure.P99_DELAY,
          Measure.BLOCKING_PROBABILITY,
          Measure.LOSS_PROBABILITY);

  /** Bad input for another measure, or a limit that is out of range. */
  public Target {
    if (!MEASURES.contains(measure)) {
      throw new BadInputException(
          "a target limits delay, blocking or loss, not " + measure.label());
    }
    boolean probability = measure.unit().isEmpty();
    if (!(limit > 0) || (probability && limit >= 1)) {
      throw new BadInputException(
          "the limit must be above 0" + (probability ? " and below 1, such as 0.01" : " seconds"));
    }
  }

  /** Whether it limits the mean delay or a percentile, and not a share of packets. Not API. */
  public boolean limitsDelay() {
    return !measure.unit().isEmpty();
  }

  /** Whether it limits a percentile of delay. Not API. */
  public boolean limitsPercentile() {
    return limitsDelay() && measure != Measure.MEAN_DELAY;
  }
}
