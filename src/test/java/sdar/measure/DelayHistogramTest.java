package sdar.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.measure.delay.DelayHistogram;
import sdar.measure.delay.DelayHistogram.CdfPoint;

/** In a small cell an octave has 256 buckets: from 1024 ns they are 4 ns wide, from 2048 ns 8. */
class DelayHistogramTest {
  @ParameterizedTest
  @CsvSource({"100, 0.002", "101, 0.008"})
  void everyQuantileIsThatOfTheSortedDelaysWithinTheStatedResolution(int nodes, double stated) {
    double[] delays = new Random(1).doubles(128, 8, 24).map(Math::exp).toArray();
    double[] sorted = DoubleStream.of(delays).sorted().toArray();
    DelayHistogram histogram = histogram(nodes, delays);

    assertThat(histogram.resolution()).isBetween(0.95 * stated, stated);
    for (int rank = 1; rank <= sorted.length; rank++) {
      assertThat(histogram.quantileNanos(rank / 128.0) / sorted[rank - 1])
          .isCloseTo(1, within(histogram.resolution()));
    }
  }

  @Test
  void equalDelaysAreKnownExactly() {
    DelayHistogram histogram = histogram(1, 1025.1, 1025.1, 1025.1);

    assertThat(histogram.quantileNanos(0.5)).isEqualTo(1025.1);
    assertThat(histogram.resolution()).isZero();
    assertThat(histogram.standardDeviationNanos()).isZero();
  }

  @Test
  void theCdfStepsAtTheEndOfEachBucketAndEndsAtTheGreatestDelay() {
    assertThat(histogram(1, 2049, 1025, 1027, 5001).cdf())
        .containsExactly(new CdfPoint(1028, 0.5), new CdfPoint(2056, 0.75), new CdfPoint(5001, 1));
  }

  @Test
  void aBucketStandsForItsMiddle() {
    DelayHistogram histogram = histogram(1, 1025, 1025, 2049, 2055, 5005);

    assertThat(DoubleStream.of(0.2, 0.4, 0.6, 0.8, 1).mapToObj(histogram::quantileNanos))
        .containsExactly(1026.0, 1026.0, 2052.0, 2052.0, 5000.0);
    assertThat(DoubleStream.of(1000, 2051, 2052, 5000).mapToObj(histogram::countAbove))
        .containsExactly(5L, 3L, 1L, 0L);
    assertThat(histogram(1, 1024, 1025).countAbove(0)).isEqualTo(2);
  }

  @Test
  void itsCountsGoIntoWiderBuckets() {
    int halfOctaveShift = 51;
    long[] from512 = {7, 7, 7, 7, 7, 7, 7, 7};
    histogram(1, 1025, 1535, 1536, 2055, 5005)
        .addCountsTo(
            from512, halfOctaveShift, (int) (Double.doubleToLongBits(512) >>> halfOctaveShift));

    assertThat(from512).containsExactly(7, 7, 9, 8, 8, 7, 8, 7);
  }

  @Test
  void twoHistogramsTogetherAreThatOfAllTheirDelays() {
    DelayHistogram pooled = histogram(1, 4000, 4000, 4000, 5000);
    pooled.addAll(histogram(1, 2000, 5000, 7000, 9000));
    pooled.addAll(histogram(1));

    assertThat(pooled)
        .isEqualTo(histogram(1, 2000, 4000, 4000, 4000, 5000, 5000, 7000, 9000))
        .isNotEqualTo(histogram(1, 2000, 4000, 4000, 4000, 4000, 6000, 7000, 9000));
    assertThat(pooled.standardDeviationNanos()).isEqualTo(2000);
    assertThat(pooled.leastNanos()).isEqualTo(2000);
    assertThat(pooled.greatestNanos()).isEqualTo(9000);
  }

  private static DelayHistogram histogram(int nodes, double... delaysNanos) {
    DelayHistogram histogram = new DelayHistogram(nodes);
    DoubleStream.of(delaysNanos).forEach(histogram::add);
    return histogram;
  }

  @Test
  void aBucketCountsPastTwoBytes() {
    DelayHistogram delays = new DelayHistogram(10);
    for (int delay = 0; delay < 200_000; delay++) {
      delays.add(1e6);
    }

    assertThat(delays.countAbove(1e4)).isEqualTo(200_000);
  }

  @Test
  void aBucketHoldsAnyCountWhileTheRangeWidens() {
    DelayHistogram delays = new DelayHistogram(10);
    delays.add(1e6);
    for (int doubling = 0; doubling < 40; doubling++) {
      DelayHistogram copy = new DelayHistogram(10);
      copy.addAll(delays);
      delays.addAll(copy);
    }
    delays.add(1e3);
    delays.add(1e9);

    assertThat(delays.countAbove(1e4)).isEqualTo((1L << 40) + 1);
    assertThat(delays.countAbove(1e7)).isEqualTo(1);
  }
}
