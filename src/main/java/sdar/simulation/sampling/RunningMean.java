package sdar.simulation.sampling;

import java.io.Serializable;

/** The mean of some values, with its standard error. */
final class RunningMean implements Serializable {
  private int count;
  private double sum;
  private double sumOfSquares;

  void add(double value) {
    count++;
    sum += value;
    sumOfSquares += value * value;
  }

  void addAll(RunningMean other) {
    count += other.count;
    sum += other.sum;
    sumOfSquares += other.sumOfSquares;
  }

  double mean() {
    return sum / count;
  }

  /** Whether the mean is above 0 by more than so many standard errors. */
  boolean isPositive(double standardErrors) {
    double variance = Math.max(0, sumOfSquares - sum * mean()) / (count - 1);
    return mean() > standardErrors * Math.sqrt(variance / count);
  }
}
