package sdar.simulation.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.WorkedRun;

/** Each rule of "When a run is too short" in docs/statistics.md, from both sides of its limit. */
class RunLengthCheckTest {
  @Test
  void aSteadyRunGetsNoNote() {
    SimulationResult result = new WorkedRun("").backlog(window -> window % 2).result();

    assertThat(result.notes()).isEmpty();
    assertThat(result.hasReliableIntervals()).isTrue();
    assertThat(result.secondsNeeded()).isEmpty();
  }

  /** The advice aims at 1000 packets, at the lower of the rates offered and seen. */
  @ParameterizedTest
  @CsvSource({
    "rate=50, 4, 250",
    "rate=1, 4, 500",
    "rate=1.5 replications=2, 4, 250",
    "rate=50, 5, 0"
  })
  void aRunNeedsAHundredPackets(String settings, int inASample, double seconds) {
    WorkedRun run = new WorkedRun(settings).sums("delayNanos=1e7 delivered=" + inASample);

    assertAsksFor(run, "fewer than 100 packets", seconds);
  }

  /** To bring an error of 0.4 / √19 down to 4% takes 5.263 times as long. */
  @ParameterizedTest
  @CsvSource({"7e9, 13e9, 0", "6e9, 14e9, 105.26"})
  void theMeanDelayMayHaveAStandardErrorOfEightPercent(String low, String high, double seconds) {
    WorkedRun run =
        new WorkedRun("")
            .sums("delivered=1000 delayNanos=" + low, "delivered=1000 delayNanos=" + high);

    assertAsksFor(run, "decide the mean delay", seconds);
  }

  /**
   * If k of the 20 samples hold the longest tenth of the delays, its error is √((20 / k − 1) / 19),
   * which counts 2.2 times. For k = 5 that is 0.874, and to bring it down to 0.275 takes 10.1 times
   * as long.
   */
  @ParameterizedTest
  @CsvSource({"10, 0", "5, 202.1"})
  void theTailOfTheDelaysMustNotLieInAFewSamples(int samples, double seconds) {
    IntToDoubleFunction withTail = i -> i < 200 / samples ? 1e9 : i < 2000 / samples ? 1e8 : 1e6;
    WorkedRun run =
        new WorkedRun("")
            .delays(
                sample ->
                    IntStream.range(0, 1000).mapToDouble(sample < samples ? withTail : i -> 1e6));

    assertAsksFor(run, "busy periods decide the 99th", seconds);
  }

  /** 200 packets lie past the 99th percentile, and the advice aims at 30 aggregates there. */
  @ParameterizedTest
  @CsvSource({"13, 1e7, 0", "20, 1e7, 60", "10, 2e7, 57"})
  void theTailOfTheDelaysMustFillFifteenAggregates(int size, double p99Nanos, double seconds) {
    // In the last case the tail waited twice the mean, so its 9 companions count as 18.
    WorkedRun run =
        new WorkedRun("")
            .sums("delivered=1000 delayNanos=1e10 attempts=50 sentPackets=" + 50 * size)
            .delays(sample -> DoubleStream.generate(() -> p99Nanos).limit(1000));

    assertAsksFor(run, "a few aggregates", seconds);
  }

  /** 20 cycles in all, and in each of 20 batches 5 times on × off / (on + off). */
  @ParameterizedTest
  @CsvSource({
    "on_s=2 off_s=8, 200",
    "on_s=5 off_s=5, 250",
    "on_s=2 off_s=8 replications=2, 160",
    "on_s=5 off_s=15 replications=5, 80",
    "on_s=2 off_s=3 replications=5, 0",
    "on_s=100 off_s=0, 0"
  })
  void aRunMustSpanManyOnOffCycles(String settings, double seconds) {
    assertAsksFor(new WorkedRun("traffic=on-off " + settings), "on-off cycles", seconds);
  }

  /**
   * A square wave with j jumps in 80 windows has a correlation r of 1 − j / 40, and remembers for
   * (1 + r) / (1 − r) windows.
   */
  @ParameterizedTest
  @CsvSource({"'', 8, 157.8", "'', 4, 64.21", "'', 2, 0", "replications=5, 8, 0"})
  void theBacklogMustNotDriftFromBatchToBatch(String settings, int halfPeriod, double seconds) {
    WorkedRun run = new WorkedRun(settings).backlog(window -> window / halfPeriod % 2);

    assertAsksFor(run, "drifts", seconds);
  }

  /** The rises have a standard error of 1 / √3, and twice Student's t of them is 2.42. */
  @ParameterizedTest
  @CsvSource({"2.5, 5, true", "2.3, 5, false"})
  void queuesThatRiseInEveryReplicationAskForALongerWarmUp(
      double meanRise, int replications, boolean warns) {
    WorkedRun run = new WorkedRun("warmup=6 replications=" + replications);
    for (int rise = -1; rise <= 1; rise++) {
      double end = meanRise + rise;
      run.backlog(window -> window < 20 ? 0 : end);
    }
    SimulationResult result = run.result();

    assertThat(result.notes())
        .hasSize(warns ? 1 : 0)
        .allMatch(note -> note.contains("still filling") && note.endsWith("--warmup 100."));
    assertThat(result.secondsNeeded()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "replications=29, 1",
    "replications=30, 0",
    "nodes=1, 0",
    "'rate=50,0', 0",
    "'rate=50,saturated', 0"
  })
  void twoPeriodicFlowsNeedThirtyDrawsOfTheirPhases(String settings, int warnings) {
    assertThat(new WorkedRun("traffic=periodic " + settings).result().doubts())
        .hasSize(warnings)
        .allMatch(doubt -> doubt.note().contains("--replications 50") && doubt.growth() < 1.04);
  }

  @Test
  void periodicFlowsAreSentToMoreReplicationsAndNotToLongerOnes() {
    // 5.263 times 30 replications.
    assertThat(noisyDelay("traffic=periodic replications=30").notes())
        .singleElement()
        .asString()
        .contains("--replications 200");
  }

  @Test
  void ofWarningsWithTheSameRemedyOnlyTheMostDemandingBecomesANote() {
    SimulationResult bySeconds = noisyDelay("traffic=on-off on_s=5 off_s=5");

    assertThat(bySeconds.doubts()).hasSize(2);
    assertThat(bySeconds.notes()).singleElement().asString().contains("cycles", "--seconds 500");
    assertThat(bySeconds.secondsNeeded()).hasValue(500);
    assertThat(noisyDelay("traffic=periodic").notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("--replications 50"),
            note -> assertThat(note).contains("--seconds 200"));
  }

  private static SimulationResult noisyDelay(String settings) {
    return new WorkedRun(settings)
        .sums("delivered=1000 delayNanos=6e9", "delivered=1000 delayNanos=14e9")
        .result();
  }

  /** Checks the length that a run is told to have, before rounding; 0 stands for no warning. */
  private static void assertAsksFor(WorkedRun run, String reason, double seconds) {
    List<IntervalWarning> doubts = run.result().doubts();
    assertThat(doubts).hasSize(seconds == 0 ? 0 : 1);
    for (IntervalWarning doubt : doubts) {
      assertThat(doubt.note()).contains(reason);
      assertThat(20 * doubt.growth()).isCloseTo(seconds, withinPercentage(0.1));
    }
  }
}
