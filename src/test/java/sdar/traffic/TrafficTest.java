package sdar.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import sdar.cell.Traffic;
import sdar.simulation.Fixtures;

class TrafficTest {
  private static Stream<Traffic> sources(String settings) {
    return Fixtures.started(Fixtures.scenario("warmup=0 " + settings)).channel().nodes().stream()
        .map(
            node ->
                ArrivalProcesses.create(
                    node, node.profile().flows().get(0), node.load().ratePps()));
  }

  private static double[] gapsInSeconds(String settings, int count) {
    Traffic traffic = sources(settings).findFirst().orElseThrow();
    long[] instants = LongStream.generate(traffic::nextArrivalNanos).limit(count + 1).toArray();
    return IntStream.range(0, count)
        .mapToDouble(i -> (double) (instants[i + 1] - instants[i]) / 1e9)
        .toArray();
  }

  @Test
  void poissonGapsAreExponential() {
    double[] gaps = gapsInSeconds("rate=40", 20_000);

    // The 0.1% point of the Kolmogorov distribution.
    assertThat(
            new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(new ExponentialDistribution(0.025), gaps))
        .isLessThan(1.95 / Math.sqrt(gaps.length));
  }

  @Test
  void periodicGapsAreEqualAndDoNotDrift() {
    double[] gaps = gapsInSeconds("traffic=periodic rate=3", 3000);

    assertThat(DoubleStream.of(gaps)).allMatch(gap -> Math.abs(gap - 1 / 3.0) < 1e-9);
    assertThat(DoubleStream.of(gaps).sum()).isCloseTo(1000, within(2e-9));
  }

  @Test
  void periodicPhasesSpreadOverThePeriod() {
    var phases =
        sources("traffic=periodic rate=1 nodes=2000")
            .mapToLong(Traffic::nextArrivalNanos)
            .summaryStatistics();

    assertThat(phases.getAverage()).isCloseTo(0.5e9, withinPercentage(5));
    assertThat(phases.getMax()).isBetween(990_000_000L, 1_000_000_000L);
  }

  @Test
  void onOffSendsAtItsPeakRateAndKeepsTheMean() {
    // On a quarter of the time, so the gap while on is 5 ms; an off period cuts 1 - e^(-5/100) of
    // them.
    double[] gaps = gapsInSeconds("traffic=on-off rate=50 on_s=0.1 off_s=0.3", 1_000_000);

    assertThat(DoubleStream.of(gaps).average().orElseThrow()).isCloseTo(0.02, withinPercentage(2));
    assertThat(
            (double) DoubleStream.of(gaps).filter(gap -> Math.abs(gap - 0.005) < 2e-9).count()
                / 1e6)
        .isCloseTo(Math.exp(-0.05), within(0.001));
  }

  @Test
  void onOffStartsInItsSteadyState() {
    long early =
        sources("traffic=on-off rate=50 on_s=1 off_s=3 nodes=10000")
            .mapToLong(
                t ->
                    LongStream.generate(t::nextArrivalNanos)
                        .takeWhile(at -> at < 100_000_000)
                        .count())
            .sum();

    assertThat(early).isCloseTo(50_000, withinPercentage(6));
  }
}
