package sdar.simulation;

import org.apache.commons.math3.distribution.TDistribution;
import sdar.measure.Estimate;
import sdar.measure.RatioEstimator;

/**
 * Turns standard errors into 95% intervals. Not API.
 *
 * @param degreesOfFreedom one less than the samples
 * @param quantile the 97.5% point of Student's t
 */
public record StudentT(int degreesOfFreedom, double quantile) {
  /** The usual case, which saves loading the library's tables at start-up. */
  private static final StudentT TWENTY_SAMPLES = new StudentT(19, 2.093024054408);

  public static StudentT forSamples(int samples) {
    if (samples - 1 == TWENTY_SAMPLES.degreesOfFreedom) {
      return TWENTY_SAMPLES;
    }
    TDistribution distribution = new TDistribution(null, samples - 1, 1e-12);
    return new StudentT(samples - 1, distribution.inverseCumulativeProbability(0.975));
  }

  Estimate estimate(RatioEstimator ratio) {
    return estimate(ratio.ratio(), ratio.standardError());
  }

  public Estimate estimate(double value, double standardError) {
    return new Estimate(value, quantile * standardError, degreesOfFreedom);
  }
}
