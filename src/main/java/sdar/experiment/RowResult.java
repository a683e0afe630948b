package sdar.experiment;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import sdar.measure.Measures;

/**
 * What a run found for one row of its table.
 *
 * @param measures the measures that exist
 * @param counts a simulation's counts, by the name of their column; none from the analysis
 * @param unstable whether the backlog grows without bound
 */
public record RowResult(RowKey key, Measures measures, Map<String, Long> counts, boolean unstable)
    implements Serializable {
  public RowResult {
    counts = Collections.unmodifiableMap(new TreeMap<>(counts));
  }
}
