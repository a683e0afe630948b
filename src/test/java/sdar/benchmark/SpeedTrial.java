package sdar.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import sdar.measure.Totals;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.Replication;
import sdar.simulation.Simulation;

/**
 * Times one cell under one engine, in a JVM of its own as {@code sdar run} has.
 *
 * @param packetsPerSecond delivered packets a CPU second
 * @param attemptNanos the CPU time of an attempt
 * @param bytesPerPacket what a further packet allocates
 * @param cellThroughputPps delivered packets a simulated second
 */
record SpeedTrial(
    double packetsPerSecond, double attemptNanos, double bytesPerPacket, double cellThroughputPps) {
  static final String BARE_LOOP = "bare";

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final long ROUND_NANOS = 400_000_000;
  private static final int ROUNDS = 5;

  private record Round(long delivered, long attempts, long cpuNanos) {
    /** Setting up and summing up a node costs as much as some hundreds of its attempts. */
    boolean isShort(int nodes) {
      return cpuNanos < ROUND_NANOS || attempts < 2000L * nodes;
    }
  }

  static SpeedTrial fork(String engine, int nodes, String rate)
      throws IOException, InterruptedException {
    String output =
        Forks.java(List.of(), SpeedTrial.class.getName(), engine, Integer.toString(nodes), rate);
    double[] figures =
        List.of(output.strip().split(" ", -1)).stream().mapToDouble(Double::parseDouble).toArray();
    return new SpeedTrial(figures[0], figures[1], figures[2], figures[3]);
  }

  /** Lengthens the run until it takes a while, which also warms the JVM, then takes a median. */
  public static void main(String[] args) {
    Scenario cell = Scenario.builder().set("nodes", args[1]).set("rate", args[2]).build();
    DoubleFunction<Totals> engine = engine(args[0], cell);
    double seconds = 100;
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
        1e9 * (double) median.delivered / (double) median.cpuNanos
            + " "
            + (double) median.cpuNanos / (double) median.attempts
            + " "
            + (args[0].equals(BARE_LOOP)
                ? 0
                : bytesPerPacket(cell.with("controller", args[0]), seconds))
            + " "
            + (double) median.delivered / seconds);
  }

  /** Within the last of the 20 batches of a long run; the end of a batch has a fixed cost. */
  private static double bytesPerPacket(Scenario scenario, double seconds) {
    Replication cell = new Replication(scenario.with("seconds", 4 * seconds));
    cell.start();
    cell.runTo(cell.endNanos() - Nanos.ofSeconds(0.19 * seconds));
    long delivered = delivered(cell);
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    cell.runTo(cell.endNanos() - 1);
    bytes = THREADS.getCurrentThreadAllocatedBytes() - bytes;
    return (double) bytes / (double) (delivered(cell) - delivered);
  }

  private static long delivered(Replication cell) {
    return cell.channel().nodes().stream().mapToLong(node -> node.totals().delivered()).sum();
  }

  private static DoubleFunction<Totals> engine(String name, Scenario cell) {
    if (name.equals(BARE_LOOP)) {
      BareLoop loop = new BareLoop(cell);
      return seconds -> new Totals(0, 0, loop.run(seconds), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }
    // The warm-up is left to the pilot run, whose time counts and whose packets do not.
    Scenario scenario = cell.with("controller", name);
    return seconds -> Simulation.run(scenario.with("seconds", seconds)).cell().measured();
  }

  private static Round time(DoubleFunction<Totals> engine, double seconds) {
    long cpu = THREADS.getCurrentThreadCpuTime();
    Totals totals = engine.apply(seconds);
    return new Round(
        totals.delivered(), totals.attempts(), THREADS.getCurrentThreadCpuTime() - cpu);
  }
}
