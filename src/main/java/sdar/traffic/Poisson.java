package sdar.traffic;

import sdar.cell.RandomStream;
import sdar.cell.Traffic;
import sdar.scenario.Nanos;

/** Independent exponential gaps. */
final class Poisson implements Traffic {
  private final double meanGapNanos;
  private final RandomStream random;
  private long lastNanos;

  Poisson(long startNanos, double meanGapNanos, RandomStream random) {
    this.lastNanos = startNanos;
    this.meanGapNanos = meanGapNanos;
    this.random = random;
  }

  @Override
  public long nextArrivalNanos() {
    lastNanos = Nanos.after(lastNanos, meanGapNanos * random.exponential());
    return lastNanos;
  }
}
