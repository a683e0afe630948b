package sdar.traffic;

import sdar.cell.RandomStream;
import sdar.cell.Traffic;
import sdar.scenario.Nanos;

/**
 * Equal gaps during on periods, and no arrivals during off periods, both exponential. A gap that an
 * off period interrupts goes on after it, so the long-run rate is exactly the one asked for.
 */
final class OnOff implements Traffic {
  private final double gapWhileOnNanos;
  private final double meanOnNanos;
  private final double meanOffNanos;
  private final RandomStream random;
  private long clockNanos;
  private double onLeftNanos;
  private double gapLeftNanos;

  /** Starts in the steady state: on or off by their shares of time, and part way through a gap. */
  OnOff(
      long startNanos,
      double meanGapNanos,
      double meanOnNanos,
      double meanOffNanos,
      RandomStream random) {
    double shareOn = meanOnNanos / (meanOnNanos + meanOffNanos);
    this.gapWhileOnNanos = meanGapNanos * shareOn;
    this.meanOnNanos = meanOnNanos;
    this.meanOffNanos = meanOffNanos;
    this.random = random;
    clockNanos = startNanos;
    onLeftNanos = random.uniform() < shareOn ? meanOnNanos * random.exponential() : 0;
    gapLeftNanos = gapWhileOnNanos * random.uniform();
  }

  @Override
  public long nextArrivalNanos() {
    while (gapLeftNanos >= onLeftNanos && clockNanos < Nanos.NEVER) {
      gapLeftNanos -= onLeftNanos;
      clockNanos = Nanos.after(clockNanos, onLeftNanos + meanOffNanos * random.exponential());
      onLeftNanos = meanOnNanos * random.exponential();
    }
    long before = clockNanos;
    clockNanos = Nanos.after(clockNanos, Math.max(0, gapLeftNanos));
    // What rounding to whole nanoseconds took or left is carried into the next gap.
    double passed = (double) (clockNanos - before);
    onLeftNanos -= passed;
    gapLeftNanos += gapWhileOnNanos - passed;
    return clockNanos;
  }
}
