package sdar.queue;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import sdar.frame.AggregateDraft;
import sdar.scenario.Nanos;

/**
 * A queue's packets in order of arrival, as columns of numbers in a ring. A packet is known by its
 * number, which counts from 0 as they are added. Only the columns that the queue needs exist.
 *
 * <p>Packets may leave out of order. One that has left stays as a hole until all older ones have
 * left too. Under block ack, each points to the next for the same recipient.
 */
public final class PacketRing implements Serializable {
  /** No packet. */
  public static final long NONE = -1;

  private static final int FIRST_CAPACITY = 8;

  // In place of its transmissions, a hole has one of these.
  private static final short GONE = -1;
  private static final short HELD_BY_RECEIVER = -2;

  private final boolean blockAck;
  private final boolean packetsExpire;
  private final int mostCapacity;

  private long oldest;
  private long next;
  private int holes;

  /** A packet's arrival instant, or the complement of an estimate of it, which is negative. */
  private long[] arrivals = new long[FIRST_CAPACITY];

  private short[] transmissions = new short[FIRST_CAPACITY];

  /** While all are of the queue's first flow and of one size, that size; else 0. */
  private int commonBytes;

  private int[] flows = {};
  private int[] sizes = {};

  private int[] sequences = {};
  private int[] gapsToNext = {};

  /** With A-MSDUs, whether each packet is in one MPDU with the one before it for its recipient. */
  private boolean[] joined = {};

  /** When each packet began to age, once one has not done so at its arrival. */
  private long[] births = {};

  /** Each packet's number in events, once a discipline has chosen their order. */
  private long[] ids = {};

  /** What each packet carries, once one has carried something. */
  private @Nullable Cargo[] cargo = {};

  /** No aggregate takes this packet, or a later one. */
  private long aggregateEnd = Long.MAX_VALUE;

  PacketRing(boolean blockAck, boolean hasAmsdus, boolean packetsExpire, int mostCapacity) {
    this.packetsExpire = packetsExpire;
    this.blockAck = blockAck;
    this.mostCapacity = mostCapacity;

    if (blockAck) {
      sequences = new int[FIRST_CAPACITY];
      gapsToNext = new int[FIRST_CAPACITY];
      joined = new boolean[hasAmsdus ? FIRST_CAPACITY : 0];
    }
  }

  /** The number of the oldest packet, or if it is empty, of the next to come. */
  public long oldest() {
    return oldest;
  }

  /** Whether a packet that was added has not left. */
  public boolean holds(long packet) {
    return packet >= oldest && transmissions[slot(packet)] >= 0;
  }

  /** When a packet arrived, or an estimate if that was not kept. */
  public long arrivalNanos(long packet) {
    long arrival = arrivals[slot(packet)];
    return arrival < 0 ? ~arrival : arrival;
  }

  /** When a packet arrived, or a negative number if that was not kept. */
  public long keptArrivalNanos(long packet) {
    return arrivals[slot(packet)];
  }

  /** From when a packet's lifetime runs; never, if that is yet to begin. */
  public long agesFromNanos(long packet) {
    return births.length == 0 ? arrivalNanos(packet) : births[slot(packet)];
  }

  /** The packet that has aged longest, or {@link #NONE} if none has begun to. */
  public long mostAged() {
    long found = NONE;
    long fromNanos = Nanos.NEVER;
    // No packet ages before it arrives, so in a FIFO the search ends at the first that ages from
    // then.
    for (long packet = oldest;
        packet < next && (ids.length > 0 || arrivalNanos(packet) < fromNanos);
        packet++) {
      if (holds(packet) && agesFromNanos(packet) < fromNanos) {
        found = packet;
        fromNanos = agesFromNanos(packet);
      }
    }
    return found;
  }

  /** Its number among the packets that its queue has admitted, as events give it. */
  public long id(long packet) {
    return ids.length == 0 ? packet : ids[slot(packet)];
  }

  public @Nullable Cargo cargo(long packet) {
    return cargo.length == 0 ? null : cargo[slot(packet)];
  }

  /** Whether all its packets so far have been of one flow, and of this size. */
  public boolean areAllOfSize(int bytes) {
    return bytes == commonBytes && areAlike();
  }

  private boolean areAlike() {
    return commonBytes > 0;
  }

  public int bytes(long packet) {
    return areAlike() ? commonBytes : sizes[slot(packet)];
  }

  /** Its number among the packets for its recipient under block ack, and else among all. */
  public int sequence(long packet) {
    return blockAck ? sequences[slot(packet)] : (int) packet;
  }

