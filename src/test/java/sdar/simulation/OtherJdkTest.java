package sdar.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** Random cells give the same bits on a second JDK. */
class OtherJdkTest {
  @Test
  @EnabledIfEnvironmentVariable(
      named = "SDAR_OTHER_JDK",
      matches = ".+",
      disabledReason = "set SDAR_OTHER_JDK to the home of a second JDK")
  void givesTheSameResults() throws IOException {
    Process other =
        new ProcessBuilder(
                Path.of(System.getenv("SDAR_OTHER_JDK"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                OtherJdkTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String ours = results();

    assertThat(new String(other.getInputStream().readAllBytes(), UTF_8)).isEqualTo(ours);
  }

  public static void main(String[] args) {
    System.out.print(results());
  }

  private static String results() {
    return LongStream.range(0, 60).mapToObj(OtherJdkTest::result).collect(joining("\n"));
  }

  private static String result(long seed) {
    Scenario scenario =
        RandomCells.plain(seed).toBuilder()
            .unset("warmup")
            .set("seconds", 3)
            .set("replications", 1 + seed % 6)
            .build();
    SimulationResult result = Simulation.run(scenario);
    return result.scenario().text(Settings.WARMUP)
        + result.cell().counts()
        + result.cell().measures().estimates().values().stream()
            .map(e -> Double.toHexString(e.value()) + "+-" + Double.toHexString(e.halfWidth()))
            .toList();
  }
}
