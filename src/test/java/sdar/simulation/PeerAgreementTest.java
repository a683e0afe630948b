package sdar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;

/** DCF against every row measured with ns-2 and ns-3, by the rule in validation/README.md. */
class PeerAgreementTest {
  private static final Map<Measure, Double> ALLOWANCES =
      Map.of(
          Measure.THROUGHPUT, 0.002, Measure.MEAN_DELAY, 0.01, Measure.COLLISION_PROBABILITY, 0.02);

  static Stream<Map<String, String>> rows() {
    return Stream.of("ns2.csv", "ns3.csv").map(Fixtures::rows).flatMap(List::stream);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void agrees(Map<String, String> row) {
    // A longer run than the peer's narrows our own interval, and so makes the rule stricter.
    double seconds = 4 * Double.parseDouble(row.get("seconds"));
    SimulationResult result =
        Simulation.run(
            Fixtures.builder(row).set("controller", "dcf").set("seconds", seconds).build());
    String node = row.get("node");
    Measures ours =
        (node.equals("all") ? result.cell() : result.nodes().get(Integer.parseInt(node)))
            .measures();

    ALLOWANCES.forEach(
        (measure, allowance) -> {
          if (row.get(measure.column()).isEmpty()) {
            assertThat(ours.find(measure)).as(measure.label()).isEmpty();
            return;
          }
          double theirs = Double.parseDouble(row.get(measure.column()));
          double theirHalfWidth = Double.parseDouble(row.get(measure.column() + "_ci"));
          Estimate estimate = ours.find(measure).orElseThrow();
          double allowed =
              2 * Math.hypot(theirHalfWidth, estimate.halfWidth()) + allowance * theirs;
          assertThat(estimate.value())
              .as("%s of %s", measure, row)
              .isCloseTo(theirs, within(allowed));
        });
    for (Measure percentile : List.of(Measure.P95_DELAY, Measure.P99_DELAY)) {
      String theirs = row.get(percentile.column());
      if (!theirs.isEmpty()) {
        // The peers give no interval for these; their mean's own is up to 13%.
        assertThat(ours.value(percentile))
            .as("%s of %s", percentile, row)
            .isCloseTo(Double.parseDouble(theirs), withinPercentage(15));
      }
    }
  }
}
