package sdar.analysis;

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
record Overload(Set<Group> flooded, Optional<Equilibrium> backlogged) {
  static final Overload NONE = new Overload(Set.of(), Optional.empty());

  /** A rough solution is enough to let go of a group that needs less of its share than this. */
  private static final double ROUGH_MARGIN = 0.97;

  /** Takes all that may flood as backlogged, and lets go of those that drain, until none do. */
  static Overload of(Queues queues) {
    if (queues.groups().isEmpty() || queues.alwaysDrains()) {
      return NONE;
    }
    Outline worst = Outline.worst(queues);
    Set<Group> flooded =
        queues.groups().stream()
            .filter(group -> group.buffer() > ReducedSolver.SHORT_BUFFER && worst.floods(group))
            .collect(toCollection(HashSet::new));
    while (!flooded.isEmpty()) {
      Equilibrium backlogged =
          ReducedSolver.mostCongested(
              queues.saturating(flooded),
              NONE,
              rough -> flooded.stream().anyMatch(group -> drains(group, rough, ROUGH_MARGIN)));
      if (!flooded.removeIf(group -> drains(group, backlogged, ROUGH_MARGIN))
          && !flooded.removeIf(group -> drains(group, backlogged, 1))) {
        return new Overload(flooded, Optional.of(backlogged));
      }
    }
    return NONE;
  }

  private static boolean drains(Group group, Equilibrium backlogged, double margin) {
    return group.ratePps() < margin * backlogged.saturatedSending().deliveredPps();
  }

  /** The cell with the queues that an outline finds unstable taken as saturated. */
  static Queues likelyStable(Queues queues) {
    if (queues.groups().isEmpty() || queues.alwaysDrains()) {
      return queues;
    }
    Outline outline = Outline.congested(queues);
    return queues.saturating(
        queues.groups().stream()
            .filter(group -> group.load().isUnbounded() && outline.floods(group))
            .collect(toSet()));
  }

  /** The groups whose queues grow without bound. */
  Set<Group> unstable() {
    return flooded.stream().filter(group -> group.load().isUnbounded()).collect(toSet());
  }

  /** The places that a flooded queue needs so as never to drain; 0 for another. */
  int placesToFlood(Group group) {
    if (!flooded.contains(group)) {
      return 0;
    }
    // Counted down from a full buffer, lengths grow rarer by about this ratio a place.
    double ratio = backlogged.orElseThrow().saturatedSending().deliveredPps() / group.ratePps();
    return group.placesFor(Math.abs(StrictMath.log(ratio)));
  }
}
