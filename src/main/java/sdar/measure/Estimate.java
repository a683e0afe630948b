package sdar.measure;

import java.io.Serializable;

/**
 * The value of a measure.
 *
 * @param value the simulated or predicted value
 * @param halfWidth the half-width of its 95% confidence interval, or NaN if it has none
 * @param degreesOfFreedom those of Student's t behind the interval, or 0
 */
public record Estimate(double value, double halfWidth, int degreesOfFreedom)
    implements Serializable {

  /** A value with no interval: a prediction, or an estimate from too few packets. */
  public static Estimate of(double value) {
    return new Estimate(value, Double.NaN, 0);
  }

  /** Whether the half-width is a number. */
  public boolean hasInterval() {
    return !Double.isNaN(halfWidth);
  }
}
