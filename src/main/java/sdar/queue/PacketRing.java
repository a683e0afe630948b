package sdar.queue;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import sdar.frame.AggregateDraft;

/**
 * A queue's packets in order of arrival, as columns of numbers in a ring. A packet is known by its
 * number, which counts from 0 as they are added. Only the columns that the queue needs exist: like
 * packets that leave in order have just their arrival instants.
 *
 * <p>Packets may leave out of order. One that has left stays as a hole until all older ones have
 * left too. Under block ack, each points to the next for the same recipient.
 */
public final class PacketRing implements Serializable {
  /** No packet. */
  public static final long NONE = -1;

  private static final int FIRST_CAPACITY = 8;
  private static final int UNLIKE = -1;

  // All rings share the columns that they lack, which in a large cell saves a cache miss each.
  private static final long[] NO_IDS = {};
  private static final int[] NO_TRANSMISSIONS = {};
  private static final boolean[] NO_AMSDUS = {};
  private static final @Nullable Cargo[] NO_CARGO = {};

  // In place of its transmissions, a hole has one of these.
  private static final int GONE = -1;
  private static final int HELD_BY_RECEIVER = -2;

  private final boolean blockAck;
  private final boolean packetsExpire;
  private final int mostCapacity;

  private final PacketBirths births = new PacketBirths(this);

  private long oldest;
  private long next;
  private int holes;

  /** A packet's arrival instant, or the complement of an estimate of it, which is negative. */
  private long[] arrivals = new long[FIRST_CAPACITY];

  /** The size of all so far, while they have been alike and of the first flow; else UNLIKE. */
  private int commonBytes;

  /** Null while all are alike, and none can be in an A-MSDU. */
  private @Nullable PacketDetails details;

  /** Whether it has that column. If not, only the oldest packet can have been on the air. */
  private boolean countsTransmissions;

  private int[] transmissions = NO_TRANSMISSIONS;
  private long lastSent = NONE;

  /** With A-MSDUs, whether each packet is in one MPDU with the one before it for its recipient. */
  private boolean[] joined;

  /** Each packet's number in events, once a discipline has chosen their order. */
  private long[] ids = NO_IDS;

  /** What each packet carries, once one has carried something. */
  private @Nullable Cargo[] cargo = NO_CARGO;

  /** No aggregate takes this packet, or a later one. */
  private long aggregateEnd = Long.MAX_VALUE;

  PacketRing(boolean blockAck, boolean hasAmsdus, boolean packetsExpire, int mostCapacity) {
    this.packetsExpire = packetsExpire;
    this.blockAck = blockAck;
    this.mostCapacity = mostCapacity;

    joined = blockAck && hasAmsdus ? new boolean[FIRST_CAPACITY] : NO_AMSDUS;
    if (joined.length > 0) {
      keepDetails();
    } else if (blockAck || packetsExpire) {
      countTransmissions();
    }
  }

  /** The number of the oldest packet, or if it is empty, of the next to come. */
  public long oldest() {
    return oldest;
  }

  /** Whether a packet that was added has not left. */
  public boolean holds(long packet) {
    return packet >= oldest && (holes == 0 || transmissions(packet) >= 0);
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

  public PacketBirths births() {
    return births;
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
    return bytes == commonBytes;
  }

  public int bytes(long packet) {
    return details == null ? commonBytes : details.bytes(packet);
  }

  /** Its number among the packets for its recipient under block ack, and else among all. */
  public int sequence(long packet) {
    return blockAck && details != null ? details.sequence(packet) : (int) packet;
  }

  /** Under block ack, how often it has been on the air, in attempts that have ended. */
  public int transmissions(long packet) {
    return transmissions[(int) packet & (transmissions.length - 1)];
  }

  public boolean wasSent(long packet) {
    return countsTransmissions ? transmissions(packet) > 0 : packet == lastSent;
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
      birthNanos = Math.max(birthNanos, births.birthNanos(packet));
    }
    for (long packet = first; packet != NONE && packet <= last; packet = nextForRecipient(packet)) {
      keepDetails().setSequence(packet, sequence);
      joined[slot(packet)] = packet != first;
      if (agesAsOne) {
        births.setBirth(packet, birthNanos);
      }
    }
  }

  /** The packets from the oldest on. */
  public LongStream packets() {
    return LongStream.range(oldest, next).filter(this::holds);
  }

  /**
   * A packet stays after an attempt.
   *
   * @param wasOnAir false if the attempt got no further than its RTS
   */
  public void noteAttempt(long packet, long startNanos, boolean wasOnAir) {
    if (wasOnAir && !countsTransmissions) {
      lastSent = packet;
    } else if (wasOnAir && transmissions(packet) < Integer.MAX_VALUE) {
      transmissions[slot(packet)]++;
    }
    births.noteAttempt(packet, startNanos);
  }

  /** As {@link #nextForRecipient}, but it may be a hole. */
  long successor(long packet) {
    if (details != null) {
      return details.successor(packet);
    }
    return packet < newest() ? packet + 1 : NONE;
  }

