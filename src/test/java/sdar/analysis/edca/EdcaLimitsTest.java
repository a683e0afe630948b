package sdar.analysis.edca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sdar.analysis.Analysis;
import sdar.analysis.Prediction;
import sdar.measure.Measure;
import sdar.scenario.AccessCategory;
import sdar.scenario.CellPart;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;

/** Cells outside the grid that are hard for the model, with what long runs of them give. */
@Tag("long-run")
class EdcaLimitsTest {
  /** Calls beside saturated stations whose window stalls, so that their aggregates vary. */
  private static final String LOSSY_NEIGHBOURS =
      "phy=11ax width_mhz=80 streams=1 access=rts group.a.count=1 group.a.category=voice group.a.direction=down group.a.payload=1000 group.a.mcs=4 group.a.rate=1540.0 group.b.count=1 group.b.category=voice group.b.direction=both group.b.payload=1000 group.b.mcs=5 group.b.rate=781.0 group.c.count=5 group.c.phy=11n group.c.payload_mix=7x40,4x576,1500 group.c.mcs=4 group.c.frame_error=0.1 group.c.rate=saturated";

  /** TXOPs for five receivers, each of which needs its own RTS. */
  private static final String RECEIVERS_IN_TURN =
      "phy=11be width_mhz=320 streams=1 access=rts group.a.count=5 group.a.category=video group.a.direction=down group.a.payload=500 group.a.mcs=5 group.a.rate=saturated group.b.count=5 group.b.payload=1500 group.b.mcs=1 group.b.rate=485.0 group.c.count=3 group.c.direction=down group.c.payload=1500 group.c.mcs=7 group.c.rate=saturated";

  /** Background queues that count only while five stations are empty. */
  private static final String BACKGROUND =
      "phy=11be width_mhz=20 streams=2 block_ack_window=1024 max_ampdu_bytes=1000000 group.a.count=5 group.a.payload_mix=7x40,4x576,1500 group.a.mcs=11 group.a.frame_error=0.1 group.a.rate=1060.0 group.b.count=5 group.b.category=background group.b.direction=both group.b.payload=1500 group.b.mcs=3 group.b.frame_error=0.2 group.b.rate=63.8";

  /** Two heavy stations among light ones. */
  private static final String TWO_HEAVY =
      "phy=11n width_mhz=40 streams=1 max_ampdu_bytes=16383 access=rts group.a.count=2 group.a.payload=1000 group.a.mcs=5 group.a.frame_error=0.1 group.a.rate=2060.0 group.b.count=5 group.b.category=video group.b.direction=both group.b.payload=208 group.b.mcs=3 group.b.rate=191.0";

  /** Stations' voice behind an access point's, which has 40 to 1500 bytes. */
  private static final String MIXED_CALLS =
      "phy=11ac width_mhz=20 streams=1 group.a.count=3 group.a.category=voice group.a.direction=down group.a.payload_mix=7x40,4x576,1500 group.a.mcs=1 group.a.frame_error=0.02 group.a.rate=213.0 group.b.count=3 group.b.category=voice group.b.direction=both group.b.payload=500 group.b.mcs=3 group.b.frame_error=0.02 group.b.rate=163.0";

  /** Long aggregates for ten receivers, eight of them with 20% errors. */
  private static final String LOSSY_RECEIVERS =
      "phy=11n width_mhz=40 streams=1 access=rts group.a.count=2 group.a.direction=down group.a.payload=208 group.a.mcs=5 group.a.rate=9680.0 group.b.count=8 group.b.direction=both group.b.payload=100 group.b.mcs=1 group.b.frame_error=0.2 group.b.rate=97.7";

  /** Small aggregates for fifteen receivers with 20% errors, beside stations in the background. */
  private static final String MANY_LOSSY_RECEIVERS =
      "phy=11ac width_mhz=40 streams=1 max_ampdu_bytes=16383 access=rts group.a.count=3 group.a.category=background group.a.payload=500 group.a.mcs=4 group.a.frame_error=0.05 group.a.rate=809.0 group.b.count=15 group.b.direction=down group.b.phy=11n group.b.payload=500 group.b.mcs=3 group.b.frame_error=0.2 group.b.rate=109.0";

