package sdar.saturation;

import static org.assertj.core.api.Assertions.assertThat;
import static sdar.measure.Measure.THROUGHPUT;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.saturation.attempt.SdarLimits;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;

class SdarLimitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodes=10",
        "nodes=50",
        "nodes=5 cw_min=7",
        "nodes=2 cw_min=3 cw_max=7",
        "nodes=10 cw_min=3 cw_max=7 phy=11a seconds=3",
        "nodes=2 cw_min=1",
        "nodes=10 cw_min=3",
        "nodes=50 attempts=1"
      })
  void warnsJustWhereSaturatedDcfCarriesATenthMore(String settings) {
    Scenario cell = Fixtures.scenario("controller=dcf rate=saturated seconds=15 " + settings);
    Saturation sdar = Saturation.of(cell.nodes(), cell.backoff(), cell.slots());
    double dcfPps = Simulation.run(cell).cell().measures().value(THROUGHPUT) * cell.nodes();
    assertThat(SdarLimits.warning(cell.backoff(), sdar.collisionProbability()).isPresent())
        .isEqualTo(dcfPps > 1.1 * sdar.cellThroughputPps());
  }
}
