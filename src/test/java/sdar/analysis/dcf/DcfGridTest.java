package sdar.analysis.dcf;

import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sdar.measure.Measure.COLLISION_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.THROUGHPUT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import sdar.analysis.Analysis;
import sdar.analysis.Solution;
import sdar.check.Check;
import sdar.check.Tolerance;
import sdar.check.Verdict;
import sdar.measure.Measure;
import sdar.scenario.Method;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;

/** The model of DCF against long runs of 80 cells, from a fifth of saturation to half over it. */
@Tag("long-run")
class DcfGridTest {
  private static final Map<Map<String, String>, Solution> solutions = new LinkedHashMap<>();

  @BeforeAll
  static void solveEveryCell() {
    for (Map<String, String> row : Fixtures.rows("dcf-model/grid.csv")) {
      solutions.put(row, Analysis.solve(Fixtures.builder(row).set("controller", "dcf").build()));
    }
    assertThat(solutions.values()).hasSize(80).allMatch(solved -> solved.method() == Method.DCF);
  }

  private static double predicted(Map<String, String> row, Measure measure) {
    return solutions.get(row).mostCongested().cell().measures().value(measure);
  }

  private static double simulated(Map<String, String> row, Measure measure) {
    return parseDouble(row.get(measure.column()));
  }

  private static List<Map<String, String>> delayIsOffByMoreThan(double share) {
    return solutions.keySet().stream()
        .filter(
            row -> Math.abs(predicted(row, MEAN_DELAY) / simulated(row, MEAN_DELAY) - 1) > share)
        .toList();
  }

  @Test
  void delayIsWithinFivePercentUpToNearSaturation() {
    assertThat(delayIsOffByMoreThan(0.05)).allMatch(row -> parseDouble(row.get("load")) > 0.95);
  }

  @Test
  void delayIsWithinTenPercentInAllButTwoCells() {
    assertThat(delayIsOffByMoreThan(0.1)).hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void throughputIsWithinTwoPercent() {
    for (Map<String, String> row : solutions.keySet()) {
      assertThat(predicted(row, THROUGHPUT))
          .as("%s", row)
          .isCloseTo(simulated(row, THROUGHPUT), withinPercentage(2));
    }
  }

  @Test
  void collisionsAreWithinATenthOrHalfAPoint() {
    for (Map<String, String> row : solutions.keySet()) {
      double simulated = simulated(row, COLLISION_PROBABILITY);
      assertThat(predicted(row, COLLISION_PROBABILITY))
          .as("%s", row)
          .isCloseTo(simulated, within(Math.max(0.1 * simulated, 0.005)));
    }
  }

  @Test
  void theCheckAgreesOnMostCellsAndDisagreesOnNone() {
    List<Verdict> verdicts =
        solutions.values().stream()
            .map(
                solved ->
                    Check.compare(Simulation.run(solved.scenario()), solved, Tolerance.DEFAULT))
            .map(result -> result.verdict())
            .toList();
    assertThat(verdicts).doesNotContain(Verdict.DISAGREE);
    assertThat(verdicts).filteredOn(Verdict.AGREE::equals).hasSizeGreaterThanOrEqualTo(70);
  }
}
