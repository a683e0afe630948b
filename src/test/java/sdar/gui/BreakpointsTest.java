package sdar.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static sdar.simulation.Fixtures.scenario;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sdar.cli.SdarRun;
import sdar.debug.DebugSession;
import sim.display.Console;

/** Breakpoints, set in the Console, against the trace of a headless run. */
@ExtendWith(NeedsDisplay.class)
class BreakpointsTest {
  private static final String CELL =
      "controller=dcf rate=70 cw_min=7 attempts=3 warmup=0 seconds=9";

  /** Frames that start this close together are one collision, in one channel slot. */
  private static final long SENSING_NANOS = 4_000;

  @TempDir Path folder;

  private record Case(String kind, String threshold, String event, Predicate<CSVRecord> test) {}

  private static final List<Case> CASES =
      List.of(
          // Found by its overlapping attempts, since its own row does not name the senders.
          new Case("collision", "", "attempt", row -> true),
          new Case("block", "", "blocked", row -> true),
          new Case("discard", "", "discarded", row -> true),
          new Case("queue ≥", "4", "arrival", row -> Integer.parseInt(row.get("queue")) >= 4),
          new Case("stage ≥", "2", "failed", row -> Integer.parseInt(row.get("attempt")) >= 2),
          new Case("delay >", "40ms", "delivered", row -> nanos(row, "delay_s") > 40_000_000));

  @Test
  void eachKindStopsOnTheSlotThatTheTraceShows() throws IOException {
    List<CSVRecord> trace = trace();
    List<Long> attempts =
        trace.stream().filter(row -> is(row, "attempt")).map(row -> nanos(row, "time_s")).toList();
    try (User user = new User(scenario(CELL))) {
      for (Case each : CASES) {
        for (String node : List.of("", "7")) {
          long met =
              trace.stream()
                  .filter(row -> is(row, each.event()) && each.test().test(row))
                  .filter(row -> node.isEmpty() || row.get("node").equals(node))
                  .map(row -> nanos(row, "time_s"))
                  .filter(time -> !each.kind().equals("collision") || overlaps(time, attempts))
                  .findFirst()
                  .orElseThrow();
          user.press("HOME");
          user.addBreakpoint(each.kind(), each.threshold(), node);
          user.click("Fast");

          long stop = user.nowNanos();
          assertThat(user.gui.console().getPlayState()).isEqualTo(Console.PS_PAUSED);
          assertThat(user.narration().lines().findFirst().orElseThrow()).contains("Breakpoint");
          assertThat(user.<Long>fromSession(s -> s.cell().channel().nextBoundaryNanos()))
              .isEqualTo(stop);
          assertThat(attempts).noneMatch(start -> start > met + SENSING_NANOS && start < stop);
          user.click("Back");
          assertThat(met).as("%s at '%s'", each.kind(), node).isBetween(user.nowNanos(), stop);
          user.click("Remove");
        }
      }
    }
  }

  @Test
  void aBreakpointEndsAPressOfManyStepsAndABadOneIsRefused() {
    try (User user = new User(scenario("controller=dcf rate=saturated cw_min=3 warmup=0"))) {
      user.press("C");
      long firstCollision = user.nowNanos();
      user.press("HOME");
      user.addBreakpoint("collision", "", "");
      user.act(() -> user.gui.console().setNumStepsPerStepButtonPress(20));
      user.click("console play");
      assertThat(user.nowNanos()).isEqualTo(firstCollision);

      user.addBreakpoint("queue ≥", "4", "10");
      assertThat(user.dismissMessage()).contains("no node");
      assertThat(user.fromSession(DebugSession::breakpoints)).hasSize(1);
    }
  }

  private List<CSVRecord> trace() throws IOException {
    Path file = folder.resolve("trace.csv");
    assertThat(SdarRun.run(("run " + CELL).replace(" ", " --"), "--trace", file).exitCode())
        .isZero();
    var format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (var parser = format.parse(Files.newBufferedReader(file))) {
      return parser.getRecords();
    }
  }

  private static boolean overlaps(long start, List<Long> attempts) {
    return attempts.stream().filter(other -> Math.abs(other - start) < SENSING_NANOS).count() > 1;
  }

  private static boolean is(CSVRecord row, String event) {
    return row.get("event").equals(event);
  }

  private static long nanos(CSVRecord row, String column) {
    return new BigDecimal(row.get(column)).movePointRight(9).longValueExact();
  }
}
