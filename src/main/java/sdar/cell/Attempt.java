package sdar.cell;

import java.util.BitSet;
import sdar.cell.Event.Kind;
import sdar.queue.TransmitQueue;

/**
 * One try at an exchange, from the choice of its packets to its outcome. Each queue has one of
 * these, which its controller takes through every attempt anew. It counts them, and tells the
 * listeners. Not API.
 */
public final class Attempt extends AttemptPlan {
  private final Node node;
  private final ChannelListeners listeners;
  private final ChannelUsage usage;
  private final boolean tellsUpperLayers;

  /** By their places in it, the packets that errors took. */
  private final BitSet lost = new BitSet();

  private int lostCount;
  private long startNanos;
  private long responseEndNanos;
  private long lastFrameEndNanos;
  private boolean collided;
  private boolean rtsIgnored;

  Attempt(Node node, TransmitQueue queue) {
    super(queue, node.channel().scenario().mac());
    this.node = node;
    listeners = node.channel().listeners();
    usage = node.channel().usage();
    tellsUpperLayers = UpperLayers.existIn(node.channel().scenario());
  }

  /** Its first frame starts now. */
  public void begin(long nowNanos) {
    startNanos = nowNanos;
    responseEndNanos = nowNanos + exchange().durationNanos();
    lastFrameEndNanos = responseEndNanos;
    collided = false;
    rtsIgnored = false;
    if (lostCount > 0) {
      lost.clear();
      lostCount = 0;
    }
    usage.countAttempt();
    if (queue.isHeard()) {
      announce(Kind.ATTEMPT, queue.failures() + 1L);
    }
  }

  /** Its first frame overlaps another. */
  public void collide() {
    collided = true;
    lastFrameEndNanos = firstFrameEndNanos();
    if (!hasRts()) {
      drawErrors(); // None can strike, but a table of errors numbers this frame too.
    }
  }

  /** Its RTS has the medium alone, and gets no CTS. */
  public void ignoreRts() {
    rtsIgnored = true;
    lastFrameEndNanos = firstFrameEndNanos();
  }

  /** Its data goes on the air, where errors may hit it. */
  public void drawErrors() {
    if (recipient().losesFrames()) {
      node.frameErrors().strike(this);
    }
  }

  /**
   * Its fate is known: counts its airtime until an instant, and tells the listeners of its frames.
   *
   * @param txopEndNanos the end of the TXOP that they reserve, or 0
   */
  public void recordOnAir(long untilNanos, long txopEndNanos) {
    if (packetCount() > 1 && recipient().flows().size() > 1) {
      shareAirtime(untilNanos);
      usage.occupy(startNanos, untilNanos);
    } else {
      occupy(startNanos, untilNanos, collided);
    }
    if (hasAmsdus && packetCount() > 0 && !endedAtRts()) {
      recipient().useSequence(queue.ring().sequence(lastPacket()));
    }
    if (tellsUpperLayers) {
      UpperLayers.tell(this);
    }
    if (listeners.hearFrames()) {
      AttemptFrames.of(this, txopEndNanos, untilNanos).forEach(listeners::tell);
    }
  }

  /** Its queue gives back the rest of a TXOP, by a CF-End. */
  public void sendCfEnd(long fromNanos, long toNanos) {
    occupy(fromNanos, toNanos, false);
    if (listeners.hearFrames()) {
      listeners.tell(AttemptFrames.cfEnd(this, fromNanos, toNanos));
    }
  }

  /** Counts a span as its flow's airtime, and as the medium's busy time. */
  private void occupy(long fromNanos, long toNanos, boolean collides) {
    flow().counts().countAirtime(fromNanos, toNanos, collides);
    usage.occupy(fromNanos, toNanos);
  }

  /** Its response has come: the packets that were not lost are delivered. */
  public void succeed(long nowNanos) {
    if (packetCount() == 1) {
      flow().counts().countAttempt(1);
      queue.deliverHead(flow(), nowNanos);
    } else if (isRequest()) {
      announce(Kind.REQUEST_ANSWERED, 0);
    } else {
      deliverAggregate(nowNanos);
    }
  }

