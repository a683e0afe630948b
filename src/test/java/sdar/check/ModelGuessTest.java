package sdar.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import sdar.measure.Measure;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;

/** The first guess under EDCA, against what whole searches find. */
@Tag("long-run")
class ModelGuessTest {
  private static final List<Target> LIMITS =
      List.of(new Target(Measure.P99_DELAY, 0.05), new Target(Measure.LOSS_PROBABILITY, 0.01));

  private static final String PUPILS =
      "phy=wifi5 width_mhz=80 streams=2 payload=1400 access_point.buffer=1000 group.teacher.mcs=8 group.teacher.direction=both group.teacher.category=video group.teacher.rate=100 group.front.count=20 group.front.mcs=7 group.front.flow.video.direction=down group.front.flow.video.rate=200 group.front.flow.requests.rate=25 group.front.flow.requests.payload=100 group.back.count=10 group.back.mcs=3 group.back.frame_error=0.1 group.back.flow.video.direction=down group.back.flow.video.rate=200 group.back.flow.requests.rate=25 group.back.flow.requests.payload=100";

  private static OptionalDouble guess(String settings, String find, List<Target> limits) {
    CapacityQuery query = new CapacityQuery(find, limits, Optional.empty(), false);
    return ModelGuess.of(LoadAxes.of(Fixtures.scenario(settings), find), query);
  }

  @Test
  void flowsThatShareAQueueHaveItsGuess() {
    assertThat(guess(PUPILS, "group.front.count", LIMITS).orElseThrow())
        .isCloseTo(54, withinPercentage(10));
  }

  @Test
  void aLimitOnLossAloneIsMetUpToAboutTheSaturationThroughput() {
    String station = "phy=11n nodes=1 buffer=200 rate=";
    double saturated =
        Simulation.run(Fixtures.scenario(station + "saturated seconds=2"))
            .cell()
            .measures()
            .value(Measure.THROUGHPUT);
    assertThat(guess(station + "100", "rate", LIMITS.subList(1, 2)).orElseThrow())
        .isCloseTo(saturated, withinPercentage(10));
  }

  @Test
  void aCellThatIsNotCoveredHasNone() {
    assertThat(guess("phy=11n rate=100 traffic=on-off", "rate", LIMITS)).isEmpty();
  }
}
