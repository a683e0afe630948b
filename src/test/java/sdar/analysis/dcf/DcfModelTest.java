package sdar.analysis.dcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sdar.measure.Measure.COLLISION_PROBABILITY;
import static sdar.measure.Measure.DISCARD_PROBABILITY;
import static sdar.measure.Measure.FAILURE_PROBABILITY;
import static sdar.measure.Measure.LOSS_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.MEAN_QUEUE;
import static sdar.measure.Measure.THROUGHPUT;
import static sdar.measure.Measure.THROUGHPUT_MBPS;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.analysis.Analysis;
import sdar.analysis.Solution;
import sdar.measure.Measures;
import sdar.scenario.BadInputException;
import sdar.scenario.Method;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;
import sdar.simulation.Fixtures;

/** The model of DCF against closed forms, and against simulated cells of unlike nodes. */
class DcfModelTest {
  private static Solution solve(String settings) {
    return Analysis.solve(Fixtures.scenario("method=dcf " + settings));
  }

  private static Measures cell(String settings) {
    return solve(settings).mostCongested().cell().measures();
  }

  /** An exchange takes 1198 µs, or 1202 under ns2; DIFS is 50, and ns2's mean counter 15 slots. */
  @ParameterizedTest
  @CsvSource({"standard, 1198", "ns3, 1248", "ns2, 1552"})
  void aLonePacketWaitsAsItsRulesSay(String rules, double micros) {
    assertThat(cell("rate=1e-6 rules=" + rules).value(MEAN_DELAY))
        .isCloseTo(micros * 1e-6, withinPercentage(0.1));
  }

  @Test
  void aLoneSaturatedStationSendsAfterEachMeanBackoff() {
    Measures cell = cell("nodes=1 rate=saturated");
    double pps = 1e6 / (1198 + 50 + 15.5 * 20);
    assertThat(cell.value(THROUGHPUT)).isCloseTo(pps, withinPercentage(1e-3));
    assertThat(cell.value(THROUGHPUT_MBPS)).isCloseTo(pps * 8e-3, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"attempts=3, 3", "access=rts, 4", "access=rts long_attempts=2, 2"})
  void lostFramesAreFailuresAndEndInDiscards(String settings, int attempts) {
    Measures cell = cell("nodes=1 rate=20 buffer=inf frame_error=0.4 " + settings);
    assertThat(cell.value(COLLISION_PROBABILITY)).isZero();
    assertThat(cell.value(FAILURE_PROBABILITY)).isCloseTo(0.4, within(1e-6));
    assertThat(cell.value(DISCARD_PROBABILITY)).isCloseTo(Math.pow(0.4, attempts), within(1e-6));
    assertThat(cell.value(LOSS_PROBABILITY)).isCloseTo(Math.pow(0.4, attempts), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcf", "reduced"})
  void failedRtsFramesThatDoNotCountAreUnlimitedAttempts(String method) {
    String cell = "nodes=20 rate=saturated access=rts method=" + method;
    double unlimited = cell(cell + " attempts=inf").value(COLLISION_PROBABILITY);
    assertThat(cell(cell + " attempts=2 count_failed_rts=false").value(COLLISION_PROBABILITY))
        .isCloseTo(unlimited, withinPercentage(0.5));
    assertThat(cell(cell + " attempts=2").value(COLLISION_PROBABILITY))
        .isGreaterThan(1.3 * unlimited);
  }

  static List<String> unlikeCells() {
    return UnlikeCells.SETTINGS;
  }

  @ParameterizedTest
  @MethodSource("unlikeCells")
  void eachKindsDelayIsWithinATenthAtFourFifthsOfCapacity(String settings) {
    assertThat(UnlikeCells.delayGaps(settings, 0.8, 400_000)).allMatch(gap -> Math.abs(gap) < 0.1);
  }

  @Test
  void anOverloadedAccessPointIsUnstableAndItsStationsAreNot() {
    Solution solution = solve("nodes=3 direction=both rate=130 buffer=inf");
    assertThat(solution.lightest().nodes().get(3).unstable()).isTrue();
    assertThat(solution.lightest().nodes().get(0).measures().value(THROUGHPUT))
        .isCloseTo(130, withinPercentage(0.01));
  }

  @Test
  void aLongFloodedBufferStaysNearlyFull() {
    Solution solution = solve("nodes=4 rate=400 buffer=100000");
    double saturatedPps = cell("nodes=4 rate=saturated").value(THROUGHPUT);
    assertThat(solution.lightest().cell().measures().value(MEAN_QUEUE)).isBetween(99_990.0, 1e5);
    assertThat(solution.collapseSeconds().orElseThrow())
        .isCloseTo(50_000 / (400 - saturatedPps), withinPercentage(1));
  }

  @Test
  void flowsBalanceInRandomCells() {
    for (int seed = 1; seed <= 25; seed++) {
      ScenarioBuilder builder = Fixtures.builder("method=dcf");
      Fixtures.chooseAtRandom(
          builder,
          new Random(seed),
          "rules standard ns2 ns3",
          "nodes 1 2 4",
          "rate 1e-6 10 100 300 1e5",
          "buffer 1 2 8",
          "direction up both",
          "access basic rts",
          "attempts 1 7 inf",
          "cw_min 3 20 31",
          "frame_error 0 0.2");
      Scenario cell = builder.build();
      Measures last = Analysis.solve(cell).mostCongested().nodes().get(cell.nodes() - 1).measures();
      assertThat(last.value(MEAN_DELAY)).as("%s", cell).isGreaterThan(1e-3);
      assertThat(last.value(THROUGHPUT) / cell.loads().get(cell.nodes() - 1).ratePps())
          .as("%s", cell)
          .isCloseTo(1 - last.value(LOSS_PROBABILITY), within(1e-6));
    }
  }

  @Test
  void tooLargeACellIsRefusedAndAutoSaysThatItFallsBack() {
    String large = "controller=dcf nodes=1000 rate=0.3";
    assertThatThrownBy(() -> solve(large))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("too large", "sdar run");
    Solution fallback = Analysis.solve(Fixtures.scenario(large));
    assertThat(fallback.method()).isEqualTo(Method.REDUCED);
    assertThat(fallback.notes()).anyMatch(note -> note.contains("describes SDAR"));
  }
}
