package sdar.contention;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Nodes by the slot in which they are due, at a cost that does not grow with their number. It is a
 * ring of slots, each a linked list, with a bit for each slot that has a node.
 */
final class Calendar implements Serializable {
  private static final int NONE = -1;

  private final int[] firstInSlot;
  private final int[] nextInSlot;
  private final long[] occupied;
  private int size;
  private long earliestSlot = Long.MAX_VALUE;

  /** A calendar whose nodes are never due more than {@code span} slots apart. */
  Calendar(int nodes, int span) {
    int slots = Math.max(Long.SIZE, 2 * Integer.highestOneBit(span));
    firstInSlot = new int[slots];
    nextInSlot = new int[nodes];
    occupied = new long[slots / Long.SIZE];
    Arrays.fill(firstInSlot, NONE);
  }

  boolean isEmpty() {
    return size == 0;
  }

  long earliestSlot() {
    return earliestSlot;
  }

  void add(int node, long slot) {
    int place = placeOf(slot);
    nextInSlot[node] = firstInSlot[place];
    firstInSlot[place] = node;
    occupied[place >>> 6] |= 1L << place;
    earliestSlot = Math.min(earliestSlot, slot);
    size++;
  }

  /** Removes a node that is due in the earliest slot. */
  int takeEarliest() {
    int node = firstInSlot[placeOf(earliestSlot)];
    remove(node, earliestSlot);
    return node;
  }

  /** Removes a node that was added with this slot. */
  void remove(int node, long slot) {
    int place = placeOf(slot);
    int before = firstInSlot[place];
    if (before == node) {
      firstInSlot[place] = nextInSlot[node];
    } else {
      while (nextInSlot[before] != node) {
        before = nextInSlot[before];
      }
      nextInSlot[before] = nextInSlot[node];
    }
    // The sign of NONE clears the bit of a slot that is now empty, without a branch.
    occupied[place >>> 6] ^= (long) (firstInSlot[place] >>> 31) << place;
    earliestSlot = --size == 0 ? Long.MAX_VALUE : firstOccupiedFrom(earliestSlot);
  }

  private long firstOccupiedFrom(long slot) {
    long from = slot;
    while (true) {
      long bits = occupied[placeOf(from) >>> 6] >>> from;
      if (bits != 0) {
        return from + Long.numberOfTrailingZeros(bits);
      }
      from = (from | (Long.SIZE - 1)) + 1;
    }
  }

  private int placeOf(long slot) {
    return (int) slot & (firstInSlot.length - 1);
  }
}
