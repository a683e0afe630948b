package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sdar.measure.Totals;

/**
 * What some queues did in one batch, or in one whole replication.
 *
 * @param all the sums of all their packets and attempts
 * @param withoutSaturated the sums without the packets of saturated flows. It is null if there were
 *     none, which halves the memory of a large cell's samples.
 * @param airtimeNanos the time of their exchanges; for the cell, the medium's busy time
 * @param nanos the length of the sample
 */
public record Sample(
    Totals all, @Nullable Totals withoutSaturated, double airtimeNanos, double nanos)
    implements Serializable {

  static Sample of(Totals all, Totals unsaturated, double nanos) {
    boolean same =
        all.arrived() == unsaturated.arrived()
            && all.departed() == unsaturated.departed()
            && all.queueNanos() == unsaturated.queueNanos();
    return new Sample(all, same ? null : unsaturated, all.airtimeNanos(), nanos);
  }

  /** The sums behind delay, queue length, blocking and loss. */
  public Totals unsaturated() {
    return Objects.requireNonNullElse(withoutSaturated, all);
  }

  /** Together with other queues over the same time. */
  Sample with(Sample other) {
    return plus(other, nanos);
  }

  /** Together with the same queues over another time. */
  Sample then(Sample other) {
    return plus(other, nanos + other.nanos);
  }

  Sample withAirtime(double busyNanos) {
    return new Sample(all, withoutSaturated, busyNanos, nanos);
  }

  private Sample plus(Sample other, double totalNanos) {
    boolean same = withoutSaturated == null && other.withoutSaturated == null;
    return new Sample(
        all.plus(other.all),
        same ? null : unsaturated().plus(other.unsaturated()),
        airtimeNanos + other.airtimeNanos,
        totalNanos);
  }
}
