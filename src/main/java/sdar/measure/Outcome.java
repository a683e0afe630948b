package sdar.measure;

import java.io.Serializable;
import sdar.measure.delay.DelayHistogram;

/**
 * What a simulation found for a node, a group or the cell, or for one of their categories.
 *
 * @param measures the estimates, from the measured time
 * @param counts the packets of the whole run, warm-up included
 * @param measured the sums behind the estimates, from the measured time
 * @param unstable whether the backlog of any of its queues grows without bound
 */
public record Outcome(
    Measures measures, Counts counts, Totals measured, boolean unstable, DelayHistogram delays)
    implements Serializable {

  /** The distribution of delay, only to be read; empty if there is no mean delay. Not API. */
  @Override
  public DelayHistogram delays() {
    return delays;
  }
}
