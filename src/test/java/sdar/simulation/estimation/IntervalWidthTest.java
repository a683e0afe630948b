package sdar.simulation.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.LOSS_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.P95_DELAY;
import static sdar.measure.Measure.P99_DELAY;
import static sdar.measure.Measure.THROUGHPUT;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.WorkedRun;

/** The half-widths of docs/statistics.md, on samples whose spread is known exactly. */
class IntervalWidthTest {
  private static final double T_OF_19 = 2.093024;

  /** The samples lie 10% below and above the mean in turn. The row pools two nodes. */
  @ParameterizedTest
  @CsvSource({
    "THROUGHPUT, delivered=900, delivered=1100, 500, 2",
    "THROUGHPUT_MBPS, deliveredBytes=9e5, deliveredBytes=11e5, 4, 2",
    "AIRTIME_SHARE, airtimeNanos=45e7, airtimeNanos=55e7, 0.5, 2",
    "MEAN_SERVICE, delivered=500 serviceNanos=9e8, expired=500 serviceNanos=11e8, 0.002, 2",
    "PACKETS_PER_AGGREGATE, attempts=10 sentPackets=90, attempts=10 sentPackets=110, 10, 2",
    "DISCARD_PROBABILITY, delivered=910 discarded=90, delivered=890 discarded=110, 0.1, 2",
    "BLOCKING_PROBABILITY, arrived=1000 blocked=90, arrived=1000 blocked=110, 0.1, 2",
    "LOSS_PROBABILITY, arrived=1000 blocked=60 expired=30, arrived=1000 discarded=110, 0.1, 2",
    "COLLISION_PROBABILITY, attempts=1000 collided=90, attempts=1000 collided=110, 0.1, 6",
    "FAILURE_PROBABILITY, attempts=1000 failed=90, attempts=1000 failed=110, 0.1, 6",
    "MEAN_QUEUE, queueNanos=9e9, queueNanos=11e9, 5, 6",
    "MEAN_DELAY, delivered=1000 delayNanos=9e9, delivered=1000 delayNanos=11e9, 0.01, 10"
  })
  void aMeanHasStudentsIntervalWidenedForItsSkew(
      Measure measure, String low, String high, double mean, double skewPerError) {
    Estimate estimate = ofCell(new WorkedRun("").sums(low, high), measure);

    double error = 0.1 / Math.sqrt(19);
    assertThat(estimate.value()).isCloseTo(mean, withinPercentage(1e-9));
    assertThat(estimate.halfWidth())
        .isCloseTo(johnson(skewPerError * error) * error * mean, withinPercentage(1e-4));
    assertThat(estimate.degreesOfFreedom()).isEqualTo(19);
  }

  @Test
  void samplesWithoutSpreadStillAllowForWhatTheRunMissed() {
    // A run misses an event with a mean of 3.7 once in 40 times. There are 20,000 packets.
    assertThat(ofCell(new WorkedRun(""), MEAN_DELAY).halfWidth())
        .isCloseTo(3.7 / 20_000 * 0.01, within(1e-12));
    assertThat(ofCell(new WorkedRun("").sums("arrived=1000"), BLOCKING_PROBABILITY).halfWidth())
        .isCloseTo(3 * 3.7 / 20_000, within(1e-12));
  }

  @Test
  void aProbabilityAndItsIntervalReachNoFurtherThanTheyCan() {
    WorkedRun half = new WorkedRun("").sums("arrived=1 blocked=1", "arrived=1");
    WorkedRun oldPackets = new WorkedRun("").sums("arrived=10 discarded=11");

    assertThat(ofCell(half, BLOCKING_PROBABILITY)).isEqualTo(new Estimate(0.5, 0.5, 19));
    assertThat(ofCell(oldPackets, LOSS_PROBABILITY).value()).isEqualTo(1);
  }

  @Test
  void aThroughputOfZeroIsCertainOnlyWithoutTraffic() {
    SimulationResult result = new WorkedRun("rate=5,0").sums("delivered=0").result();

    assertThat(estimate(result.nodes().get(0), THROUGHPUT).hasInterval()).isFalse();
    assertThat(estimate(result.nodes().get(1), THROUGHPUT).halfWidth()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "nodes=1, collision blocking discard loss failure",
    "'rate=1,0', collision blocking discard loss failure",
    "nodes=1 buffer=5, collision discard failure",
    "nodes=1 lifetime_s=1, collision blocking discard failure",
    "nodes=1 frame_error=1e-9, collision blocking",
    "nodes=2, blocking",
    "nodes=2 attempts=inf, blocking discard loss",
    "nodes=2 controller=sdar, blocking discard loss"
  })
  void anEventIsRuledOutOnlyIfItIsImpossible(String settings, String impossible) {
    Scenario quiet =
        Fixtures.scenario("controller=dcf buffer=inf rate=1 warmup=0 seconds=20 " + settings);

    assertThat(ruledOut(quiet)).containsExactly(impossible.split(" ", -1));
  }

  @Test
  void dictatedArrivalsCanCollideOnlyIfTwoNodesHaveThem() {
    long[] early = {0, 500_000_000};
    long[] late = {900_000_000};

    assertThat(ruledOut(dictated(early, new long[0]))).contains("collision");
    assertThat(ruledOut(dictated(early, late))).doesNotContain("collision");
  }

