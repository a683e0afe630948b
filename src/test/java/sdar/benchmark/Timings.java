package sdar.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Repeated timings of one thing. A shared machine's speed drifts by more than the margins, so
 * things that are compared take turns, and their ratio is the median of the ratios in each round.
 */
final class Timings {
  private static final int ROUNDS = 11;

  /** Takes one timing. */
  interface Stopwatch {
    double time() throws IOException, InterruptedException;
  }

  private final Stopwatch stopwatch;
  private final List<Double> taken = new ArrayList<>();

  Timings(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  static void takeInTurn(Timings... all) throws IOException, InterruptedException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Timings timings : all) {
        timings.take();
      }
    }
  }

  void take() throws IOException, InterruptedException {
    taken.add(stopwatch.time());
  }

  double median() {
    return median(taken);
  }

  /** How many times as long it takes as another, with which it took turns. */
  double over(Timings other) {
    return median(
        IntStream.range(0, taken.size()).mapToObj(i -> taken.get(i) / other.taken.get(i)).toList());
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
