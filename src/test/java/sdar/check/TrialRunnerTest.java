package sdar.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sdar.measure.Measure;
import sdar.simulation.Fixtures;

class TrialRunnerTest {
  /** The paper's cell carries about 62 packets/s for each node, and takes 1.5 ms when idle. */
  @Test
  void aLoadThatHasClearlyFailedIsSparedTheRestOfItsRound() {
    CapacityQuery query =
        new CapacityQuery(
            "rate", List.of(new Target(Measure.MEAN_DELAY, 0.005)), Optional.empty(), false);
    LoadAxis axis = LoadAxes.of(Fixtures.scenario("nodes=10"), "rate");
    TrialRunner trials =
        new TrialRunner(axis, query, new SearchOptions(1, step -> {}, (done, planned) -> {}));
    TrialLoad light = trials.at(10);
    TrialLoad overload = trials.at(200);

    trials.runRound(List.of(light, overload));

    assertThat(light.verdict().isClearlyMet()).isTrue();
    assertThat(overload.verdict().isClearlyMissed()).isTrue();
    assertThat(overload.replications()).isEqualTo(light.replications() / 2);
  }
}
