package sdar.traffic;

import sdar.cell.RandomStream;
import sdar.cell.Traffic;
import sdar.scenario.Nanos;

/** Equal gaps, from a random phase. */
final class Periodic implements Traffic {
  private final long firstNanos;
  private final double periodNanos;
  private long count;

  Periodic(long startNanos, double periodNanos, RandomStream random) {
    this.firstNanos = Nanos.after(startNanos, periodNanos * random.uniform());
    this.periodNanos = periodNanos;
  }

  @Override
  public long nextArrivalNanos() {
    // Each is counted from the first, so that rounding to whole nanoseconds does not add up.
    return Nanos.after(firstNanos, periodNanos * (double) count++);
  }
}
