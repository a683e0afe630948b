package sdar.experiment;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.measure.Counts;
import sdar.measure.Measures;

/**
 * What a run found for one node, or for the cell.
 *
 * @param measures the measures that exist
 * @param counts the packets of a simulation; null from the analysis
 * @param unstable whether the backlog grows without bound
 */
public record RowResult(Measures measures, @Nullable Counts counts, boolean unstable)
    implements Serializable {}
