package sdar.analysis.edca;

import java.util.function.Function;
import sdar.numeric.Vectors;

/** Expected numbers of rounds, by a queue's role and the slot in which it would start. */
final class RoundCounts {
  private final double[][] due;

  /** By role, with those in which it is never due. */
  private final double[] all = new double[Role.TAGGED.size()];

  RoundCounts(int slots) {
    due = new double[all.length][slots];
  }

  /** Adds rounds that begin with a packet, by counter. A counter of 0 is due in a given slot. */
  void add(Role role, int firstSlot, double[] byCounter) {
    double[] bySlot = due[role.index()];
    for (int counter = Math.min(byCounter.length, bySlot.length - firstSlot) - 1;
        counter >= 0;
        counter--) {
      bySlot[firstSlot + counter] += byCounter[counter];
    }
    all[role.index()] += Vectors.sum(byCounter);
  }

  /** Adds rounds that begin empty, with those of them in which it becomes due in each slot. */
  void addEmpty(Role role, double rounds, double[] bySlot) {
    Vectors.add(due[role.index()], 1, bySlot);
    all[role.index()] += rounds;
  }

  void add(double weight, RoundCounts other) {
    Vectors.add(all, weight, other.all);
    for (int role = 0; role < all.length; role++) {
      Vectors.add(due[role], weight, other.due[role]);
    }
  }

  /** The expected sum of something that the queue meets in the slot in which it is due. */
  double sumOf(Function<Role, double[]> bySlot) {
    return Role.TAGGED.stream()
        .mapToDouble(role -> Vectors.dot(due[role.index()], bySlot.apply(role)))
        .sum();
  }

  /** The law of that slot in one role. */
  void writeLaw(Role role, double[] law) {
    Vectors.add(law, 1 / (all[role.index()] + 1e-12), due[role.index()]);
  }
}
