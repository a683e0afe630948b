package sdar.mac;

import java.io.Serializable;
import java.util.Arrays;
import sdar.time.Instants;

/**
 * Queues by the slot in which they are due, at a cost that does not grow with their number. It is a
 * ring of slots, each a linked list, with a bit for each slot that has a queue.
 */
final class SlotCalendar implements Serializable {
  private static final int NONE = -1;

  private final int[] firstInSlot;
  private final int[] nextInSlot;
  private final long[] occupied;
  private final long neverSlot;
  private int size;
  private long earliestSlot;

  /**
   * A calendar whose queues are never due more than {@code span} slots apart.
   *
   * @param neverSlot later than any, and the earliest while it is empty
   */
  SlotCalendar(int queues, int span, long neverSlot) {
    this.neverSlot = neverSlot;
    earliestSlot = neverSlot;
    int slots = Math.max(Long.SIZE, 2 * Integer.highestOneBit(span));
    firstInSlot = new int[slots];
    nextInSlot = new int[queues];
    occupied = new long[slots / Long.SIZE];
    Arrays.fill(firstInSlot, NONE);
  }

  long earliestSlot() {
    return earliestSlot;
  }

  void add(int queue, long slot) {
    int index = indexOf(slot);
    nextInSlot[queue] = firstInSlot[index];
    firstInSlot[index] = queue;
    occupied[index >>> 6] |= 1L << index;
    earliestSlot = Instants.earlier(earliestSlot, slot);
    size++;
  }

  /** A queue that is due in the earliest slot: the one that was added last. */
  int earliest() {
    return firstInSlot[indexOf(earliestSlot)];
  }

  /** Removes the queue that {@link #earliest} gives. */
  int takeEarliest() {
    int index = indexOf(earliestSlot);
    int queue = firstInSlot[index];
    firstInSlot[index] = nextInSlot[queue];
    noteRemoval(index);
    return queue;
  }

  /** Removes a queue that was added with this slot. */
  void remove(int queue, long slot) {
    int index = indexOf(slot);
    int before = firstInSlot[index];
    if (before == queue) {
      firstInSlot[index] = nextInSlot[queue];
    } else {
      while (nextInSlot[before] != queue) {
        before = nextInSlot[before];
      }
      nextInSlot[before] = nextInSlot[queue];
    }
    noteRemoval(index);
  }

  private void noteRemoval(int index) {
    // The sign of NONE clears the bit of a slot that is now empty, without a branch.
    occupied[index >>> 6] ^= (long) (firstInSlot[index] >>> 31) << index;
    earliestSlot = --size == 0 ? neverSlot : firstOccupiedFrom(earliestSlot);
  }

  private long firstOccupiedFrom(long slot) {
    long from = slot;
    long bits = occupied[indexOf(from) >>> 6] >>> from;
    while (bits == 0) {
      from = (from | (Long.SIZE - 1)) + 1;
      bits = occupied[indexOf(from) >>> 6];
    }
    return from + Long.numberOfTrailingZeros(bits);
  }

  private int indexOf(long slot) {
    return (int) slot & (firstInSlot.length - 1);
  }
}
