package sdar.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sdar.measure.Measure.MEAN_DELAY;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.analysis.Analysis;
import sdar.analysis.Solution;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

class CheckTest {
  private static final int SEEDS = 200;

  /** Light loads with rare collisions and blocking, the knee, and nodes of every kind. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodes=10 rate=1 buffer=2 seconds=200",
        "nodes=5 rate=30 buffer=3 seconds=30",
        "nodes=6 rate=105 seconds=60",
        "rate=20,80,0,saturated buffer=2,inf,1,1 seconds=60"
      })
  void aCorrectSimulatorFailsTheStrictTestUnderOnceInAHundred(String settings) {
    Scenario cell = Fixtures.scenario("warmup=2 " + settings);
    Solution solution = Analysis.solve(cell);
    List<CheckResult> results =
        IntStream.rangeClosed(1, SEEDS)
            .mapToObj(seed -> Simulation.run(cell.with("seed", seed)))
            .map(run -> Check.compare(run, solution, Tolerance.DEFAULT))
            .toList();
    assertThat(results).allMatch(CheckResult::strict);
    assertThat(count(results, Verdict.DISAGREE)).isLessThan(SEEDS / 100);
    assertThat(count(results, Verdict.AGREE)).isGreaterThan(SEEDS / 2);
  }

  private static long count(List<CheckResult> results, Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).count();
  }

  /** A window of 34 for 31 lowers the simulator's attempt probability by about 8%. */
  @ParameterizedTest
  @CsvSource({"cw_min, 34", "buffer, 4", "buffer, 6"})
  void aFaultySimulatorIsCaught(String setting, int wrongValue) {
    Scenario cell = Fixtures.scenario("nodes=6 rate=105 buffer=5");
    SimulationResult faulty = Simulation.run(cell.with(setting, wrongValue));
    assertThat(Check.compare(faulty, Analysis.solve(cell), Tolerance.DEFAULT).verdict())
        .isEqualTo(Verdict.DISAGREE);
  }

  /** The paper's mixes of rates, at about 40% and 75% of the 634 packets/s that 10 nodes carry. */
  @ParameterizedTest
  @ValueSource(strings = {"5x17,5x34", "5x31.7,5x63.4", "3x26.4,3x52.8,3x79.2", "9x25,250"})
  void theUnequalRateMethodIsWithinFivePercentOnDelay(String rates) {
    Scenario cell = Fixtures.scenario("method=reduced buffer=inf seconds=4000 rate=" + rates);
    SimulationResult simulated = Simulation.run(cell);
    Solution solution = Analysis.solve(cell);
    for (int node = 0; node < cell.nodes(); node++) {
      assertThat(solution.lightest().nodes().get(node).measures().value(MEAN_DELAY))
          .isCloseTo(simulated.nodes().get(node).measures().value(MEAN_DELAY), withinPercentage(5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "method=exact controller=dcf rules=ns3 nodes=4 rate=10, skips the backoff",
    "method=reduced buffer=50 rate=62, underestimates delay",
    "method=reduced controller=dcf nodes=20 rate=saturated attempts=1, DCF discarded",
    "nodes=30 buffer=20 rate=19.5 seconds=100, matches neither"
  })
  void namesAKnownCause(String settings, String cause) {
    assertThat(Check.run(Fixtures.scenario(settings)).notes()).anyMatch(n -> n.contains(cause));
  }

  @Test
  void bothSidesAgreeOnAnOverloadedCell() {
    assertThat(Check.run(Fixtures.scenario("rate=80 buffer=inf seconds=200")).verdict())
        .isEqualTo(Verdict.AGREE);
  }
}
