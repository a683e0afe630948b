package sdar.experiment.page;

import java.util.Optional;
import sdar.measure.Estimate;
import sdar.simulation.estimation.StudentT;

/** One measure over runs that differ only in their seeds. */
final class SeedMean {
  private Optional<Estimate> latest = Optional.empty();
  private int runs;
  private double mean;
  private double squares;

  void add(Optional<Estimate> estimate) {
    latest = estimate;
    double value = estimate.map(Estimate::value).orElse(Double.NaN);
    double step = value - mean;
    mean += step / ++runs;
    squares += step * (value - mean);
  }

  /** A lone run's own estimate, or the mean of all. Empty if any run lacks the measure. */
  Optional<Estimate> estimate() {
    if (Double.isNaN(mean)) {
      return Optional.empty();
    }
    if (runs < 2) {
      return latest;
    }
    return Optional.of(
        StudentT.forSamples(runs).estimate(mean, Math.sqrt(squares / (runs - 1) / runs)));
  }
}
