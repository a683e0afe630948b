package sdar.gui.track;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import sdar.cell.hook.CellProbe;

/**
 * A value at evenly spaced instants, in bounded memory: whenever the series is full, every other
 * sample goes and the spacing doubles. The instants do not depend on how the run is stepped, so a
 * histogram of the samples gives shares of time.
 */
final class SampleSeries implements CellProbe {
  static final int MOST_SAMPLES = 2000;

  private static final long FINEST_SPACING_NANOS = 10_000;

  /**
   * One reading.
   *
   * @param spacingNanos the spacing of the samples around it
   */
  record TimedValue(long timeNanos, double value, long spacingNanos) {}

  private final DoubleSupplier value;
  private final List<TimedValue> samples = new ArrayList<>();
  private long spacingNanos = FINEST_SPACING_NANOS;
  private long nextNanos;

  SampleSeries(DoubleSupplier value, long nowNanos) {
    this.value = value;
    planAfter(nowNanos);
  }

  @Override
  public long nextNanos() {
    return nextNanos;
  }

  @Override
  public void read(long nowNanos) {
    if (nowNanos == nextNanos) {
      samples.add(new TimedValue(nowNanos, value.getAsDouble(), spacingNanos));
    }
    while (samples.size() > MOST_SAMPLES) {
      spacingNanos *= 2;
      samples.removeIf(sample -> sample.timeNanos() % spacingNanos != 0);
      samples.replaceAll(
          s -> new TimedValue(s.timeNanos(), s.value(), Math.max(s.spacingNanos(), spacingNanos)));
    }
    planAfter(nowNanos);
  }

  /** Forgets what lies after an instant. A series that has become short samples finely again. */
  void forgetAfter(long nanos) {
    if (nanos < nextNanos - spacingNanos) {
      samples.removeIf(sample -> sample.timeNanos() > nanos);
      long span = samples.isEmpty() ? 0 : nanos - samples.get(0).timeNanos();
      while (spacingNanos > FINEST_SPACING_NANOS && span / spacingNanos < MOST_SAMPLES / 8) {
        spacingNanos /= 2;
      }
      planAfter(nanos);
    }
  }

  List<TimedValue> samples() {
    return List.copyOf(samples);
  }

  /** The values that exist, at one spacing throughout, so that each stands for as much time. */
  double[] evenValues() {
    long coarsest = samples.stream().mapToLong(TimedValue::spacingNanos).max().orElse(1);
    return samples.stream()
        .filter(sample -> sample.timeNanos() % coarsest == 0)
        .mapToDouble(TimedValue::value)
        .filter(Double::isFinite)
        .toArray();
  }

  private void planAfter(long nanos) {
    nextNanos = (nanos / spacingNanos + 1) * spacingNanos;
  }
}
