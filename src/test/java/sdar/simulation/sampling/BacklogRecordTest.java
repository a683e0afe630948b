package sdar.simulation.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class BacklogRecordTest {
  @Test
  void theCorrelationIsVonNeumanns() {
    // The squared steps add up to 3 and to 12, and the squared deviations to 5 and to 4.
    assertThat(record(1, 2, 3, 4).correlation()).isCloseTo(1 - 3 / 10.0, within(1e-12));
    assertThat(record(7, 9, 7, 9).correlation()).isCloseTo(1 - 12 / 8.0, within(1e-12));
  }

  @Test
  void aBacklogThatIsConstantButForRoundingHasNoCorrelation() {
    assertThat(record(0, 0, 0, 0).correlation()).isZero();
    assertThat(record(1e9, 1e9 + 1, 1e9 + 2, 1e9 + 3).correlation()).isZero();
    assertThat(record(1e9, 1e9 + 1e4, 1e9 + 2e4, 1e9 + 3e4).correlation()).isPositive();
  }

  @Test
  void replicationsPoolTheirCorrelationsAndPeaks() {
    BacklogRecord first = record(1, 2, 3, 4);
    BacklogRecord second = record(7, 9, 7, 9);
    first.see(4);
    second.see(9);
    second.see(7);
    first.addAll(second);

    assertThat(first.correlation()).isCloseTo((0.7 - 0.5) / 2, within(1e-12));
    assertThat(first.peak()).isEqualTo(9);
  }

  @Test
  void theRiseFromTheFirstQuarterToTheSecondHalfIsCountedInStandardErrors() {
    // Rises of 2, 4 and 9 have a mean of 5 and a variance of 13: 2.402 standard errors.
    BacklogRecord pooled = new BacklogRecord();
    DoubleStream.of(2, 4, 9)
        .forEach(
            rise -> pooled.addAll(record(5, 15, 99, 0, 9 + rise, 11 + rise, 10, 10 + 2 * rise)));

    assertThat(pooled.rises(2.40)).isTrue();
    assertThat(pooled.rises(2.41)).isFalse();
  }

  @Test
  void aBacklogThatStaysLevelInEveryReplicationDoesNotRise() {
    BacklogRecord pooled = record(3, 3, 3, 3);
    pooled.addAll(record(5, 5, 5, 5));

    assertThat(pooled.rises(2)).isFalse();
  }

  private static BacklogRecord record(double... meanByWindow) {
    BacklogRecord backlog = new BacklogRecord();
    backlog.addReplication(meanByWindow);
    return backlog;
  }
}
