package sdar.analysis.sdar;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The groups with long buffers that, once backlogged, are served more slowly than they are fed.
 *
 * @param flooded those groups
 * @param backlogged the cell with those groups taken as saturated, if there are any
 */
record OverloadedQueues(Set<QueueGroup> flooded, Optional<SolvedQueues> backlogged) {
  static final OverloadedQueues NONE = new OverloadedQueues(Set.of(), Optional.empty());

  /**
   * A group that uses less than this share of its service rate is stable, even by a rough solution.
   */
  private static final double ROUGH_MARGIN = 0.97;

  /**
   * Takes all groups that may be overloaded as saturated, then releases those that drain, until
   * none does.
   */
  static OverloadedQueues of(CoupledQueues queues) {
    if (queues.groups().isEmpty() || queues.alwaysDrains()) {
      return NONE;
    }
    BirthDeathEstimate worst = BirthDeathEstimate.worst(queues);
    Set<QueueGroup> flooded =
        queues.groups().stream()
            .filter(group -> group.buffer() > ReducedSolver.SHORT_BUFFER && worst.floods(group))
            .collect(toCollection(HashSet::new));
    while (!flooded.isEmpty()) {
      SolvedQueues backlogged =
          ReducedSolver.mostCongested(
              queues.saturating(flooded),
              NONE,
              rough -> flooded.stream().anyMatch(group -> drains(group, rough, ROUGH_MARGIN)));
      if (!flooded.removeIf(group -> drains(group, backlogged, ROUGH_MARGIN))
          && !flooded.removeIf(group -> drains(group, backlogged, 1))) {
        return new OverloadedQueues(flooded, Optional.of(backlogged));
      }
    }
    return NONE;
  }

  private static boolean drains(QueueGroup group, SolvedQueues backlogged, double margin) {
    return group.ratePps() < margin * backlogged.saturatedSending().deliveredPps();
  }

  /** The cell with the queues that a first estimate finds unstable taken as saturated. */
  static CoupledQueues likelyStable(CoupledQueues queues) {
    if (queues.groups().isEmpty() || queues.alwaysDrains()) {
      return queues;
    }
    BirthDeathEstimate estimate = BirthDeathEstimate.congested(queues);
    return queues.saturating(
        queues.groups().stream()
            .filter(group -> group.load().isUnbounded() && estimate.floods(group))
            .collect(toSet()));
  }

  /** The groups whose queues grow without bound. */
  Set<QueueGroup> unstable() {
    return flooded.stream().filter(group -> group.load().isUnbounded()).collect(toSet());
  }

  /** The places that a flooded queue needs so as never to drain; 0 for another. */
  int placesToFlood(QueueGroup group) {
    if (!flooded.contains(group)) {
      return 0;
    }
    // Counted down from a full buffer, lengths grow rarer by about this ratio for each packet.
    double ratio = backlogged.orElseThrow().saturatedSending().deliveredPps() / group.ratePps();
    return group.placesFor(Math.abs(StrictMath.log(ratio)));
  }
}