  /** The number of the packet that was added last. */
  long newest() {
    return next - 1;
  }

  int flow(long packet) {
    return details == null ? 0 : details.flow(packet);
  }

  /** Whether a discipline has chosen its packets' order, which is then not that of arrival. */
  boolean isReordered() {
    return ids.length > 0;
  }

  int capacity() {
    return arrivals.length;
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
    arrivals[slot(next)] = arrivalNanos;
    if ((bytes != commonBytes || flow.index() != 0 || its != null) && commonBytes != UNLIKE) {
      noteUnlike(flow, bytes, its);
    }
    if (countsTransmissions) {
      describeNext(flow, bytes, its);
    }
    next++;
  }

  /** Adds some packets of a steady flow, for which there must be {@linkplain #hasRoomFor room}. */
  void addRun(int count, long arrivalNanos, PacketFlow flow, int bytes) {
    for (int left = count; left > 0 && makeRoom(); ) {
      add(arrivalNanos, flow, bytes, null);
      int inARow = arrivals.length - Math.max(slot(newest()) + 1, (int) (next - oldest));
      int copies = joined.length > 0 || cargo.length > 0 ? 0 : Math.min(left - 1, inARow);
      repeatNewest(copies, flow, bytes);
      left -= 1 + copies;
    }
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
      countTransmissions();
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
    return transmissions(packet) == HELD_BY_RECEIVER;
  }

  private void closeHoles() {
    while (holes > 0 && transmissions(oldest) < 0) {
      oldest++;
      holes--;
    }
  }

  private void noteUnlike(PacketFlow flow, int bytes, @Nullable Cargo its) {
    if (next == 0 && flow.index() == 0 && its == null) {
      commonBytes = bytes;
    } else {
      keepDetails();
      commonBytes = UNLIKE;
    }
  }

  private void countTransmissions() {
    if (!countsTransmissions) {
      countsTransmissions = true;
      transmissions = new int[capacity()];
      transmissions[slot(oldest)] = oldest == lastSent ? 1 : 0;
    }
  }

  private PacketDetails keepDetails() {
    if (details == null) {
      countTransmissions();
      details = new PacketDetails(capacity());
      for (long packet = Math.max(0, next - capacity()); packet < next; packet++) {
        details.set(packet, 0, commonBytes, (int) packet);
        details.setSuccessor(packet, Math.min(packet + 1, newest()));
      }
    }
    return details;
  }

  private void describeNext(PacketFlow flow, int bytes, @Nullable Cargo its) {
    Recipient recipient = flow.recipient();
    transmissions[(int) next & (transmissions.length - 1)] = 0;
    if (details != null) {
      details.set(next, flow.index(), bytes, recipient.nextSequence);
      if (recipient.firstPacket != NONE) {
        details.setSuccessor(recipient.lastPacket, next);
      }
      if (joined.length > 0) {
        joined[slot(next)] = false;
      }
      if (its != null || cargo.length > 0) {
        setCargo(slot(next), its);
      }
    }
    if (blockAck) {
      recipient.nextSequence += formsAmsdusFor(recipient) ? 0 : 1;
      recipient.firstPacket = recipient.firstPacket == NONE ? next : recipient.firstPacket;
      recipient.lastPacket = next;
    }
    if (packetsExpire) {
      births.noteArrival(next, flow.isSaturated());
    }
  }

  /** Adds copies of the newest packet, under block ack, in the slots right after its own. */
  private void repeatNewest(int copies, PacketFlow flow, int bytes) {
    Recipient recipient = flow.recipient();
    int slot = slot(newest());
    Arrays.fill(arrivals, slot + 1, slot + 1 + copies, arrivals[slot]);
    Arrays.fill(transmissions, slot + 1, slot + 1 + copies, 0);
    births.repeat(slot, copies);
    for (int copy = 0; details != null && copy < copies; copy++) {
      details.set(next + copy, flow.index(), bytes, recipient.nextSequence + copy);
      details.setSuccessor(next + copy - 1, next + copy);
    }
    next += copies;
    recipient.nextSequence += copies;
    recipient.lastPacket = newest();
  }

  private void setCargo(int slot, @Nullable Cargo its) {
    if (cargo.length == 0) {
      cargo = new Cargo[arrivals.length];
    }
    cargo[slot] = its;
  }

  int slot(long packet) {
    return (int) packet & (arrivals.length - 1);
  }

  private boolean grow() {
    if (capacity() >= mostCapacity) {
      return false;
    }
    arrivals = Columns.doubled(arrivals, long[]::new);
    transmissions = Columns.doubled(transmissions, int[]::new);
    joined = Columns.doubled(joined, boolean[]::new);
    ids = Columns.doubled(ids, long[]::new);
    cargo = Columns.doubled(cargo, Cargo[]::new);
    births.grow();
    if (details != null) {
      details.grow();
    }
    return true;
  }
}
