package sdar.debug;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sdar.debug.trace.TraceWriter;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;

/** Random busy cells of every kind, and their traces, for the debugger's property tests. */
final class DebuggedCells {
  private DebuggedCells() {}

  /** A row of a trace. Absent numbers are −1. */
  record TraceRow(
      long nanos,
      int node,
      String event,
      long queue,
      long delayNanos,
      String category,
      long packets) {}

  /** Its source for a parameterized test: a few cells of each kind. */
  static Stream<Scenario> some() {
    return IntStream.range(0, 24).mapToObj(DebuggedCells::random);
  }

  static Scenario random(int seed) {
    Random random = new Random(seed * 7919L);
    ScenarioBuilder builder = Fixtures.builder("warmup=0 seconds=0.4 seed=" + seed);
    Fixtures.chooseAtRandom(
        builder, random, "rules standard ns3", "access basic basic rts", "attempts 2 7");
    switch (seed % 4) {
      case 0 ->
          Fixtures.chooseAtRandom(
              builder,
              random,
              "rules standard ns2 ns3",
              "controller dcf dcf sdar",
              "nodes 2 5",
              "rate 300 saturated",
              "cw_min 3 15");
      case 1 ->
          Fixtures.chooseAtRandom(
              builder,
              random,
              "controller dcf dcf sdar",
              "data_rate 2,3x11 5.5,11",
              "payload_mix 2x40,576,1500",
              "direction up both",
              "frame_error 0 0.2",
              "rate 150 400",
              "cw_min 7 15");
      case 2 -> {
        Fixtures.chooseAtRandom(builder, random, "phy 11a 11b", "frame_error 0 0.2");
        addGroups(builder, random, "400");
      }
      default -> {
        Fixtures.chooseAtRandom(
            builder,
            random,
            "phy 11n 11ac 11ax",
            "frame_error 0 0.2 0.5",
            "buffer 10 500",
            "max_ampdu_bytes 8000 65535");
        addGroups(builder, random, "2500");
      }
    }
    return builder.build();
  }

  /** Phones with two-way calls, and laptops with two flows each, under EDCA. */
  private static void addGroups(ScenarioBuilder builder, Random random, String heavyRate) {
    Fixtures.chooseAtRandom(
        builder,
        random,
        "lifetime_s 0.02 0.5",
        "voice.txop_us 0 2080",
        "group.phones.count 1 3",
        "group.phones.category voice",
        "group.phones.direction both",
        "group.phones.payload 208",
        "group.phones.rate 100",
        "group.laptops.count 2",
        "group.laptops.flow.backup.rate saturated " + heavyRate,
        "group.laptops.flow.film.category video",
        "group.laptops.flow.film.direction up down",
        "group.laptops.flow.film.rate 100 " + heavyRate);
  }

  static String trace(Scenario scenario) {
    StringWriter text = new StringWriter();
    BitSet all = TraceWriter.Filter.readNodes("all", scenario, "");
    try {
      Simulation.run(
          scenario, new TraceWriter(text, scenario, new TraceWriter.Filter(all, 0, Nanos.NEVER)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static List<TraceRow> traceRows(Scenario scenario) {
    return trace(scenario)
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                new TraceRow(
                    number(cells[0]),
                    (int) number(cells[1]),
                    cells[2],
                    number(cells[3]),
                    number(cells[6]),
                    cells[8],
                    number(cells[11])))
        .toList();
  }

  /** A time has nine decimals, so without its point it is in nanoseconds. */
  private static long number(String cell) {
    return cell.isEmpty() ? -1 : Long.parseLong(cell.replace(".", ""));
  }
}
