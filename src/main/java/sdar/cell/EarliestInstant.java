package sdar.cell;

import java.io.Serializable;
import java.util.Arrays;
import sdar.scenario.Nanos;

/**
 * An instant for each of some things, and which thing has the earliest; of equal ones, the lowest
 * index. Instants run from 0 to {@link Nanos#NEVER}, where they all start. Not API.
 *
 * <p>It is a tournament tree. A key packs an instant's offset from a base with its index, so that
 * one comparison settles a match. Offsets too large for that count as equal, and the base moves
 * when one of them wins.
 */
public final class EarliestInstant implements Serializable {
  private final int indexBits;
  private final long farthest;
  private final long[] instants;

  /** A complete binary tree from entry 1. Each entry is the least key of the leaves below it. */
  private final long[] keys;

  private long baseNanos;
  private long earliestNanos = Nanos.NEVER;
  private int earliestIndex;

  public EarliestInstant(int count) {
    int leaves = Integer.highestOneBit(2 * count - 1);
    indexBits = Integer.numberOfTrailingZeros(leaves);
    farthest = 1L << (Long.SIZE - 3 - indexBits);
    instants = new long[leaves];
    keys = new long[2 * leaves];
    Arrays.fill(instants, Nanos.NEVER);
    rebuild();
  }

  public long instantNanos() {
    return earliestNanos;
  }

  /** The thing that has the earliest instant, if that is before {@link Nanos#NEVER}. */
  public int index() {
    return earliestIndex;
  }

  public void set(int index, long instantNanos) {
    instants[index] = instantNanos;
    long key = key(index, instantNanos);
    int last = keys.length - 1; // Masking with it changes nothing, and spares the bounds checks.
    for (int at = instants.length + index; at > 1; at >>= 1) {
      keys[at & last] = key;
      // Who wins is a coin toss, so a mask costs less than a branch.
      long lead = keys[(at ^ 1) & last] - key;
      key += lead & (lead >> 63);
    }
    long offset = key >> indexBits;
    earliestIndex = (int) key & (instants.length - 1);
    earliestNanos = baseNanos + offset;
    if (offset > farthest) {
      earliestNanos = Nanos.NEVER;
    } else if (offset == farthest || offset == -farthest) {
      rebuild();
    }
  }

  private long key(int index, long instantNanos) {
    long offset = instantNanos - baseNanos;
    if (offset >= farthest || offset < -farthest || instantNanos == Nanos.NEVER) {
      offset = instantNanos == Nanos.NEVER ? farthest + 1 : Long.signum(offset) * farthest;
    }
    return (offset << indexBits) | index;
  }

  /** Makes the earliest instant the base. */
  private void rebuild() {
    int leaves = instants.length;
    earliestNanos = Arrays.stream(instants).min().orElseThrow();
    baseNanos = earliestNanos == Nanos.NEVER ? 0 : earliestNanos;
    for (int at = 2 * leaves - 1; at > 0; at--) {
      keys[at] =
          at >= leaves
              ? key(at - leaves, instants[at - leaves])
              : Math.min(keys[2 * at], keys[2 * at + 1]);
    }
    earliestIndex = (int) keys[1] & (leaves - 1);
  }
}
