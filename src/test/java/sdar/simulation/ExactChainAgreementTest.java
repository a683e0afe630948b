package sdar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.scenario.Scenario;

/** Simulated SDAR is exactly the joint chain, which an independent dense solver has solved. */
@Tag("long-run")
class ExactChainAgreementTest {
  static Stream<Map<String, String>> exactRows() {
    return Fixtures.rows("analytic.csv").stream().filter(row -> row.get("method").equals("exact"));
  }

  static Stream<Map<String, String>> saturatedRows() {
    return Fixtures.rows("saturation.csv").stream();
  }

  @ParameterizedTest
  @MethodSource("exactRows")
  void agreesWithTheExactChain(Map<String, String> row) {
    SimulationResult result = Simulation.run(Fixtures.builder(row).set("seconds", 5000).build());
    String node = row.get("node");
    Outcome ours = node.equals("all") ? result.cell() : result.nodes().get(Integer.parseInt(node));

    List.of(Measure.COLLISION_PROBABILITY, Measure.THROUGHPUT, Measure.MEAN_DELAY)
        .forEach(measure -> assertAgrees(ours, measure, row));
    double expectedBlocked =
        Double.parseDouble(row.get("blocking_probability")) * (double) ours.measured().arrived();
    if (expectedBlocked > 100) {
      assertAgrees(ours, Measure.BLOCKING_PROBABILITY, row);
    } else {
      assertThat(ours.measured().blocked()).isLessThan((long) (5 + 3 * expectedBlocked));
    }
  }

  @ParameterizedTest
  @MethodSource("saturatedRows")
  void agreesWithTheSaturationAnalysis(Map<String, String> row) {
    Outcome ours = Simulation.run(Fixtures.builder(row).set("seconds", 200).build()).cell();

    assertAgrees(ours, Measure.COLLISION_PROBABILITY, row);
    assertAgrees(ours, Measure.THROUGHPUT, row);
  }

  @ParameterizedTest
  @CsvSource({"50, 200, 1", "60, 200, 1", "70, 200, 1", "60, 40, 5", "60, 70, 3"})
  void intervalsCoverTheExactDelay(String rate, int seconds, int replications) {
    Map<String, String> row =
        exactRows().filter(r -> r.get("rate").equals(rate)).findFirst().orElseThrow();
    double exact = Double.parseDouble(row.get("mean_delay_s"));
    Scenario scenario =
        Fixtures.builder(row).set("seconds", seconds).set("replications", replications).build();

    long covered =
        LongStream.rangeClosed(1, 200)
            .parallel()
            .mapToObj(seed -> Simulation.run(scenario.with("seed", seed)).cell().measures())
            .map(measures -> measures.find(Measure.MEAN_DELAY).orElseThrow())
            .filter(delay -> Math.abs(delay.value() - exact) <= delay.halfWidth())
            .count();

    // All 200 would mean intervals that are too wide: a true 95% gives that 1 time in 28,000.
    assertThat(covered).isBetween(180L, 199L);
  }

  /** Twice the 95% half-width, which chance passes 1 time in 2000. */
  private static void assertAgrees(Outcome ours, Measure measure, Map<String, String> row) {
    Estimate estimate = ours.measures().find(measure).orElseThrow();
    assertThat(estimate.value())
        .as("%s of %s", measure, row)
        .isCloseTo(Double.parseDouble(row.get(measure.column())), within(2 * estimate.halfWidth()));
  }
}
