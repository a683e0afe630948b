package sdar.simulation.estimation;

import org.apache.commons.math3.distribution.TDistribution;
import sdar.measure.Estimate;

/**
 * Turns standard errors into 95% intervals.
 *
 * @param degreesOfFreedom one less than the samples
 * @param quantile the 97.5% point of Student's t
 */
public record StudentT(int degreesOfFreedom, double quantile) {
  /** The usual case, which saves loading the library's tables at start-up. */
  private static final StudentT TWENTY_SAMPLES = new StudentT(19, 2.093024054408);

  /** Johnson's (2t² + 1) / 6 at that t: the standard errors that a unit of skewness adds. */
  private static final double ERRORS_PER_SKEWNESS = 1.6;

  /** Johnson's correction is of first order, and means little past this. */
  private static final double MOST_SKEWNESS = 2;

  public static StudentT forSamples(int samples) {
    if (samples - 1 == TWENTY_SAMPLES.degreesOfFreedom) {
      return TWENTY_SAMPLES;
    }
    TDistribution distribution = new TDistribution(null, samples - 1, 1e-12);
    return new StudentT(samples - 1, distribution.inverseCumulativeProbability(0.975));
  }

  public Estimate estimate(double value, double standardError) {
    return new Estimate(value, quantile * standardError, degreesOfFreedom);
  }

  /** The standard errors on the longer side of the interval of an estimator with a skewness. */
  double quantile(double skewness) {
    return quantile + ERRORS_PER_SKEWNESS * Math.min(skewness, MOST_SKEWNESS);
  }
}