  /** How often it has been on the air, in attempts that have ended. */
  public int transmissions(long packet) {
    return transmissions[slot(packet)];
  }

  public boolean wasSent(long packet) {
    return transmissions(packet) > 0;
  }

  /** Under block ack, the next packet that may go in one aggregate with it, or {@link #NONE}. */
  public long nextForRecipient(long packet) {
    long later = successor(packet);
    while (later != NONE && !holds(later)) {
      later = successor(later);
    }
    return later < aggregateEnd ? later : NONE;
  }

  /** If so, a packet gets its sequence number only with its MPDU, as an attempt is planned. */
  public boolean formsAmsdusFor(Recipient recipient) {
    return joined.length > 0 && recipient.airtimes().aggregation().hasBlockAck();
  }

  /** Whether a packet is in an A-MSDU, and not its first. Not so for {@link #NONE}. */
  public boolean isJoined(long packet) {
    return joined.length > 0 && packet != NONE && joined[slot(packet)];
  }

  /** The size of a packet, or of the A-MSDU that it begins. */
  public int bodyBytes(long first) {
    if (joined.length == 0 || !isJoined(nextForRecipient(first))) {
      return bytes(first);
    }
    int bytes = AggregateDraft.amsduWith(0, bytes(first));
    for (long packet = nextForRecipient(first);
        isJoined(packet);
        packet = nextForRecipient(packet)) {
      bytes = AggregateDraft.amsduWith(bytes, bytes(packet));
    }
    return bytes;
  }

  /**
   * Makes one MPDU of a recipient's packets from one to another, with a sequence number. They stay
   * together from now on, and expire with the newest.
   */
  public void formMpdu(long first, long last, int sequence) {
    boolean agesAsOne = packetsExpire && first != last;
    long birthNanos = 0;
    for (long packet = first;
        agesAsOne && packet != NONE && packet <= last;
        packet = nextForRecipient(packet)) {
      birthNanos = Math.max(birthNanos, agesFromNanos(packet));
    }
    for (long packet = first; packet != NONE && packet <= last; packet = nextForRecipient(packet)) {
      sequences[slot(packet)] = sequence;
      joined[slot(packet)] = packet != first;
      if (agesAsOne) {
        setBirth(slot(packet), birthNanos);
      }
    }
  }

  /** The packets from the oldest on. */
  public LongStream packets() {
    return LongStream.range(oldest, next).filter(this::holds);
  }

  /**
   * A packet stays after an attempt, and so ages from its start at the latest.
   *
   * @param wasOnAir false if the attempt got no further than its RTS
   */
  public void noteAttempt(long packet, long startNanos, boolean wasOnAir) {
    int slot = slot(packet);
    if (wasOnAir && transmissions[slot] < Short.MAX_VALUE) {
      transmissions[slot]++;
    }
    if (births.length > 0) {
      births[slot] = Math.min(births[slot], startNanos);
    }
  }

  /** As {@link #nextForRecipient}, but it may be a hole. */
  long successor(long packet) {
    int gap = gapsToNext[slot(packet)];
    return gap == 0 ? NONE : packet + gap;
  }

  /** The number of the packet that was added last. */
  long newest() {
    return next - 1;
  }

  int flow(long packet) {
    return areAlike() ? 0 : flows[slot(packet)];
  }

  /** Whether so many more packets fit, even if none leaves. */
  boolean hasRoomFor(long packets) {
    return next - oldest + packets <= mostCapacity;
  }

  /** Whether one more packet fits, if need be after growing. */
  boolean makeRoom() {
    return next - oldest < arrivals.length || grow();
  }

  /** Adds a packet, for which there must be room. */
  void add(long arrivalNanos, PacketFlow flow, int bytes, @Nullable Cargo its) {
    assert next - oldest < arrivals.length : "the ring is full";
    int slot = slot(next);
    arrivals[slot] = arrivalNanos;
    transmissions[slot] = 0;
    if (bytes != commonBytes || flow.index() != 0) {
      describe(slot, flow.index(), bytes);
    }
    if (its != null || cargo.length > 0) {
      setCargo(slot, its);
    }
    if (packetsExpire && (births.length > 0 || flow.isSaturated())) {
      // A saturated flow's packets stand for a backlog above the MAC, where nothing expires.
      setBirth(slot, flow.isSaturated() ? Nanos.NEVER : arrivalNanos(next));
    }
    if (blockAck) {
      link(slot, flow.recipient());
    }
    next++;
  }

