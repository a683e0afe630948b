package sdar.measure;

import java.io.Serializable;

/**
 * Estimates E[top] / E[bottom] from independent, alike samples of the pair, such as the sums of
 * long batches. The standard error is that of the delta method. Not API.
 */
public final class RatioEstimator implements Serializable {
  private int samples;
  private int filledSamples;
  private double topSum;
  private double bottomSum;

  // Sums of products of deviations from the means, updated in Welford's way against cancellation.
  private double topSquares;
  private double bottomSquares;
  private double products;

  public void add(double top, double bottom) {
    if (samples > 0) {
      double topDeviation = top - topSum / samples;
      double bottomDeviation = bottom - bottomSum / samples;
      double weight = samples / (samples + 1.0);
      topSquares += weight * topDeviation * topDeviation;
      bottomSquares += weight * bottomDeviation * bottomDeviation;
      products += weight * topDeviation * bottomDeviation;
    }
    samples++;
    filledSamples += bottom > 0 ? 1 : 0;
    topSum += top;
    bottomSum += bottom;
  }

  /** Whether there is anything to divide by. */
  public boolean exists() {
    return bottomSum > 0;
  }

  public double ratio() {
    return topSum / bottomSum;
  }

  /** NaN unless two samples had something to divide by, as one shows no spread. */
  public double standardError() {
    if (filledSamples < 2) {
      return Double.NaN;
    }
    double ratio = ratio();
    double residuals = topSquares - 2 * ratio * products + ratio * ratio * bottomSquares;
    return Math.sqrt(Math.max(0, residuals) * samples / (samples - 1)) / bottomSum;
  }
}
