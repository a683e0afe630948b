package sdar.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sdar.scenario.Nanos;

/** How whole commands scale with {@code --threads}, and how long a large capacity search takes. */
public final class ThreadsBenchmark {
  private static final double LEAST_GAIN = 1.7;
  private static final double MOST_SECONDS = 10;
  private static final int PAIRS = 3;

  /** Each is long enough that starting the JVM, which takes one core, counts for little. */
  private static final List<String> COMMANDS =
      List.of(
          "run --controller dcf --seconds 10000 --replications 20",
          "check --seconds 10000 --replications 30",
          "capacity --controller dcf --traffic on-off --on-s 20 --off-s 80 --rate 20 --buffer 50"
              + " --find nodes --max-p99-delay 50ms");

  private record Timed(double seconds, String output) {}

  private ThreadsBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    boolean met = true;
    for (String command : COMMANDS) {
      met &= scales(command);
    }
    String rates = IntStream.rangeClosed(1, 40).mapToObj(Integer::toString).collect(joining(","));
    double seconds = time("capacity --buffer 50 --max-delay 20ms --rate " + rates).seconds();
    Forks.print(
        "capacity with 40 distinct rates and buffers of 50: %.1f s (target: %.0f s at most)",
        seconds, MOST_SECONDS);
    System.exit(met && seconds <= MOST_SECONDS ? 0 : 1);
  }

  private static boolean scales(String command) throws IOException, InterruptedException {
    Forks.print("%s", command);
    // Pairs in turn, as a shared machine's speed drifts by more than the margin.
    double[] gains = new double[PAIRS];
    boolean same = true;
    for (int pair = 0; pair < PAIRS; pair++) {
      Timed one = time(command + " --threads 1");
      Timed two = time(command + " --threads 2");
      gains[pair] = one.seconds() / two.seconds();
      same &= one.output().equals(two.output());
      Forks.print("  %.1f s on 1 thread, %.1f s on 2", one.seconds(), two.seconds());
    }
    Arrays.sort(gains);
    Forks.print(
        "  median: %.2f times as fast (target: %.1f or more), with %s",
        gains[PAIRS / 2], LEAST_GAIN, same ? "the same bytes" : "DIFFERENT output");
    return same && gains[PAIRS / 2] >= LEAST_GAIN;
  }

  private static Timed time(String command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    String output = Forks.java(List.of(), "sdar.cli.Main", command.split(" ", -1));
    return new Timed(Nanos.toSeconds(System.nanoTime() - start), output);
  }
}
