package sdar.cell;

import java.io.Serializable;
import java.util.Arrays;
import sdar.scenario.Nanos;

/**
 * A key for each node, and which node has the least; of equal keys, the lowest node wins. Keys run
 * from 0 to {@link Nanos#NEVER}, where they all start.
 */
final class Tournament implements Serializable {
  private final int leaves;

  // A complete binary tree from index 1. Each entry is the winner of the leaves below it.
  private final long[] keys;
  private final int[] winners;

  Tournament(int nodes) {
    leaves = Integer.highestOneBit(2 * nodes - 1);
    keys = new long[2 * leaves];
    winners = new int[2 * leaves];
    Arrays.fill(keys, Nanos.NEVER);
  }

  long leastKey() {
    return keys[1];
  }

  /** The node that has the least key, if that is below {@link Nanos#NEVER}. */
  int winner() {
    return winners[1];
  }

  void set(int node, long newKey) {
    long key = newKey;
    int winner = node;
    for (int at = leaves + node; at > 1; at >>= 1) {
      keys[at] = key;
      winners[at] = winner;
      // Who wins is a coin toss, so a mask costs less than a branch. A left rival wins a tie.
      long lead = keys[at ^ 1] - key;
      long rivalWins = (lead - (at & 1)) >> 63;
      key += lead & rivalWins;
      winner ^= (winner ^ winners[at ^ 1]) & (int) rivalWins;
    }
    keys[1] = key;
    winners[1] = winner;
  }
}
