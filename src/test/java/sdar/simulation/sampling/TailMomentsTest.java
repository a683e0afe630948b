package sdar.simulation.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.measure.DelayHistogram;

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
}
