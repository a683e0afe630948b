package sdar.analysis.edca;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sdar.numeric.Vectors;

/** A round as a tagged queue sees it. Each table is by slot. */
final class RoundView {
  /** The chance that nobody has started before the slot. */
  final double[] reached;

  /** Others start a busy period in it, and its length. */
  final MomentSeries busy;

  /** The chance that they do, and that no packet comes to the tagged queue during it. */
  final double[] busyWithoutArrival;

  /** By the partner's kind, the chance that the tagged queue's frame collides if it is due. */
  final double[][] partners;

  /** The expected number of other nodes' queues that start. */
  final double[] starters;

  private final List<MomentSeries> attempts = new ArrayList<>();

  RoundView(int kinds, int slots) {
    reached = new double[slots];
    busy = new MomentSeries(slots);
    busyWithoutArrival = new double[slots];
    partners = new double[kinds][slots];
    starters = new double[slots];
    Fate.ALL.forEach(fate -> attempts.add(new MomentSeries(slots)));
  }

  /** The tagged queue, if it is due, meets a fate; and the time until it can send or draw anew. */
  MomentSeries attempt(Fate fate) {
    return attempts.get(fate.index());
  }

  /** The chance that the round runs out of slots, with no start by the others. */
  double staysIdle() {
    int last = reached.length - 1;
    return Math.max(0, reached[last] - busy.chance[last]);
  }

  /** The slots that matter: from this one on, somebody has surely started. */
  int end() {
    return Vectors.lastAbove(reached, 0) + 1;
  }

  /**
   * Replaces a share of this by another round, in which all that others do comes some slots later.
   */
  void mixIn(double share, RoundView other, int delay) {
    List<double[]> own = rows();
    List<double[]> others = other.rows();
    int slots = reached.length;
    for (int row = 0; row < own.size(); row++) {
      double[] delayed = new double[slots];
      System.arraycopy(
          others.get(row),
          Math.max(0, -delay),
          delayed,
          Math.max(0, delay),
          slots - Math.abs(delay));
      Vectors.multiply(own.get(row), 1 - share);
      Vectors.add(own.get(row), share, delayed);
    }
    for (int slot = 0; slot < delay; slot++) {
      reached[slot] += share;
      attempt(Fate.ALONE).chance[slot] += share;
    }
  }

  private List<double[]> rows() {
    List<double[]> rows = new ArrayList<>(List.of(partners));
    Collections.addAll(
        rows, reached, busyWithoutArrival, starters, busy.chance, busy.first, busy.second);
    attempts.forEach(fate -> Collections.addAll(rows, fate.chance, fate.first, fate.second));
    return rows;
  }
}
