package sdar.traffic;

import sdar.cell.RandomStream;
import sdar.cell.Traffic;
import sdar.scenario.Nanos;

/**
 * Poisson arrivals during on periods, and none during off periods, both exponential. The rate while
 * on is raised so that the long-run mean is the one asked for.
 */
final class OnOff implements Traffic {
  private final double meanGapWhileOnNanos;
  private final double meanOnNanos;
  private final double meanOffNanos;
  private final RandomStream random;
  private long clockNanos;
  private long onUntilNanos;

  OnOff(
      long startNanos,
      double meanGapNanos,
      double meanOnNanos,
      double meanOffNanos,
      RandomStream random) {
    double shareOn = meanOnNanos / (meanOnNanos + meanOffNanos);
    this.meanGapWhileOnNanos = meanGapNanos * shareOn;
    this.meanOnNanos = meanOnNanos;
    this.meanOffNanos = meanOffNanos;
    this.random = random;
    switchOn(random.uniform() < shareOn ? startNanos : after(startNanos, meanOffNanos));
  }

  @Override
  public long nextArrivalNanos() {
    clockNanos = after(clockNanos, meanGapWhileOnNanos);
    while (clockNanos >= onUntilNanos && onUntilNanos < Nanos.NEVER) {
      switchOn(after(onUntilNanos, meanOffNanos));
      clockNanos = after(clockNanos, meanGapWhileOnNanos);
    }
    return clockNanos;
  }

  private void switchOn(long instantNanos) {
    clockNanos = instantNanos;
    onUntilNanos = after(instantNanos, meanOnNanos);
  }

  private long after(long instantNanos, double meanNanos) {
    return Nanos.after(instantNanos, meanNanos * random.exponential());
  }
}
