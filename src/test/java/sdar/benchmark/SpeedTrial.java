package sdar.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import sdar.config.Model;
import sdar.measure.Totals;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;
import sdar.simulation.Simulation;

/**
 * Times one cell in a JVM of its own, as {@code sdar run} has. It uses only the first release's
 * API, so that it can time that too.
 *
 * @param packetNanos the CPU time of a delivered packet
 * @param attemptNanos the CPU time of an attempt
 * @param bytesPerPacket what a further packet allocates
 * @param cellThroughputPps delivered packets a simulated second
 */
record SpeedTrial(
    double packetNanos, double attemptNanos, double bytesPerPacket, double cellThroughputPps) {
  /** Where {@code .ci/benchmark} builds it. */
  private static final String FIRST_RELEASE = "target/benchmark/first-release/target/sdar.jar";

  private static final String BARE_LOOP = "bare";
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int ROUNDS = 5;

  private record Round(long delivered, long attempts, long cpuNanos) {
    /** A run has a fixed cost, and each node adds as much as some thousands of attempts. */
    boolean isShort(int nodes) {
      return Math.max(delivered, attempts) < Math.max(1_500_000, 5000L * nodes);
    }
  }

  /** A model file, or settings such as {@code "controller=dcf rate=40"}. */
  static SpeedTrial of(String cell) throws IOException, InterruptedException {
    return parse(Forks.java(List.of(), SpeedTrial.class.getName(), cell));
  }

  static SpeedTrial ofFirstRelease(String cell) throws IOException, InterruptedException {
    return parse(Forks.javaWith(FIRST_RELEASE, SpeedTrial.class.getName(), cell));
  }

  static SpeedTrial ofBareLoop(String cell) throws IOException, InterruptedException {
    return parse(Forks.java(List.of(), SpeedTrial.class.getName(), cell, BARE_LOOP));
  }

  double packetsPerSecond() {
    return 1e9 / packetNanos;
  }

  private static SpeedTrial parse(String output) {
    double[] figures =
        Stream.of(output.strip().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    return new SpeedTrial(figures[0], figures[1], figures[2], figures[3]);
  }

  /**
   * Lengthens the run until it has millions of packets, which also warms the JVM, then takes a
   * median.
   */
  public static void main(String[] args) {
    Scenario cell =
        args[0].endsWith(".toml") ? Model.read(Path.of(args[0])) : Fixtures.scenario(args[0]);
    boolean bare = args.length > 1;
    DoubleFunction<Round> engine = bare ? bareLoop(cell) : simulation(cell);
    double seconds = 10;
    while (time(engine, seconds).isShort(cell.nodes())) {
      seconds *= 2;
    }
    List<Round> rounds = new ArrayList<>();
    for (int i = 0; i < ROUNDS; i++) {
      rounds.add(time(engine, seconds));
    }
    rounds.sort(Comparator.comparingLong(Round::cpuNanos));
    Round median = rounds.get(ROUNDS / 2);
    System.out.println(
        (double) median.cpuNanos / (double) median.delivered
            + " "
            + (double) median.cpuNanos / (double) median.attempts
            + " "
            + (bare ? 0 : bytesPerPacket(cell, seconds))
            + " "
            + (double) median.delivered / seconds);
  }

  /** In a warm-up, where no batch ends, and after the rings and histograms have grown. */
  private static double bytesPerPacket(Scenario scenario, double seconds) {
    Replication cell = new Replication(scenario.with("warmup", 2 * seconds));
    cell.start();
    cell.runTo(Nanos.ofSeconds(seconds / 2));
    long delivered = delivered(cell);
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    cell.runTo(Nanos.ofSeconds(seconds));
    bytes = THREADS.getCurrentThreadAllocatedBytes() - bytes;
    return (double) bytes / (double) (delivered(cell) - delivered);
  }

  private static long delivered(Replication cell) {
    return cell.channel().nodes().stream().mapToLong(node -> node.totals().delivered()).sum();
  }

  private static DoubleFunction<Round> bareLoop(Scenario cell) {
    BareLoop loop = new BareLoop(cell);
    return seconds -> {
      long delivered = loop.run(seconds);
      return new Round(delivered, delivered, 0);
    };
  }

  /** The warm-up is left to the pilot run, whose time counts and whose packets do not. */
  private static DoubleFunction<Round> simulation(Scenario cell) {
    return seconds -> {
      Totals totals = Simulation.run(cell.with("seconds", seconds)).cell().measured();
      return new Round(totals.delivered(), totals.attempts(), 0);
    };
  }

  private static Round time(DoubleFunction<Round> engine, double seconds) {
    long cpu = THREADS.getCurrentThreadCpuTime();
    Round round = engine.apply(seconds);
    return new Round(round.delivered, round.attempts, THREADS.getCurrentThreadCpuTime() - cpu);
  }
}
