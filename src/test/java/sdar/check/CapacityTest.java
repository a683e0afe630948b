package sdar.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sdar.check.LoadScale.Kind.NODES;
import static sdar.check.LoadScale.Kind.RATE;
import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.P99_DELAY;

import java.util.List;
import org.junit.jupiter.api.Test;
import sdar.measure.Measure;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;

class CapacityTest {
  private static CapacityResult find(
      String settings, LoadScale.Kind kind, Measure measure, double limit) {
    return Capacity.find(
        Fixtures.scenario(settings), kind, List.of(new Target(measure, limit)), (done, all) -> {});
  }

  /** In validation/analytic.csv, the reduced and the exact chain's delays at 60 packets/s. */
  @Test
  void findsTheRateAtWhichTheReferenceHasThatDelay() {
    assertThat(find("seconds=50", RATE, MEAN_DELAY, 0.00706576955).predicted())
        .isCloseTo(60, withinPercentage(0.11));
    assertThat(find("", RATE, MEAN_DELAY, 0.00764800227).capacity())
        .isCloseTo(60, withinPercentage(2));
  }

  @Test
  void findsTheLastNodeThatMeetsAPercentileUnderDcf() {
    CapacityResult result =
        find("controller=dcf traffic=on-off rate=20 buffer=20 seconds=200", NODES, P99_DELAY, 0.02);
    Scenario oneMore = result.simulation().scenario().with("nodes", (int) result.capacity() + 1);
    assertThat(result.simulation().cell().measures().value(P99_DELAY)).isLessThan(0.02);
    assertThat(Simulation.run(oneMore).cell().measures().value(P99_DELAY)).isGreaterThan(0.02);
  }

  /** At 11 packets/s the reference has a light delay of 5.8 ms, and a congested one of 1.2 s. */
  @Test
  void stopsShortOfACollapse() {
    CapacityResult result = find("nodes=50 buffer=20 seconds=100", RATE, MEAN_DELAY, 0.02);
    assertThat(result.capacity()).isBetween(10.06, 11.0);
    assertThat(result.notes()).anyMatch(note -> note.contains("can collapse"));
  }

  @Test
  void saysWhenNoLoadOrEveryLoadWillDo() {
    assertThat(find("seconds=100", RATE, MEAN_DELAY, 1e-4).capacity()).isNaN();
    assertThat(find("seconds=10", RATE, MEAN_DELAY, 1).notes())
        .anyMatch(note -> note.contains("set no limit"));
    assertThat(find("seconds=10", RATE, BLOCKING_PROBABILITY, 1e-6).notes())
        .anyMatch(note -> note.contains("too short"));
  }
}