  /** No response has come. */
  public void fail() {
    if (!isRequest()) {
      flow().counts().countAttempt(packetCount());
      flow().counts().countFailure(!isAllLost() && !rtsIgnored); // Else a collision.
      queue.countFailure();
      for (int index = 0; index < packetCount(); index++) {
        queue.ring().noteAttempt(packet(index), startNanos, !endedAtRts());
      }
    }
    announce(Kind.FAILED, queue.failures());
  }

  /** Tells the listeners of an event that concerns it as a whole. */
  public void announce(Kind kind, long value) {
    if (queue.isHeard()) {
      listeners.tell(QueueEvents.ofAttempt(this, kind, value));
    }
  }

  public Node node() {
    return node;
  }

  /** Whether its RTS got no CTS, so that its packets stayed off the air. */
  public boolean endedAtRts() {
    return rtsIgnored || (collided && hasRts());
  }

  public boolean hasCollided() {
    return collided;
  }

  /** Whether errors took all its packets, so that no response comes. */
  public boolean isAllLost() {
    return lostCount > 0 && lostCount == packetCount();
  }

  public long startNanos() {
    return startNanos;
  }

  /** The end of the frame that can collide: the RTS, or else the data or the request. */
  public long firstFrameEndNanos() {
    return startNanos + exchange().firstFrameEndNanos();
  }

  public long dataEndNanos() {
    return startNanos + exchange().mainFrameEndNanos();
  }

  /** Where its ACK or block ack ends, or would have. */
  public long responseEndNanos() {
    return responseEndNanos;
  }

  /**
   * Until when its data frame reserves the medium: for the whole TXOP (9.2.5.2), and for more if it
   * overruns that.
   *
   * @param txopEndNanos 0 if the TXOP is just this exchange
   */
  public long dataReservationNanos(long txopEndNanos) {
    return Math.max(txopEndNanos, responseEndNanos());
  }

  /** The end of the last frame that goes on the air, given its fate. */
  public long lastFrameEndNanos() {
    return lastFrameEndNanos;
  }

  void markLost(int index) {
    lost.set(index);
    if (++lostCount == packetCount()) {
      lastFrameEndNanos = dataEndNanos();
    }
  }

  boolean isLost(int index) {
    return lostCount > 0 && lost.get(index);
  }

  int lostCount() {
    return lostCount;
  }

  private void deliverAggregate(long nowNanos) {
    flow().counts().countAttempt(packetCount());
    for (int index = lost.nextSetBit(0); index >= 0; index = lost.nextSetBit(index + 1)) {
      queue.ring().noteAttempt(packet(index), startNanos, true);
    }
    if (queue.isSteady(flow())) {
      queue.renew(flow(), packets(), packetCount(), lost, nowNanos);
    } else {
      for (int index = 0; index < packetCount(); index++) {
        if (!isLost(index)) {
          queue.deliver(packet(index), queue.flowOf(packet(index)), nowNanos);
        }
      }
    }
    if (lostCount > 0) {
      announce(Kind.FAILED, 0);
    }
  }

  /** The flows of an aggregate share its airtime by their bytes on the air. */
  private void shareAirtime(long untilNanos) {
    long allBytes = 0;
    for (int index = 0; index < packetCount(); index++) {
      allBytes += mpduBytes(index);
    }
    long bytes = 0;
    long sharedNanos = 0;
    for (int index = 0; index < packetCount(); index++) {
      bytes += mpduBytes(index);
      long partNanos = (untilNanos - startNanos) * bytes / allBytes - sharedNanos;
      queue
          .flowOf(packet(index))
          .counts()
          .countSharedAirtime(startNanos, untilNanos, partNanos, collided);
      sharedNanos += partNanos;
    }
  }

  private int mpduBytes(int index) {
    return queue.ring().bytes(packet(index)) + mac.overheadBytes();
  }
}
