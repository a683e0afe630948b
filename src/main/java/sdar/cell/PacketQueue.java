package sdar.cell;

import java.io.Serializable;
import sdar.scenario.NodeLoad;

/**
 * Packets in order of arrival, each known by its arrival instant. Past a limit, further packets are
 * only counted, so that a backlog which grows without bound takes bounded memory.
 */
final class PacketQueue implements Serializable {
  /** The arrival instant of a packet that was only counted. */
  static final long UNTIMED = -1;

  private static final int INSTANTS_FOR_INFINITE_BUFFERS = 1 << 22;
  private static final int INSTANTS_FOR_FINITE_BUFFERS = 1 << 24;
  private static final int LEAST_SHARE = 512;

  private final int mostTimed;
  private long[] ring = new long[8];
  private int head;
  private int timed;
  private long length;

  PacketQueue(NodeLoad load, int nodesInCell) {
    int budget = load.isUnbounded() ? INSTANTS_FOR_INFINITE_BUFFERS : INSTANTS_FOR_FINITE_BUFFERS;
    mostTimed = Math.max(LEAST_SHARE, Integer.highestOneBit(budget / Math.max(2, nodesInCell)));
  }

  long length() {
    return length;
  }

  void add(long arrivalNanos) {
    if (length++ == timed && (timed < ring.length || grow())) {
      ring[(head + timed++) & (ring.length - 1)] = arrivalNanos;
    }
  }

  /** Removes the oldest packet, and gives its arrival instant or {@link #UNTIMED}. */
  long remove() {
    length--;
    if (timed == 0) {
      return UNTIMED;
    }
    timed--;
    return ring[head++ & (ring.length - 1)];
  }

  /** The arrival instants of the oldest packets, as far as they are kept. */
  long[] oldest(int most) {
    long[] instants = new long[Math.min(most, timed)];
    copyTo(instants, instants.length);
    return instants;
  }

  private boolean grow() {
    if (ring.length == mostTimed) {
      return false;
    }
    long[] larger = new long[2 * ring.length];
    copyTo(larger, timed);
    ring = larger;
    head = 0;
    return true;
  }

  private void copyTo(long[] target, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = ring[(head + i) & (ring.length - 1)];
    }
  }
}
