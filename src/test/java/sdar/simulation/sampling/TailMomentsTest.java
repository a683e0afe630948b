package sdar.simulation.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.measure.Totals;
import sdar.measure.delay.DelayHistogram;
import sdar.measure.delay.FlowDelays;
import sdar.measure.sums.Sample;

class TailMomentsTest {
  /** Delays that come in runs of k equal ones vary k times as much as independent ones. */
  @ParameterizedTest
  @CsvSource({"1, 0.01, 10", "1, 0.5, 10", "8, 0.01, 10", "8, 0.5, 1000", "8, 0.9999, 10"})
  void theDesignEffectIsTheLengthOfARunOfEqualDelays(int run, double tailShare, int nodes) {
    Random random = new Random(1);
    DelayHistogram pooled = new DelayHistogram(nodes);
    TailMoments direct = new TailMoments(nodes);
    TailMoments merged = new TailMoments(nodes);
    for (int sample = 0; sample < 2000; sample++) {
      DelayHistogram delays = new DelayHistogram(nodes);
      for (int draw = random.nextInt(200); draw > 0; draw--) {
        double nanos = -1e6 * Math.log(random.nextDouble());
        for (int copy = 0; copy < run; copy++) {
          delays.add(nanos);
        }
      }
      pooled.addAll(delays);
      direct.addSample(delays);
      TailMoments alone = new TailMoments(nodes);
      alone.addSample(delays);
      merged.addAll(alone);
    }

    double effect = direct.designEffect(pooled, tailShare);
    assertThat(effect).isCloseTo(run, withinPercentage(12));
    assertThat(merged.designEffect(pooled, tailShare)).isCloseTo(effect, within(1e-6));
  }

  /**
   * Four samples hold 1 of 10, 8 of 20, 1 of 10 and none of the longest delays, which are a quarter
   * of all. The residuals −1.5, 3, −1.5 and 0 give a variance of 13.5 × 4 / 3, where independent
   * delays would give 40 × 3 / 16. The longer half is spread evenly. In log odds, a share of 0.366
   * lies midway between the two.
   */
  @ParameterizedTest
  @CsvSource({"100, 0.25, 2.4", "100, 0.36, 2.4", "100, 0.37, 0", "100, 0.01, 2.4", "101, 0.25, 1"})
  void theDesignEffectIsThatOfTheNearestThresholdThatSplitsTheDelays(
      int nodes, double tailShare, double effect) {
    RowSamples first = new RowSamples(nodes, false);
    RowSamples later = new RowSamples(nodes, false);
    add(first, nodes, 5, 4, 1);
    add(first, nodes, 10, 2, 8);
    add(later, nodes, 5, 4, 1);
    add(later, nodes, 0, 0, 0);
    first.addAll(later);

    assertThat(first.atMac().tails().designEffect(first.delays(), tailShare))
        .isCloseTo(effect, within(1e-9));
  }

  /** Adds so many delays at each of three neighbouring thresholds of a small cell. */
  private static void add(RowSamples row, int nodes, int... counts) {
    FlowDelays delays = new FlowDelays(nodes);
    for (int level = 0; level < counts.length; level++) {
      for (int copy = 0; copy < counts[level]; copy++) {
        delays.prompt().add(1025 + 16 * level);
      }
    }
    row.addSample(Sample.of(Totals.NONE, Totals.NONE, 1, 1, 1), delays);
  }
}
