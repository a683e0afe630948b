package sdar.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Repeated timings of one thing. Others on a shared machine slow a run by up to half, from one
 * second to the next. So things that are compared take turns, and the fastest run of each counts.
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

  double least() {
    return Collections.min(taken);
  }

  /** How many times as long it takes as another, with which it took turns. */
  double over(Timings other) {
    return least() / other.least();
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
