package sdar.measure;

import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * The measures of one node, or of the cell.
 *
 * @param estimates those that exist; the delay of an unstable queue, for one, does not
 */
public record Measures(Map<Measure, Estimate> estimates) implements Serializable {
  public Measures {
    Map<Measure, Estimate> copy = new EnumMap<>(Measure.class);
    copy.putAll(estimates);
    estimates = Collections.unmodifiableMap(copy);
  }

  /** The estimate of a measure; empty if it does not exist here. */
  public Optional<Estimate> find(Measure measure) {
    return Optional.ofNullable(estimates.get(measure));
  }

  /**
   * The value of a measure.
   *
   * @throws NoSuchElementException if it does not exist here
   */
  public double value(Measure measure) {
    return find(measure)
        .orElseThrow(() -> new NoSuchElementException("there is no " + measure.label()))
        .value();
  }

  /** The value of a measure, or a fallback if it does not exist here. */
  public double valueOr(Measure measure, double fallback) {
    Estimate estimate = estimates.get(measure);
    return estimate == null ? fallback : estimate.value();
  }
}
