package sdar.check.capacity;

import java.util.List;
import java.util.Optional;
import sdar.check.Target;
import sdar.measure.Measure;
import sdar.scenario.BadInputException;

/**
 * What a user asks of a cell.
 *
 * @param find what to raise: {@code rate}, {@code nodes}, {@code group.NAME.count} or {@code
 *     arrivals_speed}
 * @param targets the limits, all of which must hold
 * @param limitsFor the group or category that they apply to; empty for the whole cell
 * @param pooled whether they apply to all those packets together, or else to each kind of node
 */
public record CapacityQuery(
    String find, List<Target> targets, Optional<String> limitsFor, boolean pooled) {
  public CapacityQuery {
    if (targets.isEmpty()) {
      throw new BadInputException("a capacity needs a target on delay, blocking or loss");
    }
    targets = List.copyOf(targets);
  }

  /** The strictest limit on a measure; NaN if it has none. */
  public double limit(Measure measure) {
    return targets.stream()
        .filter(target -> target.measure() == measure)
        .mapToDouble(Target::limit)
        .min()
        .orElse(Double.NaN);
  }

  /** The share of arrivals that full buffers may turn away: 1 if nothing limits it. */
  double allowedBlocking() {
    return targets.stream()
        .filter(target -> !target.limitsDelay())
        .mapToDouble(Target::limit)
        .min()
        .orElse(1);
  }
}
