package sdar.cell;

import java.io.Serializable;
import java.util.Arrays;
import sdar.scenario.Nanos;

/**
 * An instant for each of some things, and which thing has the earliest; of equal ones, the lowest
 * index. It is a tournament tree. Instants run from 0 to {@link Nanos#NEVER}, where they all start.
 * Not API.
 */
public final class EarliestInstant implements Serializable {
  private final int leaves;

  // A complete binary tree from entry 1. Each entry is the winner of the leaves below it.
  private final long[] instants;
  private final int[] winners;

  private long earliestNanos = Nanos.NEVER;
  private int earliestIndex;

  public EarliestInstant(int count) {
    leaves = Integer.highestOneBit(2 * count - 1);
    instants = new long[2 * leaves];
    winners = new int[2 * leaves];
    Arrays.fill(instants, Nanos.NEVER);
  }

  public long instantNanos() {
    return earliestNanos;
  }

  /** The thing that has the earliest instant, if that is before {@link Nanos#NEVER}. */
  public int index() {
    return earliestIndex;
  }

  public void set(int index, long instantNanos) {
    long instant = instantNanos;
    int winner = index;
    for (int at = leaves + index; at > 1; at >>= 1) {
      instants[at] = instant;
      winners[at] = winner;
      // Who wins is a coin toss, so a mask costs less than a branch. A left rival wins a tie.
      long lead = instants[at ^ 1] - instant;
      long rivalWins = (lead - (at & 1)) >> 63;
      instant += lead & rivalWins;
      winner ^= (winner ^ winners[at ^ 1]) & (int) rivalWins;
    }
    earliestNanos = instant;
    earliestIndex = winner;
  }
}
