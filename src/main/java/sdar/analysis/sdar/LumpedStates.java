package sdar.analysis.sdar;

import java.util.Arrays;

/**
 * The states of a group of alike queues: their lengths in rising order, whichever queue has which.
 * A state's number grows with any of its lengths.
 */
final class LumpedStates {
  private final int places;
  private final int[][] lengths;

  /** What a length at each position adds to a state's number: C(length + at, at + 1). */
  private final int[][] worth;

  LumpedStates(int nodes, int places) {
    this.places = places;
    worth = new int[nodes][places + 1];
    for (int at = 0; at < nodes; at++) {
      for (int length = 1; length <= places; length++) {
        worth[at][length] = worth[at][length - 1] + (at == 0 ? 1 : worth[at - 1][length]);
      }
    }
    lengths = new int[(int) Math.round(states(nodes, places))][];
    lengths[0] = new int[nodes];
    for (int state = 1; state < lengths.length; state++) {
      int[] next = lengths[state - 1].clone();
      int at = 0;
      while (at + 1 < nodes && next[at] == next[at + 1]) {
        at++;
      }
      next[at]++;
      Arrays.fill(next, 0, at, 0);
      lengths[state] = next;
    }
  }

  /** C(nodes + places, nodes), which may overflow to infinity. */
  static double states(int nodes, int places) {
    double states = 1;
    for (int i = 1; i <= Math.min(nodes, places); i++) {
      states = states * (Math.max(nodes, places) + (double) i) / i;
    }
    return states;
  }

  int states() {
    return lengths.length;
  }

  int nodes() {
    return worth.length;
  }

  int places() {
    return places;
  }

  /** The lengths in a state; not a copy. */
  int[] lengths(int state) {
    return lengths[state];
  }

  /** How many of the queues have a length. */
  int holding(int state, int length) {
    int count = 0;
    for (int held : lengths[state]) {
      count += held == length ? 1 : 0;
    }
    return count;
  }

  /** The state after one queue has changed its length. */
  int moved(int state, int from, int to) {
    int[] after = lengths[state].clone();
    after[Arrays.binarySearch(after, from)] = to;
    Arrays.sort(after);
    int number = 0;
    for (int at = 0; at < after.length; at++) {
      number += worth[at][after[at]];
    }
    return number;
  }
}
