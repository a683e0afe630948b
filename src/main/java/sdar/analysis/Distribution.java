package sdar.analysis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sdar.analysis.numeric.PoissonCounts;
import sdar.analysis.numeric.Vectors;

/** A probability distribution over consecutive whole numbers; all others are negligible. */
public final class Distribution implements Serializable {
  private final int first;
  private final double[] probabilities;

  private Distribution(int first, double[] probabilities) {
    this.first = first;
    this.probabilities = probabilities;
  }

  /** In proportion to the weights of {@code first} and the numbers after it. Not API. */
  public static Distribution of(int first, double... weights) {
    int from = 0;
    int to = weights.length;
    while (weights[from] == 0) {
      from++;
    }
    while (weights[to - 1] == 0) {
      to--;
    }
    double[] kept = Arrays.copyOfRange(weights, from, to);
    Vectors.normalise(kept);
    return new Distribution(first + from, kept);
  }

  /** Of a number that is always the same. Not API. */
  public static Distribution certain(int value) {
    return of(value, 1);
  }

  /**
   * The successes in some trials. Both odds are given, as either may be too small to subtract. Not
   * API.
   */
  public static Distribution binomial(int trials, double success, double failure) {
    int mode = (int) Math.min(trials, (trials + 1) * success);
    int reach = Math.min(trials, PoissonCounts.reachOfMean(trials * success * failure));
    double[] weights = new double[2 * reach + 1];
    weights[reach] = 1;
    double least = PoissonCounts.NEGLIGIBLE * Math.min(1, trials * success);
    for (int at = reach, n = mode; at < 2 * reach && n < trials && weights[at] > least; at++, n++) {
      weights[at + 1] = weights[at] * (trials - n) * success / ((n + 1) * failure);
    }
    for (int at = reach, n = mode;
        at > 0 && n > 0 && weights[at] > PoissonCounts.NEGLIGIBLE;
        at--, n--) {
      weights[at - 1] = weights[at] * n * failure / ((trials - n + 1) * success);
    }
    return of(mode - reach, weights);
  }

  /** A part of a mixture. Not API. */
  public record Weighted(Distribution distribution, int weight) {}

  /** A draw from one of several distributions, each chosen in proportion to its weight. Not API. */
  public static Distribution mixture(List<Weighted> parts) {
    int first = parts.stream().mapToInt(part -> part.distribution.first).min().orElseThrow();
    int last = parts.stream().mapToInt(part -> part.distribution.last()).max().orElseThrow();
    double[] weights = new double[last - first + 1];
    for (Weighted part : parts) {
      for (int value = part.distribution.first; value <= part.distribution.last(); value++) {
        weights[value - first] += part.weight * part.distribution.probability(value);
      }
    }
    return of(first, weights);
  }

  /** The least number that has a probability. */
  public int first() {
    return first;
  }

  /** The greatest number that has a probability. */
  public int last() {
    return first + probabilities.length - 1;
  }

  /** The probability of any number. */
  public double probability(int value) {
    return value < first || value > last() ? 0 : probabilities[value - first];
  }

  /** The probability of all greater numbers, summed so that it keeps its digits. Not API. */
  public double probabilityAbove(int value) {
    return IntStream.rangeClosed(Math.max(first, value + 1), last())
        .mapToDouble(this::probability)
        .sum();
  }

  /** The probabilities from {@link #first} to {@link #last}, as a copy. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** The expected value. */
  public double mean() {
    return IntStream.rangeClosed(first, last()).mapToDouble(n -> n * probability(n)).sum();
  }

  /** Of this number plus a constant. Not API. */
  public Distribution shifted(int by) {
    return new Distribution(first + by, probabilities);
  }

  @Override
  public String toString() {
    return "from " + first + ": " + Arrays.toString(probabilities);
  }
}