  /** Adds some packets of a steady flow, for which there must be {@linkplain #hasRoomFor room}. */
  void addRun(int count, long arrivalNanos, PacketFlow flow, int bytes) {
    while (next - oldest + count > arrivals.length) {
      grow();
    }
    add(arrivalNanos, flow, bytes, null);
    if (!areAlike() || joined.length > 0 || cargo.length > 0) {
      for (int added = 1; added < count; added++) {
        add(arrivalNanos, flow, bytes, null);
      }
      return;
    }
    int sequence = sequence(newest());
    for (int added = 1; added < count; added++) {
      int slot = slot(newest() + added);
      arrivals[slot] = arrivalNanos;
      transmissions[slot] = 0;
      sequences[slot] = sequence + added;
      gapsToNext[slot(newest() + added - 1)] = 1;
      if (packetsExpire) {
        births[slot] = Nanos.NEVER;
      }
    }
    next += count - 1;
    gapsToNext[slot(newest())] = 0;
    flow.recipient().lastPacket = newest();
    flow.recipient().nextSequence = sequence + count;
  }

  /** Gives the newest packet its {@link #id}. */
  void setId(long id) {
    ids = ids.length == 0 ? new long[arrivals.length] : ids;
    ids[slot(newest())] = id;
  }

  void endAggregatesAt(long packet) {
    aggregateEnd = packet;
  }

  void remove(long packet) {
    assert packet < next && holds(packet) : "packet " + packet + " is not in the queue";
    if (packet == oldest) {
      oldest++;
      closeHoles();
    } else {
      transmissions[slot(packet)] = GONE;
      holes++;
    }
  }

  /** Removes the oldest packets, which must be all of one recipient's, and no others. */
  void removeAllUpToLastOf(Recipient recipient) {
    oldest = recipient.lastPacket;
    remove(oldest);
    recipient.firstPacket = NONE;
  }

  /** A packet that has been delivered waits at its receiver for an earlier one. */
  void markHeld(long packet) {
    transmissions[slot(packet)] = HELD_BY_RECEIVER;
  }

  boolean isHeld(long packet) {
    return transmissions[slot(packet)] == HELD_BY_RECEIVER;
  }

  private void closeHoles() {
    while (holes > 0 && transmissions[slot(oldest)] < 0) {
      oldest++;
      holes--;
    }
  }

  private void describe(int slot, int flow, int bytes) {
    if (next == 0 && flow == 0) {
      commonBytes = bytes;
      return;
    }
    if (flows.length == 0) {
      flows = new int[arrivals.length];
      sizes = new int[arrivals.length];
      Arrays.fill(sizes, commonBytes);
      commonBytes = 0;
    }
    flows[slot] = flow;
    sizes[slot] = bytes;
  }

  private void setCargo(int slot, @Nullable Cargo its) {
    if (cargo.length == 0) {
      cargo = new Cargo[arrivals.length];
    }
    cargo[slot] = its;
  }

  private void setBirth(int slot, long birthNanos) {
    if (births.length == 0) {
      births = new long[arrivals.length];
      Arrays.setAll(births, this::arrivalNanos);
    }
    births[slot] = birthNanos;
  }

  private void link(int slot, Recipient recipient) {
    if (joined.length > 0) {
      joined[slot] = false;
    }
    sequences[slot] = formsAmsdusFor(recipient) ? recipient.nextSequence : recipient.nextSequence++;
    gapsToNext[slot] = 0;
    if (recipient.firstPacket == NONE) {
      recipient.firstPacket = next;
    } else {
      gapsToNext[slot(recipient.lastPacket)] = (int) (next - recipient.lastPacket);
    }
    recipient.lastPacket = next;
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
    arrivals = twice(arrivals, long[]::new);
    transmissions = twice(transmissions, short[]::new);
    flows = twice(flows, int[]::new);
    sizes = twice(sizes, int[]::new);
    sequences = twice(sequences, int[]::new);
    gapsToNext = twice(gapsToNext, int[]::new);
    joined = twice(joined, boolean[]::new);
    births = twice(births, long[]::new);
    ids = twice(ids, long[]::new);
    cargo = twice(cargo, Cargo[]::new);
    return true;
  }

  private static <T> T twice(T column, IntFunction<T> newColumn) {
    int length = Array.getLength(column);
    T doubled = newColumn.apply(2 * length);
    System.arraycopy(column, 0, doubled, 0, length);
    System.arraycopy(column, 0, doubled, length, length);
    return doubled;
  }
}
