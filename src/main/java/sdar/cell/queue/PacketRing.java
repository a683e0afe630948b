package sdar.cell.queue;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * A queue's packets in order of arrival, as columns of numbers in a ring. A packet is known by its
 * number, which counts from 0 as they are added. Only the columns that the cell needs exist.
 *
 * <p>Under block ack, packets leave out of order. One that has left stays as a hole until all older
 * ones have left too, and each points to the next for the same recipient.
 */
public final class PacketRing implements Serializable {
  /** No packet. */
  public static final long NONE = -1;

  private static final int FIRST_CAPACITY = 8;
  private static final int[] NO_COLUMN = {};
  private static final int UNSENT = 0;
  private static final int SENT = 1;
  private static final int GONE = 2;

  private final boolean blockAck;
  private final int mostCapacity;

  /** The size of every packet, for as long as all have one size and belong to flow 0. */
  private final int usualBytes;

  private boolean uniform = true;
  private long oldest;
  private long next;

  /** A packet's arrival instant, or the complement of an estimate of it, which is negative. */
  private long[] arrivals = new long[FIRST_CAPACITY];

  private int[] flows = NO_COLUMN;
  private int[] sizes = NO_COLUMN;
  private int[] sequences = NO_COLUMN;
  private int[] gapsToNext = NO_COLUMN;
  private int[] states = NO_COLUMN;

  /** Without block ack only the oldest packet can have been sent, so one number tells. */
  private long lastSent = NONE;

  PacketRing(boolean blockAck, int mostCapacity, int usualBytes) {
    this.blockAck = blockAck;
    this.mostCapacity = mostCapacity;
    this.usualBytes = usualBytes;
    if (blockAck) {
      sequences = new int[FIRST_CAPACITY];
      gapsToNext = new int[FIRST_CAPACITY];
      states = new int[FIRST_CAPACITY];
    }
  }

  /** The number of the oldest packet, or if it is empty, of the next to come. */
  public long oldest() {
    return oldest;
  }

  /** When a packet arrived, or an estimate if that was not kept. */
  public long arrivalNanos(long packet) {
    long arrival = arrivals[slot(packet)];
    return arrival < 0 ? ~arrival : arrival;
  }

  public int bytes(long packet) {
    return isUniform() ? usualBytes : sizes[slot(packet)];
  }

  /** Its number among the packets for its recipient under block ack, and else among all. */
  public int sequence(long packet) {
    return blockAck ? sequences[slot(packet)] : (int) packet;
  }

  /** Whether it has been on the air in an attempt that has ended. */
  public boolean wasSent(long packet) {
    return blockAck ? states[slot(packet)] == SENT : packet == lastSent;
  }

  /** Under block ack, the next packet for the same recipient, or {@link #NONE}. */
  public long nextForRecipient(long packet) {
    long later = packet;
    do {
      int gap = gapsToNext[slot(later)];
      if (gap == 0) {
        return NONE;
      }
      later += gap;
    } while (isHole(later));
    return later;
  }

  /** The number of the packet that was added last. */
  long newest() {
    return next - 1;
  }

  /** Whether all packets so far have had one size and one flow. */
  boolean isUniform() {
    return uniform;
  }

  /** When a packet arrived, or a negative number if that was not kept. */
  long keptArrivalNanos(long packet) {
    return arrivals[slot(packet)];
  }

  int flow(long packet) {
    return isUniform() ? 0 : flows[slot(packet)];
  }

  /** The packets from the oldest on. */
  LongStream packets() {
    return LongStream.range(oldest, next).filter(packet -> !blockAck || !isHole(packet));
  }

  /** Whether one more packet fits, if need be after growing. */
  boolean makeRoom() {
    return next - oldest < arrivals.length || grow();
  }

  /** Adds a packet, for which there must be room. */
  void add(long arrivalNanos, PacketFlow flow, int bytes) {
    int slot = slot(next);
    arrivals[slot] = arrivalNanos;
    if (!isUniform() || flow.index() != 0 || bytes != usualBytes) {
      describe(slot, flow.index(), bytes);
    }
    if (blockAck) {
      link(slot, flow.recipient());
    }
    next++;
  }

  void markSent(long packet) {
    if (blockAck) {
      states[slot(packet)] = SENT;
    } else {
      lastSent = packet;
    }
  }

  /** Removes a packet; without block ack it must be the oldest. */
  void remove(long packet, PacketFlow flow) {
    if (!blockAck) {
      oldest++;
      return;
    }
    flow.recipient().queued--;
    states[slot(packet)] = GONE;
    while (oldest < next && isHole(oldest)) {
      oldest++;
    }
  }

  private void describe(int slot, int flow, int bytes) {
    if (isUniform()) {
      uniform = false;
      flows = new int[arrivals.length];
      sizes = new int[arrivals.length];
      Arrays.fill(sizes, usualBytes);
    }
    flows[slot] = flow;
    sizes[slot] = bytes;
  }

  private void link(int slot, Recipient recipient) {
    sequences[slot] = recipient.nextSequence++;
    gapsToNext[slot] = 0;
    states[slot] = UNSENT;
    if (recipient.lastPacket >= oldest) {
      gapsToNext[slot(recipient.lastPacket)] = (int) (next - recipient.lastPacket);
    }
    recipient.lastPacket = next;
    recipient.queued++;
  }

  private boolean isHole(long packet) {
    return states[slot(packet)] == GONE;
  }

  private int slot(long packet) {
    return (int) packet & (arrivals.length - 1);
  }

  /**
   * A packet's slot stays or moves up by the old length, so each column is simply laid out twice.
   */
  private boolean grow() {
    int length = arrivals.length;
    if (length >= mostCapacity) {
      return false;
    }
    arrivals = Arrays.copyOf(arrivals, 2 * length);
    System.arraycopy(arrivals, 0, arrivals, length, length);
    flows = twice(flows);
    sizes = twice(sizes);
    sequences = twice(sequences);
    gapsToNext = twice(gapsToNext);
    states = twice(states);
    return true;
  }

  private static int[] twice(int[] column) {
    int[] doubled = Arrays.copyOf(column, 2 * column.length);
    System.arraycopy(column, 0, doubled, column.length, column.length);
    return doubled;
  }
}