  /** The 99th percentile takes 2.2 times the error of the 90th, which here is no smaller. */
  @ParameterizedTest
  @CsvSource({"P50_DELAY, 0.5, 1", "P95_DELAY, 0.05, 1", "P99_DELAY, 0.01, 2.2"})
  void aPercentileHasTheIntervalOfItsTailReadThroughTheCdf(
      Measure measure, double tailShare, double errors) {
    // Pareto's law: a share s of the delays exceeds 1 ms / s, so their relative errors are alike.
    Estimate estimate = ofCell(unevenTails(0.4, share -> 1e6 / share), measure);

    double error = errors * 0.4 / Math.sqrt(19);
    assertThat(estimate.value()).isCloseTo(1e-3 / tailShare, withinPercentage(0.5));
    assertThat(estimate.halfWidth() / estimate.value())
        .isCloseTo(johnson(5 * error) * error, withinPercentage(3));
  }

  @Test
  void aPercentileJustAboveAStepOfTheCdfReachesDownThatStep() {
    // The share above the 95th percentile is 5% ± 0.96%.
    WorkedRun near = unevenTails(0.4, share -> share < 0.059 ? 9e6 - share * 1e7 : 1e6);
    WorkedRun far = unevenTails(0.4, share -> share < 0.061 ? 9e6 - share * 1e7 : 1e6);

    assertThat(ofCell(near, P95_DELAY).halfWidth()).isCloseTo(7.5e-3, withinPercentage(1));
    assertThat(ofCell(far, P95_DELAY).halfWidth()).isLessThan(0.2e-3);
  }

  @Test
  void aPercentileIsNoMorePreciseThanItsHistogram() {
    Estimate estimate = ofCell(new WorkedRun("").delays(sample -> spread(30, 1e6, 2e6)), P95_DELAY);

    assertThat(estimate.halfWidth() / estimate.value()).isCloseTo(1 / 512.0, withinPercentage(1));
  }

  @Test
  void aDoubtfulIntervalOfAPercentileStaysOnlyWhereANoteCanWarnOfIt() {
    // The tail's relative error is 0.23, and at the 99th percentile 0.50.
    SimulationResult result = unevenTails(1, share -> 1e6 / share).result();

    assertThat(estimate(result.nodes().get(0), P95_DELAY).hasInterval()).isTrue();
    assertThat(estimate(result.nodes().get(0), P99_DELAY).hasInterval()).isFalse();
    assertThat(estimate(result.cell(), P99_DELAY).hasInterval()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"4, false", "6, true"})
  void aPercentileNeedsFiveDelaysAboveIt(int inASample, boolean hasInterval) {
    WorkedRun run = new WorkedRun("").delays(sample -> spread(inASample, 1e6, 2e6));

    assertThat(ofCell(run, P95_DELAY).hasInterval()).isEqualTo(hasInterval);
  }

  @Test
  void delaysAreGivenInSecondsWithOrWithoutAnInterval() {
    Outcome cell = new WorkedRun("").delays(sample -> DoubleStream.of(1e6, 3e6)).result().cell();

    assertThat(estimate(cell, Measure.DELAY_STD)).isEqualTo(Estimate.of(0.001));
    assertThat(estimate(cell, P99_DELAY).value()).isCloseTo(0.003, withinPercentage(0.2));
    assertThat(estimate(cell, P99_DELAY).hasInterval()).isFalse();
  }

  /** Student's t with Johnson's correction, whose (2t² + 1) / 6 is about 1.6. */
  private static double johnson(double skewness) {
    return T_OF_19 + 1.6 * skewness;
  }

  /**
   * Samples that in turn have a share more and fewer delays past every point from the median on.
   *
   * @param delayNanos the delay that a share of all delays exceeds
   */
  private static WorkedRun unevenTails(double unevenness, DoubleUnaryOperator delayNanos) {
    return new WorkedRun("")
        .delays(
            sample -> {
              int upper = (int) Math.round(5000 * (1 + (sample % 2 == 0 ? 1 : -1) * unevenness));
              return DoubleStream.concat(spread(upper, 0, 0.5), spread(10_000 - upper, 0.5, 1))
                  .map(delayNanos);
            });
  }

  private static DoubleStream spread(int count, double from, double to) {
    return IntStream.range(0, count).mapToDouble(i -> from + (to - from) * (i + 0.5) / count);
  }

  private static Scenario dictated(long[]... arrivals) {
    return Fixtures.builder("controller=dcf").arrivals(NodeTable.of("two", arrivals), "").build();
  }

  /** The first words of the probabilities that are 0 ± 0. */
  private static Stream<String> ruledOut(Scenario scenario) {
    return Simulation.run(scenario).cell().measures().estimates().entrySet().stream()
        .filter(found -> found.getKey().label().endsWith("probability"))
        .filter(found -> found.getValue().value() == 0 && found.getValue().halfWidth() == 0)
        .map(found -> found.getKey().label().split(" ", -1)[0]);
  }

  private static Estimate ofCell(WorkedRun run, Measure measure) {
    return estimate(run.result().cell(), measure);
  }

  private static Estimate estimate(Outcome outcome, Measure measure) {
    return outcome.measures().find(measure).orElseThrow();
  }
}
