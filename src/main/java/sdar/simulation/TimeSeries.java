package sdar.simulation;

/** Tests on a series of observations over equal, successive times. */
final class TimeSeries {
  private TimeSeries() {}

  /**
   * MSER: how many of the first observations, at most half, to drop for the least standard error of
   * the mean of the rest.
   */
  static int transientLength(double[] series) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int dropped = 0; dropped <= series.length / 2; dropped++) {
      int kept = series.length - dropped;
      double error = squaredDeviations(series, dropped) / kept / kept;
      if (error < least) {
        least = error;
        best = dropped;
      }
    }
    return best;
  }

  /** Von Neumann's test: whether neighbours are so alike that chance explains it 1 time in 1000. */
  static boolean isCorrelated(double[] series) {
    int count = series.length;
    double steps = 0;
    for (int i = 1; i < count; i++) {
      steps += (series[i] - series[i - 1]) * (series[i] - series[i - 1]);
    }
    double correlation = 1 - steps / (2 * squaredDeviations(series, 0));
    return correlation > 3.09 * Math.sqrt((count - 2.0) / (count * count - 1.0));
  }

  private static double squaredDeviations(double[] series, int from) {
    double mean = 0;
    for (int i = from; i < series.length; i++) {
      mean += series[i];
    }
    mean /= series.length - from;
    double sum = 0;
    for (int i = from; i < series.length; i++) {
      sum += (series[i] - mean) * (series[i] - mean);
    }
    return sum;
  }
}
