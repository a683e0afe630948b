package sdar.debug;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import sdar.debug.trace.TraceWriter;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.RandomCells;
import sdar.simulation.Simulation;

/** Random cells of every kind, and their traces, for the debugger's property tests. */
final class DebuggedCells {
  static final double SECONDS = 0.2;

  private static final int PLAIN_CELLS = 5;
  private static final int MIXED_CELLS = 15;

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

  /** The source for a parameterized test. */
  static Stream<Scenario> some() {
    return Stream.concat(
            LongStream.range(0, PLAIN_CELLS).mapToObj(RandomCells::plain),
            LongStream.range(0, MIXED_CELLS).mapToObj(RandomCells::mixed))
        .map(cell -> cell.with("warmup", 0).with("seconds", SECONDS));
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
