package sdar.analysis.edca;

import sdar.numeric.Vectors;

/** {@link Moments} for each slot or counter, laid out for fast sums. */
final class MomentSeries {
  final double[] chance;
  final double[] first;
  final double[] second;

  MomentSeries(int length) {
    this(new double[length], new double[length], new double[length]);
  }

  private MomentSeries(double[] chance, double[] first, double[] second) {
    this.chance = chance;
    this.first = first;
    this.second = second;
  }

  Moments get(int index) {
    return new Moments(chance[index], first[index], second[index]);
  }

  void add(int index, Moments more) {
    chance[index] += more.chance();
    first[index] += more.first();
    second[index] += more.second();
  }

  /** Adds the same moments at every index, each time with its own weight. */
  void add(Moments each, double[] weights) {
    Vectors.add(chance, each.chance(), weights);
    Vectors.add(first, each.first(), weights);
    Vectors.add(second, each.second(), weights);
  }

  /** The sum of this(n), then next(total − n), over the n up to the total. */
  Moments convolved(MomentSeries next, int total) {
    return products(0, Math.min(chance.length, total + 1), next, total, -1);
  }

  MomentSeries runningSums() {
    return new MomentSeries(
        Vectors.runningSums(chance), Vectors.runningSums(first), Vectors.runningSums(second));
  }

  /** The sum of this(n), then next(n), over the n from {@code from} up to a bound. */
  Moments dot(MomentSeries next, int from, int bound) {
    return products(from, bound, next, from, 1);
  }

  private Moments products(int from, int bound, MomentSeries next, int nextFrom, int direction) {
    double chances = 0;
    double firsts = 0;
    double seconds = 0;
    for (int n = from, m = nextFrom; n < bound; n++, m += direction) {
      chances += chance[n] * next.chance[m];
      firsts += first[n] * next.chance[m] + chance[n] * next.first[m];
      seconds +=
          second[n] * next.chance[m] + 2 * first[n] * next.first[m] + chance[n] * next.second[m];
    }
    return new Moments(chances, firsts, seconds);
  }
}
