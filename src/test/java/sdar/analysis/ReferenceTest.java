package sdar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sdar.measure.Measure;
import sdar.simulation.Fixtures;

/** Every row that an independent dense solver gave. */
class ReferenceTest {
  static List<Map<String, String>> rows() {
    return Stream.of("saturation.csv", "analytic.csv")
        .flatMap(file -> Fixtures.rows(file).stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void agreesWith(Map<String, String> row) {
    List<Branch> branches =
        Analysis.solve(Fixtures.builder(row).build()).branches().stream()
            .filter(branch -> branch.kind().label().equals(row.getOrDefault("branch", "only")))
            .toList();
    assertThat(branches).hasSize(1);
    String node = row.getOrDefault("node", "all");
    Branch branch = branches.get(0);
    Prediction prediction =
        node.equals("all") ? branch.cell() : branch.nodes().get(Integer.parseInt(node));
    for (Measure measure : Measure.values()) {
      String text = row.get(measure.column());
      if (text != null) {
        double expected = Double.parseDouble(text);
        assertThat(prediction.measures().value(measure))
            .as(measure.label())
            .isCloseTo(expected, within(Math.max(1e-9, 1e-6 * expected)));
      }
    }
  }
}
