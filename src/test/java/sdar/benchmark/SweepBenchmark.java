package sdar.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** How a sweep scales with its threads and with its runs, each time in a new JVM. */
public final class SweepBenchmark {
  private static final String LONG_RUNS =
      "seconds = 10000\n[sweep]\nseed = { from = 1, to = %s }\n";
  static final String SHORT_RUNS =
      "seconds = 0.1\nwarmup = 0\n[sweep]\nseed = { from = 1, to = %s }\n";

  private SweepBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    // Pairs in turn, as a shared machine's speed drifts by more than the margin.
    double[] gains = new double[5];
    for (int pair = 0; pair < gains.length; pair++) {
      double one = seconds(LONG_RUNS.formatted(60), 1);
      double two = seconds(LONG_RUNS.formatted(60), 2);
      gains[pair] = one / two;
      Forks.print(
          "60 long runs: %.1f s on 1 thread, %.1f s on 2: %.2f times as fast", one, two, one / two);
    }
    Arrays.sort(gains);
    boolean scales = gains[gains.length / 2] >= 1.8;
    Forks.print("median: %.2f (target: 1.8 or more)", gains[gains.length / 2]);
    double quarter = seconds(SHORT_RUNS.formatted(25_000), 2);
    double whole = seconds(SHORT_RUNS.formatted(100_000), 2);
    boolean linear = whole / quarter <= 4.4;
    Forks.print(
        "short runs under -Xmx512m: 25,000 in %.1f s, 100,000 in %.1f s: %.2f times as long (target: 4, and 4.4 at most)",
        quarter, whole, whole / quarter);
    System.exit(scales && linear ? 0 : 1);
  }

  private static double seconds(String experiment, int threads)
      throws IOException, InterruptedException {
    return seconds(Forks.CLASS_PATH, experiment, threads);
  }

  static double seconds(String classPath, String experiment, int threads)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("sdar-sweep");
    try {
      Path file = Files.writeString(folder.resolve("e.toml"), experiment);
      return Forks.seconds(
          classPath, List.of("sweep", file.toString(), "--out=" + folder, "--threads=" + threads));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
