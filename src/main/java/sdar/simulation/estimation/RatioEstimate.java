package sdar.simulation.estimation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * E[top] / E[bottom], estimated from independent samples of the pair by the delta method.
 *
 * @param bottom the sum of the denominators; the ratio exists if that is positive
 * @param standardError NaN unless two samples had something to divide by, as one shows no spread
 * @param skewness the size of the estimator's skewness, less what normal samples show by chance
 */
public record RatioEstimate(double value, double bottom, double standardError, double skewness) {

  public static <S> RatioEstimate of(
      List<S> samples, ToDoubleFunction<S> top, ToDoubleFunction<S> bottom) {
    double[] tops = new double[samples.size()];
    double[] bottoms = new double[tops.length];
    double topSum = 0;
    double bottomSum = 0;
    int filled = 0;
    for (int index = 0; index < tops.length; index++) {
      S sample = samples.get(index);
      tops[index] = top.applyAsDouble(sample);
      bottoms[index] = bottom.applyAsDouble(sample);
      topSum += tops[index];
      bottomSum += bottoms[index];
      filled += bottoms[index] > 0 ? 1 : 0;
    }
    double ratio = topSum / bottomSum;
    double squares = 0;
    double cubes = 0;
    for (int index = 0; index < tops.length; index++) {
      double residual = tops[index] - ratio * bottoms[index];
      squares += residual * residual;
      cubes += residual * residual * residual;
    }
    double n = samples.size();
    double error = filled < 2 ? Double.NaN : Math.sqrt(squares * n / (n - 1)) / bottomSum;
    double skewnessSquared = squares > 0 ? cubes * cubes / (squares * squares * squares) : 0;
    double byChance = 6 * (n - 2) / (n * (n + 1) * (n + 3));
    return new RatioEstimate(
        ratio, bottomSum, error, Math.sqrt(Math.max(0, skewnessSquared - byChance)));
  }

  public boolean exists() {
    return bottom > 0;
  }

  /** The standard error over the value. */
  public double relativeError() {
    return standardError == 0 ? 0 : standardError / value;
  }
}
