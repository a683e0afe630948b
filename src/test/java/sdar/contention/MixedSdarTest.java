package sdar.contention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.scenario.NodeTable;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/** SDAR with unlike bit rates and frame errors, against closed forms and ns-3. */
class MixedSdarTest {
  private static final double SLOT_US = 20;

  /** An exchange of 1000 bytes on 802.11b and the wait after it, at 11 and at 1 Mb/s. */
  private static final double FAST_US = 940 + 10 + 248 + 50;

  private static final double SLOW_US = 8416 + 10 + 304 + 50;

  /** With a window of 1 and then 3, β = (1 + f) / (1.5 + 2.5 f), and f = 1 − (1 − β)(1 − 0.5). */
  private static final double ATTEMPT_OF_TWO_LOSSY_NODES =
      (-2.25 + Math.sqrt(2.25 * 2.25 + 4 * 1.25 * 1.5)) / (2 * 1.25);

  @Test
  void eachSlotIsAsLongAsItsOwnFrames() {
    SimulationResult result = run("data_rate=1,11 cw_min=31 cw_max=31");

    double attempt = 1 / 16.5;
    double alone = attempt * (1 - attempt);
    double collisionUs = 8416 + 364;
    double meanSlotUs = SLOT_US + alone * (FAST_US + SLOW_US) + attempt * attempt * collisionUs;
    assertCovers(result.nodes().get(0), Measure.THROUGHPUT, 1e6 * alone / meanSlotUs);
    assertCovers(result.nodes().get(1), Measure.THROUGHPUT, 1e6 * alone / meanSlotUs);
    assertCovers(
        result.nodes().get(1),
        Measure.AIRTIME_SHARE,
        (alone * (FAST_US - 50) + attempt * attempt * 940) / meanSlotUs);
  }

  @Test
  void frameErrorsWidenTheWindowAndAreNoCollisions() {
    SimulationResult result = run("nodes=1 frame_error=0.3 attempts=2");

    double attempt = (1 + 0.3) / (16.5 + 0.3 * 32.5);
    double meanSlotUs = SLOT_US + attempt * FAST_US;
    assertCovers(result.cell(), Measure.THROUGHPUT, 1e6 * 0.7 * attempt / meanSlotUs);
    assertCovers(result.cell(), Measure.FAILURE_PROBABILITY, 0.3);
    assertCovers(
        result.cell(),
        Measure.AIRTIME_SHARE,
        attempt * (0.7 * (FAST_US - 50) + 0.3 * 940) / meanSlotUs);
    assertThat(result.cell().counts().collided()).isZero();
  }

  @Test
  void nodesWithMoreErrorsGetTheSmallerShareThatTheyGetInNs3() {
    SimulationResult result = run("rules=ns3 frame_error=0,0.05,0.1,0.2,0.4");

    List<Map<String, String>> rows =
        Fixtures.rows("mixed/cells/table.csv").stream()
            .filter(
                row ->
                    row.get("cell").equals("errors") && row.get("measure").equals("throughput_pps"))
            .filter(row -> !row.get("node").equals("all"))
            .toList();
    assertThat(rows).hasSize(5);
    for (Map<String, String> row : rows) {
      double ns3 = Double.parseDouble(row.get("value"));
      double ours =
          result
              .nodes()
              .get(Integer.parseInt(row.get("node")))
              .measures()
              .value(Measure.THROUGHPUT);
      // A model and no copy: SDAR's throughput is within 5% of DCF's in plain cells too.
      assertThat(ours).isCloseTo(ns3, within(0.05 * ns3 + Double.parseDouble(row.get("ci"))));
    }
  }

  @Test
  void theErrorsOfTheNodesThatSendEnterTheFixedPoint() {
    SimulationResult result =
        run("rate=saturated,saturated,0 frame_error=0.5,0.5,0.9 cw_min=1 attempts=2");

    assertCovers(result.nodes().get(0), Measure.COLLISION_PROBABILITY, ATTEMPT_OF_TWO_LOSSY_NODES);
  }

  @Test
  void underDictatedArrivalsTheNodesThatSendAreThoseWithRows() {
    NodeTable arrivals = NodeTable.of("two", new long[] {1}, new long[] {1}, new long[0]);
    Replication cell =
        Fixtures.started(
            Fixtures.builder("controller=sdar frame_error=0.5,0.5,0.9 cw_min=1 attempts=2")
                .arrivals(arrivals, "")
                .build());
    cell.runTo(2);

    assertThat((double) cell.channel().node(0).state().properties().get("attempt_probability"))
        .isCloseTo(ATTEMPT_OF_TWO_LOSSY_NODES, within(1e-9));
  }

  private static SimulationResult run(String settings) {
    return Simulation.run(
        Fixtures.scenario("controller=sdar rate=saturated seconds=300 " + settings));
  }

  private static void assertCovers(Outcome outcome, Measure measure, double expected) {
    Estimate estimate = outcome.measures().find(measure).orElseThrow();
    assertThat(estimate.halfWidth()).isLessThan(0.03 * expected);
    assertThat(estimate.value())
        .as(measure.label())
        .isCloseTo(expected, within(2 * estimate.halfWidth()));
  }
}