  /** Voice and video beside a download whose packets expire. */
  private static final String BESIDE_STARVED =
      "phy=11be width_mhz=20 streams=2 block_ack_window=1024 max_ampdu_bytes=1000000 group.a.count=8 group.a.category=voice group.a.direction=down group.a.payload=208 group.a.mcs=4 group.a.rate=275.0 group.b.count=2 group.b.category=video group.b.direction=down group.b.payload_mix=7x40,4x576,1500 group.b.mcs=3 group.b.frame_error=0.02 group.b.rate=1480.0 group.c.count=15 group.c.category=background group.c.direction=down group.c.payload=208 group.c.mcs=5 group.c.frame_error=0.1 group.c.rate=saturated";

  /** Light stations among saturated ones, whose longest waits end in expiry. */
  private static final String SLOW_CROWD =
      "phy=11b edca=true buffer=500 group.a.count=3 group.a.payload=1500 group.a.data_rate=11 group.a.frame_error=0.3 group.a.rate=7.57 group.b.count=15 group.b.payload_mix=7x40,4x576,1500 group.b.data_rate=11 group.b.rate=saturated group.c.count=15 group.c.payload=100 group.c.data_rate=2 group.c.rate=10.7";

  /** A station near its capacity, among saturated ones that back off far. */
  private static final String NEARLY_FULL =
      "phy=11g edca=true buffer=100 group.a.count=1 group.a.payload_mix=7x40,4x576,1500 group.a.data_rate=24 group.a.frame_error=0.05 group.a.rate=785.0 group.b.count=5 group.b.payload=100 group.b.data_rate=6 group.b.frame_error=0.3 group.b.rate=saturated";

  private static Prediction solve(String settings, String sender, AccessCategory category) {
    Scenario cell = Fixtures.scenario(settings);
    CellPart senders =
        cell.groups().stream()
            .filter(group -> group.name().equals(sender))
            .findFirst()
            .map(CellPart::sentBy)
            .orElseGet(() -> CellPart.sentBy(cell.stations()));
    return Analysis.solve(cell).of(senders.in(category));
  }

  /** 24 s give them within 2%. */
  @ParameterizedTest
  @CsvSource({"b, 1.611e-3", "access_point, 1.000e-3"})
  void voiceWaitsForTheLongOnesOfVaryingAggregates(String sender, double simulated) {
    assertThat(
            solve(LOSSY_NEIGHBOURS, sender, AccessCategory.VOICE)
                .measures()
                .value(Measure.MEAN_DELAY))
        .isCloseTo(simulated, withinPercentage(10));
  }

  /** 15 s give it within 1%. */
  @Test
  void eachReceiverOfATxopCostsAHandshake() {
    assertThat(
            solve(RECEIVERS_IN_TURN, "access_point", AccessCategory.VIDEO)
                .measures()
                .value(Measure.THROUGHPUT))
        .isCloseTo(126_300, withinPercentage(3));
  }

  static Stream<Arguments> hardDelays() {
    return Stream.of(
        Arguments.of(BACKGROUND, "access_point", AccessCategory.BACKGROUND, 34.9e-3),
        Arguments.of(TWO_HEAVY, "a", AccessCategory.BEST_EFFORT, 6.98e-3),
        Arguments.of(MIXED_CALLS, "b", AccessCategory.VOICE, 0.745e-3),
        Arguments.of(LOSSY_RECEIVERS, "access_point", AccessCategory.BEST_EFFORT, 4.00e-3),
        Arguments.of(MANY_LOSSY_RECEIVERS, "access_point", AccessCategory.BEST_EFFORT, 4.80e-3),
        Arguments.of(SLOW_CROWD, "c", AccessCategory.BEST_EFFORT, 49.6e-3),
        Arguments.of(NEARLY_FULL, "a", AccessCategory.BEST_EFFORT, 29.4e-3),
        Arguments.of(BESIDE_STARVED, "access_point", AccessCategory.VIDEO, 2.66e-3));
  }

  /** The runs give them within 6%. */
  @ParameterizedTest
  @MethodSource("hardDelays")
  void aDelayIsRightOrLeftOutAndTheThroughputStays(
      String settings, String sender, AccessCategory category, double simulated) {
    Prediction prediction = solve(settings, sender, category);
    assertThat(prediction.leavesOut(Measure.THROUGHPUT)).isFalse();
    if (!prediction.leavesOut(Measure.MEAN_DELAY)) {
      assertThat(prediction.measures().value(Measure.MEAN_DELAY))
          .isCloseTo(simulated, withinPercentage(15));
    }
  }
}
