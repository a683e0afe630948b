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
  private static final long[] NO_COLUMN = {};
  private static final boolean[] NO_AMSDUS = {};
  private static final @Nullable Cargo[] NO_CARGO = {};

  // The places of a packet's details, which lie side by side.
  private static final int FLOW = 0;
  private static final int BYTES = 1;
  private static final int TRANSMISSIONS = 2;
  private static final int SEQUENCE = 3;
  private static final int GAP_TO_NEXT = 4;

  // In place of its transmissions, a hole has one of these.
  private static final int GONE = -1;
  private static final int HELD_BY_RECEIVER = -2;

  private final boolean blockAck;
  private final boolean packetsExpire;
  private final int mostCapacity;

  /** How many details a packet has: the last two only under block ack. */
  private final int detailCount;

  private long oldest;
  private long next;
  private int holes;

  /** A packet's arrival instant, or the complement of an estimate of it, which is negative. */
  private long[] arrivals = new long[FIRST_CAPACITY];

  /** The size of all so far, while they have been alike and of the first flow; else UNLIKE. */
  private int commonBytes;

  private boolean hasDetails;
  private int[] details = {};

  /** Without details, the packet that was on the air last. */
  private long lastSent = NONE;

  /** With A-MSDUs, whether each packet is in one MPDU with the one before it for its recipient. */
  private boolean[] joined;

  /** When each packet began to age, once one has not done so at its arrival. */
  private long[] births = NO_COLUMN;

  /** Each packet's number in events, once a discipline has chosen their order. */
  private long[] ids = NO_COLUMN;

  /** What each packet carries, once one has carried something. */
  private @Nullable Cargo[] cargo = NO_CARGO;

  /** No aggregate takes this packet, or a later one. */
  private long aggregateEnd = Long.MAX_VALUE;

  PacketRing(boolean blockAck, boolean hasAmsdus, boolean packetsExpire, int mostCapacity) {
    this.packetsExpire = packetsExpire;
    this.blockAck = blockAck;
    this.mostCapacity = mostCapacity;

    detailCount = 1 + (blockAck ? GAP_TO_NEXT : TRANSMISSIONS);
    joined = blockAck && hasAmsdus ? new boolean[FIRST_CAPACITY] : NO_AMSDUS;
    if (blockAck || packetsExpire) {
      keepDetails();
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
    return bytes == commonBytes;
  }

  public int bytes(long packet) {
    return hasDetails ? details[place(packet) + BYTES] : commonBytes;
  }

  /** Its number among the packets for its recipient under block ack, and else among all. */
  public int sequence(long packet) {
    return blockAck ? details[place(packet) + SEQUENCE] : (int) packet;
  }

  /** Under block ack, how often it has been on the air, in attempts that have ended. */
  public int transmissions(long packet) {
    return details[place(packet) + TRANSMISSIONS];
  }

  public boolean wasSent(long packet) {
    return hasDetails ? transmissions(packet) > 0 : packet == lastSent;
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
      details[place(packet) + SEQUENCE] = sequence;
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
    if (wasOnAir && !hasDetails) {
      lastSent = packet;
    } else if (wasOnAir && transmissions(packet) < Integer.MAX_VALUE) {
      details[place(packet) + TRANSMISSIONS]++;
    }
    if (births.length > 0) {
      births[slot(packet)] = Math.min(births[slot(packet)], startNanos);
    }
  }

  /** As {@link #nextForRecipient}, but it may be a hole. */
  long successor(long packet) {
    int gap = details[place(packet) + GAP_TO_NEXT];
    return gap == 0 ? NONE : packet + gap;
  }

  /** The number of the packet that was added last. */
  long newest() {
    return next - 1;
  }

  int flow(long packet) {
    return hasDetails ? details[place(packet) + FLOW] : 0;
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
    if (hasDetails) {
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
      repeatNewest(copies, flow.recipient());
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
      keepDetails();
      details[place(packet) + TRANSMISSIONS] = GONE;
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
    details[place(packet) + TRANSMISSIONS] = HELD_BY_RECEIVER;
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

  private void keepDetails() {
    if (!hasDetails) {
      hasDetails = true;
      details = new int[detailCount * arrivals.length];
      for (long packet = oldest; packet < next; packet++) {
        details[place(packet) + BYTES] = commonBytes;
        details[place(packet) + TRANSMISSIONS] = packet == lastSent ? 1 : 0;
      }
    }
  }

  private void describeNext(PacketFlow flow, int bytes, @Nullable Cargo its) {
    int slot = slot(next);
    int place = slot * detailCount;
    details[place + FLOW] = flow.index();
    details[place + BYTES] = bytes;
    details[place + TRANSMISSIONS] = 0;
    if (blockAck) {
      link(place, flow.recipient());
    }
    if (its != null || cargo.length > 0) {
      setCargo(slot, its);
    }
    if (packetsExpire && (births.length > 0 || flow.isSaturated())) {
      // A saturated flow's packets stand for a backlog above the MAC, where nothing expires.
      setBirth(slot, flow.isSaturated() ? Nanos.NEVER : arrivalNanos(next));
    }
  }

  /** Adds copies of the newest packet, under block ack, in the slots right after its own. */
  private void repeatNewest(int copies, Recipient recipient) {
    int slot = slot(newest());
    Arrays.fill(arrivals, slot + 1, slot + 1 + copies, arrivals[slot]);
    if (births.length > 0) {
      Arrays.fill(births, slot + 1, slot + 1 + copies, births[slot]);
    }
    int place = slot * detailCount;
    int flow = details[place + FLOW];
    int bytes = details[place + BYTES];
    for (int copy = 0; copy < copies; copy++) {
      details[place + GAP_TO_NEXT] = 1;
      place += detailCount;
      details[place + FLOW] = flow;
      details[place + BYTES] = bytes;
      details[place + TRANSMISSIONS] = 0;
      details[place + SEQUENCE] = recipient.nextSequence + copy;
    }
    details[place + GAP_TO_NEXT] = 0;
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

  private void setBirth(int slot, long birthNanos) {
    if (births.length == 0) {
      births = new long[arrivals.length];
      Arrays.setAll(births, this::arrivalNanos);
    }
    births[slot] = birthNanos;
  }

  private void link(int place, Recipient recipient) {
    details[place + SEQUENCE] =
        formsAmsdusFor(recipient) ? recipient.nextSequence : recipient.nextSequence++;
    details[place + GAP_TO_NEXT] = 0;
    if (joined.length > 0) {
      joined[slot(next)] = false;
    }
    if (recipient.firstPacket == NONE) {
      recipient.firstPacket = next;
    } else {
      details[place(recipient.lastPacket) + GAP_TO_NEXT] = (int) (next - recipient.lastPacket);
    }
    recipient.lastPacket = next;
  }

  /** Where a packet's details begin. */
  private int place(long packet) {
    return slot(packet) * detailCount;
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
    details = twice(details, int[]::new);
    joined = twice(joined, boolean[]::new);
    births = twice(births, long[]::new);
    ids = twice(ids, long[]::new);
    cargo = twice(cargo, Cargo[]::new);
    return true;
  }

  private static <T> T twice(T column, IntFunction<T> newColumn) {
    int length = Array.getLength(column);
    if (length == 0) {
      return column;
    }
    T doubled = newColumn.apply(2 * length);
    System.arraycopy(column, 0, doubled, 0, length);
    System.arraycopy(column, 0, doubled, length, length);
    return doubled;
  }
}
