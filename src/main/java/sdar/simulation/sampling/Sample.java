package sdar.simulation.sampling;

import java.io.Serializable;
import sdar.measure.Totals;

/**
 * What some queues did in one batch, or in one whole replication.
 *
 * @param all the sums of all their packets and attempts
 * @param unsaturated the sums behind delay, queue length, blocking and loss, which leave out the
 *     packets of saturated flows. Where there are none it is {@code all} itself, to save memory.
 * @param airtimeNanos the time of their exchanges; for the cell, the medium's busy time
 * @param nanos the length of the sample
 */
public record Sample(Totals all, Totals unsaturated, double airtimeNanos, double nanos)
    implements Serializable {

  static Sample of(Totals all, Totals unsaturated, double nanos) {
    boolean same =
        all.arrived() == unsaturated.arrived()
            && all.departed() == unsaturated.departed()
            && all.queueNanos() == unsaturated.queueNanos();
    Totals some = unsaturated.equals(Totals.NONE) ? Totals.NONE : unsaturated;
    return new Sample(all, same ? all : some, all.airtimeNanos(), nanos);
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
    return new Sample(all, unsaturated, busyNanos, nanos);
  }

  private Sample plus(Sample other, double totalNanos) {
    Totals sum = all.plus(other.all);
    boolean same = all.equals(unsaturated) && other.all.equals(other.unsaturated);
    return new Sample(
        sum,
        same ? sum : unsaturated.plus(other.unsaturated),
        airtimeNanos + other.airtimeNanos,
        totalNanos);
  }
}
