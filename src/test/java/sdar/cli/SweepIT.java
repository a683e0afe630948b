package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps as real processes: killed, short of space, and side by side. */
class SweepIT {
  /** Job control lets a background job hear Ctrl-C. */
  private static final String PRELUDE =
      """
      set -m
      sweep=("$JAVA_HOME/bin/java" %s -XX:-UsePerfData -jar "$ROOT/target/sdar.jar" sweep e.toml)
      await_lines() { until [ "$(cat "$1" 2>/dev/null | wc -l)" -ge "$2" ]; do kill -0 $!; sleep 0.01; done; }
      """
          .formatted(Shell.QUICK_JVM);

  @TempDir static Path folder;

  @BeforeAll
  static void sweepUndisturbed() throws Exception {
    Files.writeString(
        folder.resolve("e.toml"), "seconds = 300\n[sweep]\nrate = { from = 41, to = 70 }\n");
    succeed("\"${sweep[@]}\" --out whole");
  }

  /** Tests that run in the background inherit an ignored INT, which a shell cannot take back. */
  @ParameterizedTest
  @ValueSource(strings = {"KILL", "INT", "TERM"})
  void carriesOnAfterASignal(String signal) throws Exception {
    succeed(
        """
        perl -e '$SIG{INT} = "DEFAULT"; exec @ARGV' "${sweep[@]}" --out SIGNAL --threads 1 &
        await_lines SIGNAL/journal.txt 3
        kill -SIGNAL $!
        wait $! || true
        """
            .replace("SIGNAL", signal));
    assertCarriesOn(signal);
  }

  @Test
  void carriesOnAfterAFullDisk() throws Exception {
    SdarRun full = Shell.run(folder, PRELUDE + "ulimit -f 20; \"${sweep[@]}\" --out full");
    assertThat(full.exitCode()).isEqualTo(3);
    assertThat(full.err()).contains("cannot write full/journal.txt", "the same command carries on");
    assertCarriesOn("full");
  }

  @Test
  void shardsWorkAtOnceButNoTwoSweepsShareAJournal() throws Exception {
    SdarRun result =
        succeed(
            """
            "${sweep[@]}" --out parts --shard 1/2 --threads 1 &
            await_lines parts/journal-1-of-2.txt 1
            kill -STOP $!
            "${sweep[@]}" --out parts --shard 1/2 || echo "same shard $?"
            "${sweep[@]}" --out parts || echo "whole $?"
            "${sweep[@]}" --out parts --shard 2/2
            kill -CONT $!
            wait -f $!
            "${sweep[@]}" --out parts
            cmp whole/results.csv parts/results.csv
            """);
    assertThat(result.out()).isEqualTo("same shard 2\nwhole 2\n");
    assertThat(result.err()).contains("another sweep is at work", "30 already done, 0 to do");
  }

  @Test
  void sparkIsNotInTheJar() throws Exception {
    SdarRun result = Shell.run(folder, PRELUDE + "\"${sweep[@]}\" --out none --executor spark");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("spark-submit");
  }

  private static void assertCarriesOn(String out) throws Exception {
    long kept =
        Files.readString(folder.resolve(out + "/journal.txt"))
            .chars()
            .filter(c -> c == '\n')
            .count();
    assertThat(kept).isBetween(1L, 29L);
    assertThat(succeed("\"${sweep[@]}\" --out " + out).err()).contains(kept + " already done");
    assertThat(folder.resolve(out + "/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/results.csv"));
  }

  private static SdarRun succeed(String script) throws Exception {
    return Shell.succeed(folder, PRELUDE + script);
  }
}
