package sdar.measure;

import java.io.Serializable;

/**
 * What a simulation found for one node, or for the cell.
 *
 * @param measures the estimates, from the measured time
 * @param counts the packets of the whole run, warm-up included
 * @param measured the sums behind the estimates, from the measured time
 * @param unstable whether its backlog, or for the cell any node's, grows without bound
 */
public record Outcome(Measures measures, Counts counts, Totals measured, boolean unstable)
    implements Serializable {}
