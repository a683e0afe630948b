package sdar.experiment;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import sdar.measure.Counts;
import sdar.measure.Measures;
import sdar.simulation.sampling.RowKey;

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

  static Map<String, Long> byColumn(Counts of) {
    return Map.of(
        "arrived",
        of.arrived(),
        "delivered",
        of.delivered(),
        "blocked",
        of.blocked(),
        "discarded",
        of.discarded(),
        "queued",
        of.queued(),
        "attempts_made",
        of.attempts(),
        "collided",
        of.collided(),
        "expired",
        of.expired());
  }
}
