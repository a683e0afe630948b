package sdar.analysis;

import java.util.Arrays;
import java.util.List;

/** Sizes the exact chain, cutting long buffers where their tails are negligible, and solves it. */
final class ExactSolver {
  // The work of a few seconds, and of about a minute.
  static final double QUICK_WORK = 2e8;
  static final double MOST_WORK = 3e9;

  private static final double MOST_STATES = 250_000;
  private static final double MOST_TABLE_ENTRIES = 3e7;

  /** The reduced chain's tails are too thin, so a cut that it suggests is made further out. */
  private static final double REDUCED_TAIL = 1e-13;

  private final Queues queues;
  private final double mostWork;
  private final int[] places;

  ExactSolver(Queues queues, double mostWork) {
    this.queues = queues;
    this.mostWork = mostWork;
    places = queues.groups().stream().mapToInt(Group::buffer).toArray();
  }

  /** Refuses at once a chain that would be too large however short its queues stay. */
  void requireHope() {
    if (!isAffordable(Arrays.stream(places).map(buffer -> Math.min(buffer, 2)).toArray())) {
      throw tooLarge();
    }
  }

  /** Solves it, with the reduced solutions as a guide to how long the queues get. */
  Equilibrium solve(List<Equilibrium> reduced) {
    List<TaggedQueue> guide = reduced.get(reduced.size() - 1).solved();
    Arrays.setAll(places, group -> placesSuggestedBy(guide.get(group)));
    while (isAffordable(places)) {
      JointChain chain = new JointChain(queues, places.clone());
      Equilibrium solution = chain.equilibrium(Balance.of(chain));
      if (solution.solved().stream().allMatch(TaggedQueue::hasPlacesEnough)) {
        return solution;
      }
      Arrays.setAll(places, group -> placesAfter(solution.solved().get(group), places[group]));
    }
    throw tooLarge();
  }

  private static int placesSuggestedBy(TaggedQueue queue) {
    Distribution length = queue.length();
    int longest = length.last();
    while (longest > 0 && length.probability(longest) < REDUCED_TAIL) {
      longest--;
    }
    return Math.min(queue.group().buffer(), Math.max(2, longest + 1));
  }

  /** Follows the tail, as if it were geometric, to where it is negligible. */
  private static int placesAfter(TaggedQueue queue, int places) {
    if (queue.hasPlacesEnough()) {
      return places;
    }
    double decades = StrictMath.log10(Math.min(queue.overflow(), 0.1));
    double factor = Math.min(3, (StrictMath.log10(TaggedQueue.NEGLIGIBLE_EDGE) - 1) / decades);
    return (int) Math.min(queue.group().buffer(), Math.ceil(places * factor));
  }

  private boolean isAffordable(int[] cut) {
    double jumps = 0;
    double tableEntries = 0;
    for (int index = 0; index < cut.length; index++) {
      Group group = queues.groups().get(index);
      double mean = group.ratePps() * queues.contention().longestSeconds();
      double perState = group.nodes() * (double) Math.min(cut[index], Arrivals.reachOfMean(mean));
      jumps += perState;
      tableEntries +=
          Census.states(group.nodes(), cut[index]) * perState * (1 + group.nodes() / 8.0);
    }
    double slots = 100 + 12.0 * Arrays.stream(cut).max().orElseThrow();
    return states(cut) <= MOST_STATES
        && tableEntries <= MOST_TABLE_ENTRIES
        && states(cut) * jumps * slots <= mostWork;
  }

  private double states(int[] cut) {
    double states = 1;
    for (int group = 0; group < cut.length; group++) {
      states *= Census.states(queues.groups().get(group).nodes(), cut[group]);
    }
    return states;
  }

  private TooLargeException tooLarge() {
    return new TooLargeException(
        "exact", states(places), "use method reduced, or simulate it with 'sdar run'");
  }
}
