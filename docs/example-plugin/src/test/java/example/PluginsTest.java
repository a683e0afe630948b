package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.scenario.Catalog;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;
import sdar.simulation.Simulation;

class PluginsTest {
  // 1000 bytes on 802.11b at 11 Mb/s.
  private static final double SLOT_SECONDS = 20e-6;
  private static final double SUCCESS_SECONDS = 1248e-6;
  private static final double COLLISION_SECONDS = 1304e-6;

  private final ScenarioBuilder cell =
      Scenario.builder(new Catalog(List.of(new PPersistent(), new Batches())))
          .set("controller", "p-persistent");

  @ParameterizedTest
  @CsvSource({"2, 0.3", "10, 0.05", "50, 0.01"})
  void saturatedNodesFollowTheClosedForm(int nodes, double p) {
    Measures measures =
        run(cell.set("nodes", nodes).set("rate", "saturated").set("persistence", p));

    double othersSilent = Math.pow(1 - p, nodes - 1);
    double success = nodes * p * othersSilent;
    double collision = 1 - (1 - p) * othersSilent - success;
    double meanSlot = SLOT_SECONDS + success * SUCCESS_SECONDS + collision * COLLISION_SECONDS;
    assertAgrees(1 - othersSilent, measures, Measure.COLLISION_PROBABILITY);
    assertAgrees(success / meanSlot / nodes, measures, Measure.THROUGHPUT);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void batchesKeepTheMeanRate(int size) {
    cell.set("traffic", "batches").set("batch_size", size).set("rate", 20).set("buffer", "inf");
    assertAgrees(20, run(cell), Measure.THROUGHPUT);
  }

  private static Measures run(ScenarioBuilder scenario) {
    return Simulation.run(scenario.build()).cell().measures();
  }

  /** Two half-widths are about four standard errors. */
  private static void assertAgrees(double expected, Measures measures, Measure measure) {
    Estimate estimate = measures.find(measure).orElseThrow();
    assertEquals(expected, estimate.value(), 2 * estimate.halfWidth(), measure.label());
  }
}
