package sdar.analysis.edca;

import java.util.List;
import sdar.analysis.solving.TooLargeException;
import sdar.analysis.solving.WorkLimit;
import sdar.numeric.InterruptCheck;

/**
 * Counts a solution's work as it goes, since that depends on how long the queues turn out to get.
 */
final class WorkMeter {
  private final WorkLimit limit;
  private final List<QueueKind> kinds;
  private double spent;

  WorkMeter(WorkLimit limit, List<QueueKind> kinds) {
    this.limit = limit;
    this.kinds = kinds;
  }

  /** Refuses the cell if so much more work would pass the limit. */
  void require(double work) {
    InterruptCheck.check();
    if (!limit.allows(spent + work)) {
      throw new TooLargeException(
          "edca",
          kinds.stream()
              .mapToDouble(kind -> (kind.isSaturated() ? 1.0 : kind.places()) * kind.widestWindow())
              .sum(),
          "give it fewer kinds of station, or shorter buffers, windows or TXOPs; or simulate it with 'sdar run'");
    }
  }

  void spend(double work) {
    require(work);
    spent += work;
  }
}
