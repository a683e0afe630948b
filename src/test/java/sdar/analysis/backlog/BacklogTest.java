package sdar.analysis.backlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.MEAN_QUEUE;
import static sdar.measure.Measure.THROUGHPUT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.analysis.Analysis;
import sdar.analysis.Solution;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.simulation.Fixtures;

/** The backlog chain of SDAR, against the exact chain and against long runs. */
class BacklogTest {
  private static Solution solve(String settings) {
    return Analysis.solve(Fixtures.scenario("method=backlog " + settings));
  }

  private static Measures cell(String settings) {
    return solve(settings).mostCongested().cell().measures();
  }

  /** With one place, the count of non-empty nodes is the whole state. */
  @ParameterizedTest
  @ValueSource(strings = {"rate=1", "rate=60", "rate=5000", "nodes=60 rate=12"})
  void withOnePlaceItIsTheExactChain(String settings) {
    Measures exact = cell("buffer=1 method=exact " + settings);
    for (Measure measure : List.of(THROUGHPUT, MEAN_DELAY, BLOCKING_PROBABILITY)) {
      assertThat(cell("buffer=1 " + settings).value(measure))
          .isCloseTo(exact.value(measure), withinPercentage(1e-4));
    }
  }

  /** The delays are those of {@code run --buffer 50 --seconds 60000}. */
  @ParameterizedTest
  @CsvSource({"55, 5.140", "60, 9.002", "62, 15.41"})
  void longBuffersAreWithinFivePercentOfSimulation(double ratePps, double delayMillis) {
    assertThat(1e3 * cell("buffer=50 rate=" + ratePps).value(MEAN_DELAY))
        .isCloseTo(delayMillis, withinPercentage(5));
  }

  /** The times are the means of many runs from empty, to within 25%. */
  @ParameterizedTest
  @CsvSource({"11, 2378", "11.2, 371", "11.5, 61"})
  void theTimeToCollapseIsWithinHalfAgainOfSimulation(double ratePps, double seconds) {
    Solution solution = solve("nodes=50 buffer=20 rate=" + ratePps);
    assertThat(solution.canCollapse()).isTrue();
    assertThat(solution.collapseSeconds().orElseThrow()).isBetween(seconds / 1.5, seconds * 1.5);
  }

  @Test
  void aLightStateThatSoonEndsIsNoBranch() {
    Solution solution = solve("nodes=50 buffer=20 rate=12.5");
    assertThat(solution.canCollapse()).isFalse();
    assertThat(solution.collapseSeconds().orElseThrow()).isBetween(1.0, 30.0);
    assertThat(solve("rate=40").collapseSeconds()).isEmpty();
  }

  @Test
  void thePapersMethodTellsOfALightStateThatItDoesNotShow() {
    Solution solution = solve("method=reduced nodes=100 rate=5.3");
    assertThat(solution.canCollapse()).isFalse();
    assertThat(solution.collapseSeconds()).isEqualTo(solve("nodes=100 rate=5.3").collapseSeconds());
    assertThat(solution.notes().get(0)).contains("runs light for about", "method backlog");
  }

  @Test
  void aCutChangesNothing() {
    assertThat(cell("buffer=inf rate=60").value(MEAN_DELAY))
        .isCloseTo(cell("buffer=60 rate=60").value(MEAN_DELAY), withinPercentage(0.01));
    assertThat(100_000 - cell("buffer=100000 rate=80").value(MEAN_QUEUE))
        .isCloseTo(100 - cell("buffer=100 rate=80").value(MEAN_QUEUE), withinPercentage(0.1));
  }
}
