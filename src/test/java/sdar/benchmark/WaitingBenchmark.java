package sdar.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sdar.config.Model;
import sdar.measure.Measure;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/**
 * Where people wait: modern and crowded cells, TCP, searches and sweeps. Name parts to run only
 * those.
 */
final class WaitingBenchmark {
  private static final String AGGREGATES = "phy=11ax nodes=10 rate=saturated payload=1500";

  /** What ns-3.37 delivers in the reference cells of TCP, in segments a CPU second. */
  private static final double NS3_SEGMENTS = 7000;

  private WaitingBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts =
        args.length == 0 ? List.of("cells", "tcp", "commands", "growth") : List.of(args);
    for (String part : parts) {
      switch (part) {
        case "cells" -> cells();
        case "tcp" -> tcp();
        case "commands" -> commands();
        case "growth" -> growth();
        default -> throw new IllegalArgumentException("no part " + part);
      }
    }
  }

  private static void cells() throws IOException, InterruptedException {
    againstRelease(AGGREGATES, 2.5);
    againstRelease(AGGREGATES + " frame_error=0.01", 1.3);
    againstRelease("controller=dcf nodes=1000 rate=0.3", 1);

    againstRelease("controller=dcf nodes=50 rate=15", 1);
  }

  private static void againstRelease(String cell, double target)
      throws IOException, InterruptedException {
    try (SpeedTrial ours = SpeedTrial.of(cell);
        SpeedTrial released = SpeedTrial.ofRelease(cell)) {
      Timings now = new Timings(ours::packetNanos);
      Timings before = new Timings(released::packetNanos);
      Timings.takeInTurn(now, before);
      Forks.print(
          "%s: %.0f ns a packet, %.2f times as fast as 1.1 (target: %s)",
          cell, now.least(), before.over(now), target);
    }
  }

  private static void tcp() throws IOException, InterruptedException {
    List<Double> ratios = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("validation/tcp/cells"))) {
      for (Path model : files.filter(file -> file.toString().endsWith(".toml")).sorted().toList()) {
        double segments = 1e9 / leastPacketNanos(model) * shareOfSegments(model);
        ratios.add(segments / NS3_SEGMENTS);
        Forks.print("%s: %.2f million segments a CPU second", model.getFileName(), segments / 1e6);
      }
    }
    Forks.print(
        "times ns-3: least %.0f (target: 150), median %.0f (target: 300)",
        Collections.min(ratios), Timings.median(ratios));
  }

  private static double leastPacketNanos(Path model) throws IOException, InterruptedException {
    try (SpeedTrial trial = SpeedTrial.of(model.toString())) {
      Timings packet = new Timings(trial::packetNanos);
      for (int round = 0; round < 3; round++) {
        packet.take();
      }
      return packet.least();
    }
  }

  /** The rest of the delivered packets are TCP's ACKs, and those of other flows. */
  private static double shareOfSegments(Path model) {
    SimulationResult result = Simulation.run(Model.read(model));
    long segments =
        result.flows().stream()
            .filter(flow -> flow.outcome().measures().find(Measure.MEAN_RTT).isPresent())
            .mapToLong(flow -> flow.outcome().measured().delivered())
            .sum();
    return (double) segments / (double) result.cell().measured().delivered();
  }

  private static void commands() throws IOException, InterruptedException {
    compare("capacity classroom --find group.front.count --max-p99-delay 50ms --max-loss 1%", 2);
    compare("run --controller dcf --nodes 1000 --rate 0.3 --seconds 10000", 1);
    compare("run --controller dcf --nodes 10000 --rate 0.03 --seconds 10000", 1);
    String sweep = SweepBenchmark.SHORT_RUNS.formatted(10_000);
    int threads = Runtime.getRuntime().availableProcessors();
    print(
        "a sweep of 10,000 short runs",
        SweepBenchmark.seconds(Forks.CLASS_PATH, sweep, threads),
        SweepBenchmark.seconds(SpeedTrial.RELEASE, sweep, threads),
        2);
  }

  private static void compare(String command, int target) throws IOException, InterruptedException {
    List<String> args = List.of(command.split(" ", -1));
    print(
        command,
        Forks.seconds(Forks.CLASS_PATH, args),
        Forks.seconds(SpeedTrial.RELEASE, args),
        target);
  }

  private static void print(String what, double now, double before, int target) {
    Forks.print(
        "%s: %.1f s, %.2f times as fast as 1.1 (target: %s)", what, now, before / now, target);
  }

  private static void growth() throws IOException, InterruptedException {
    String cell = "phy=11ax direction=both warmup=1 ";
    tenfold("stations", 1000, nodes -> cell + "rate=0.05 seconds=1000 nodes=" + nodes);
    tenfold(
        "flows",
        1,
        flows ->
            IntStream.range(0, flows)
                .mapToObj(flow -> "group.many.flow.f" + flow + ".rate=0.5")
                .collect(
                    Collectors.joining(" ", cell + "seconds=1000 group.many.count=100  ", "")));
    // Its small window limits each connection, so that they do not share the packets of a full
    // cell.
    tenfold(
        "connections",
        10,
        each ->
            cell
                + "nodes=5 seconds=200 traffic=tcp wired_rtt_ms=1000 receive_window_bytes=6000 connections="
                + each);
    tenfold("seconds", 200, seconds -> cell + "nodes=10 rate=100 seconds=" + seconds);
    String largest =
        "run --phy 11ax --direction both --nodes 10000 --rate 0.2 --seconds 500 --warmup 1 --by station --format csv";
    Forks.print(
        "%s: %.1f s in 512 MB",
        largest, Forks.seconds(Forks.CLASS_PATH, List.of(largest.split(" ", -1))));
  }

  private static void tenfold(String what, int size, IntFunction<String> settings)
      throws IOException {
    RunCost.of(settings.apply(10 * size)); // Warms the JVM up.
    RunCost small = RunCost.of(settings.apply(size));
    RunCost large = RunCost.of(settings.apply(10 * size));
    Forks.print(
        "ten times the %s: %.1f times the packets, %.1f the time (%.2f s), %.1f the memory (%.1f MB); target: neither more than the packets",
        what,
        large.packets() / small.packets(),
        large.seconds() / small.seconds(),
        large.seconds(),
        large.megabytes() / small.megabytes(),
        large.megabytes());
  }
}
