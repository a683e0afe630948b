package sdar.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sdar.scenario.Scenario;

/**
 * Full DCF, SDAR, a bare loop and ns-2 side by side, in delivered packets a CPU second, with
 * start-up and memory. Run it from the repository's root, on an idle machine.
 */
final class SpeedBenchmark {
  /** Nodes, rate, and the paper's speed-up of SDAR over ns-2's MAC on its faster machine. */
  private static final double[][] PAPER_ROWS = {
    {10, 10, 2.37}, {10, 20, 2.31}, {10, 30, 2.33}, {10, 40, 2.30}, {10, 50, 2.26}, {10, 60, 2.30},
    {10, 70, 1.93}, {30, 5, 3.08}, {30, 10, 3.32}, {30, 15, 3.17}, {30, 20, 2.65}, {50, 5, 4.79},
    {50, 10, 5.4}, {50, 15, 4.02}
  };

  private SpeedBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    paperRows();
    scaling("sharing 300 packets/s", false, 10, 100, 1000, 10_000);
    scaling("saturated", true, 10, 100, 1000);
    startUpAndMemory();
  }

  private static void paperRows() throws IOException, InterruptedException {
    print(
        "Million delivered packets a CPU second. Targets, times ns-2: DCF 50 and SDAR 70 at 10 x 40;");
    print("DCF 180 and SDAR 250 at 50 x 5.%n");
    print("nodes  rate    ns-2    DCF   SDAR   bare  DCF/ns-2  SDAR/ns-2  SDAR/DCF  paper's");
    for (double[] row : PAPER_ROWS) {
      int nodes = (int) row[0];
      String rate = Integer.toString((int) row[1]);
      SpeedTrial dcf = SpeedTrial.fork(Scenario.DCF, nodes, rate);
      double sdar = SpeedTrial.fork(Scenario.SDAR, nodes, rate).packetsPerSecond();
      double bare = SpeedTrial.fork(SpeedTrial.BARE_LOOP, nodes, rate).packetsPerSecond();
      double ns2 = ns2PacketsPerSecond(nodes, rate, dcf.cellThroughputPps()).orElse(Double.NaN);
      print(
          "%5d %5s %7.3f %6.1f %6.1f %6.1f %9.0f %10.0f %9.2f %8.2f",
          nodes,
          rate,
          ns2 / 1e6,
          dcf.packetsPerSecond() / 1e6,
          sdar / 1e6,
          bare / 1e6,
          dcf.packetsPerSecond() / ns2,
          sdar / ns2,
          sdar / dcf.packetsPerSecond(),
          row[2]);
    }
  }

  private static void scaling(String title, boolean saturated, int... sizes)
      throws IOException, InterruptedException {
    print(
        "%nNodes %s. Targets: at 1000 nodes at most 2.5 times the first row; under 1 byte.%n",
        title);
    print("nodes  engine  ns/attempt  over first  bytes/packet");
    for (String engine : List.of(Scenario.DCF, Scenario.SDAR)) {
      double first = 0;
      for (int nodes : sizes) {
        SpeedTrial trial =
            SpeedTrial.fork(
                engine, nodes, saturated ? "saturated" : Double.toString(300.0 / nodes));
        first = first == 0 ? trial.attemptNanos() : first;
        print(
            "%5d  %6s  %10.1f  %10.2f  %12.2f",
            nodes,
            engine,
            trial.attemptNanos(),
            trial.attemptNanos() / first,
            trial.bytesPerPacket());
      }
    }
  }

  private static void startUpAndMemory() throws IOException, InterruptedException {
    double[] seconds = new double[9];
    for (int i = 0; i < seconds.length; i++) {
      long began = System.nanoTime();
      Forks.output(List.of("./sdar", "run"));
      seconds[i] = (double) (System.nanoTime() - began) / 1e9;
    }
    Arrays.sort(seconds);
    print("%n./sdar run answers in %.2f s (target: under 1)", seconds[seconds.length / 2]);
    for (String controller : List.of(Scenario.DCF, Scenario.SDAR)) {
      underHeap("128m", "--controller " + controller + " --rate 40 --seconds 252000");
      underHeap("128m", "--controller " + controller + " --rate 1000 --buffer inf --seconds 10000");
      underHeap(
          "512m", "--controller " + controller + " --nodes 10000 --rate 0.06 --seconds 10000");
    }
  }

  /** Fails if the run does, as it would on running out of memory. */
  private static void underHeap(String heap, String flags)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    Forks.java(List.of("-Xmx" + heap), "sdar.cli.Main", ("run " + flags).split(" ", -1));
    print("-Xmx%s: run %s took %.1f s", heap, flags, (double) (System.nanoTime() - began) / 1e9);
  }

  /**
   * With tracing off ns-2 counts nothing, so its packets are taken from our DCF's throughput, which
   * is within 1% of it. A run without traffic gives its start-up, which is taken off.
   */
  private static OptionalDouble ns2PacketsPerSecond(int nodes, String rate, double throughputPps)
      throws IOException, InterruptedException {
    if (Stream.of(System.getenv("PATH").split(":", -1))
        .noneMatch(dir -> Files.isExecutable(Path.of(dir, "ns")))) {
      return OptionalDouble.empty();
    }
    double seconds = 2e6 / nodes / throughputPps;
    String rates = String.join(" ", Collections.nCopies(nodes, rate));
    return OptionalDouble.of(
        throughputPps * seconds / (ns2CpuSeconds(rates, seconds) - ns2CpuSeconds(rates, 0.001)));
  }

  private static double ns2CpuSeconds(String rates, double seconds)
      throws IOException, InterruptedException {
    String script =
        "ns validation/ns2/cell.tcl rates \"$1\" buffer 5 trace off trace_file /dev/null start 2 stop $2"
            + " >/dev/null 2>&1 && times";
    String times =
        Forks.output(List.of("sh", "-c", script, "sh", rates, Double.toString(2 + seconds)));
    // The second line holds the children's user and system time, such as 0m2.01s 0m0.03s.
    String[] parts = times.lines().toList().get(1).split("[ms] ?", -1);
    return 60 * (Double.parseDouble(parts[0]) + Double.parseDouble(parts[2]))
        + Double.parseDouble(parts[1])
        + Double.parseDouble(parts[3]);
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
