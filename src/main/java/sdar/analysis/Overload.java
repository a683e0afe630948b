package sdar.analysis;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.Set;

/**
 * The groups with long buffers that, once backlogged, are served more slowly than they are fed.
 *
 * @param flooded those groups
 * @param sharePps what each of their nodes then delivers
 */
record Overload(Set<Group> flooded, double sharePps) {
  static final Overload NONE = new Overload(Set.of(), 0);

  /** Takes all long buffers as backlogged, and lets go of those that would drain, until none do. */
  static Overload of(Queues queues) {
    if (queues.alwaysDrains()) {
      return NONE;
    }
    Set<Group> flooded =
        queues.groups().stream()
            .filter(group -> group.buffer() > ReducedSolver.SHORT_BUFFER)
            .collect(toCollection(HashSet::new));
    while (!flooded.isEmpty()) {
      Equilibrium backlogged = ReducedSolver.mostCongested(queues.saturating(flooded), NONE);
      double sharePps = backlogged.saturatedSending().deliveredPps();
      if (!flooded.removeIf(group -> group.ratePps() < sharePps)) {
        return new Overload(flooded, sharePps);
      }
    }
    return NONE;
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
    double logRatio = -Math.abs(StrictMath.log(sharePps / group.ratePps()));
    double places = 1.1 * StrictMath.log(TaggedQueue.NEGLIGIBLE_EDGE) / logRatio;
    return (int) Math.min(group.buffer(), places);
  }
}
