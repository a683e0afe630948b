package sdar.cell.queue;

import java.util.Arrays;
import sdar.cell.Channel;
import sdar.cell.Event.Kind;
import sdar.cell.frame.ChannelUsage;
import sdar.cell.hook.ChannelListeners;
import sdar.measure.Totals;

/**
 * A planned exchange from its start to its outcome. Each queue has one of these, which its
 * controller takes through every attempt anew. It counts them, and tells the listeners.
 */
public final class Attempt extends ExchangePlan {
  private final TransmitQueue queue;
  private final ChannelListeners listeners;
  private final ChannelUsage usage;
  private final boolean[] lost;

  private long startNanos;
  private boolean collided;
  private int lostCount;

  private long attempts;
  private long sentPackets;
  private long failures;
  private long collisions;
  private long airtimeNanos;
  private long onAirUntilNanos;

  Attempt(TransmitQueue queue, Channel channel, Recipient recipient) {
    super(channel.scenario().mac(), recipient);
    this.queue = queue;
    listeners = channel.listeners();
    usage = channel.usage();
    lost = new boolean[Math.max(1, channel.scenario().mac().blockAckWindow())];
  }

  /** Its first frame starts now. */
  public void begin(long nowNanos) {
    startNanos = nowNanos;
    collided = false;
    if (lostCount > 0) {
      Arrays.fill(lost, false);
      lostCount = 0;
    }
    usage.countAttempt();
    if (isHeard()) {
      announce(Kind.ATTEMPT, queue.failures() + 1L);
    }
  }

  /** Its first frame overlaps another. */
  public void collide() {
    collided = true;
    if (!hasRts()) {
      drawErrors();
    }
  }

  /** Its data goes on the air, where errors may hit it. */
  public void drawErrors() {
    if (mayLoseFrames) {
      queue.node().frameErrors().strike(this);
    }
  }

  /**
   * Its fate is known, and its frames take the medium until an instant.
   *
   * @param txopEndNanos the end of the TXOP that they reserve, or 0
   */
  public void transmit(long untilNanos, long txopEndNanos) {
    occupy(startNanos, untilNanos);
    if (listeners.hearFrames()) {
      AttemptFrames.of(queue, txopEndNanos, untilNanos).forEach(listeners::tell);
    }
  }

  /** Counts a span as the queue's airtime, and as the medium's busy time. */
  public void occupy(long fromNanos, long toNanos) {
    airtimeNanos += toNanos - fromNanos;
    onAirUntilNanos = toNanos;
    usage.occupy(fromNanos, toNanos);
  }

  /** Its response has come: the packets that were not lost are delivered. */
  public void succeed(long nowNanos) {
    if (packetCount == 1) {
      count();
      queue.deliver(firstPacket, nowNanos);
    } else if (isRequest()) {
      announce(Kind.REQUEST_ANSWERED, 0);
    } else {
      deliverAggregate(nowNanos);
    }
  }

  /** No response has come. */
  public void fail() {
    if (!isRequest()) {
      count();
      failures++;
      collisions += isAllLost() ? 0 : 1;
      queue.countFailure();
      for (int index = 0; index < packetCount && !(collided && hasRts()); index++) {
        queue.ring().markSent(packet(index));
      }
    }
    announce(Kind.FAILED, queue.failures());
  }

  /** Whether anybody listens to its events. */
  public boolean isHeard() {
    return listeners.hearEvents();
  }

  /** Tells the listeners of an event that concerns it as a whole. */
  public void announce(Kind kind, long value) {
    if (listeners.hearEvents()) {
      listeners.tell(QueueEvents.ofAttempt(queue, kind, value));
    }
  }

  public TransmitQueue queue() {
    return queue;
  }

  public boolean hasCollided() {
    return collided;
  }

  /** Whether errors took all its packets, so that no response comes. */
  public boolean isAllLost() {
    return lostCount > 0 && lostCount == packetCount;
  }

  public long startNanos() {
    return startNanos;
  }

  /** The end of the frame that can collide: the RTS, or else the data or the request. */
  public long firstFrameEndNanos() {
    return startNanos + firstFrameEnd;
  }

  public long dataStartNanos() {
    return startNanos + dataStart;
  }

  public long dataEndNanos() {
    return startNanos + dataEnd;
  }

  /** Where its ACK or block ack ends, or would have. */
  public long responseEndNanos() {
    return startNanos + responseEnd;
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
    return startNanos + (collided ? firstFrameEnd : isAllLost() ? dataEnd : responseEnd);
  }

  void markLost(int index) {
    lost[index] = true;
    lostCount++;
  }

  boolean isLost(int index) {
    return lost[index];
  }

  int lostCount() {
    return lostCount;
  }

  /** The sums of all attempts until now, with the queue's service time. */
  Totals totals(long nowNanos, double serviceNanos) {
    long airtime = airtimeNanos - Math.max(0, onAirUntilNanos - nowNanos);
    return new Totals(
        0,
        0,
        0,
        0,
        failures,
        0,
        0,
        serviceNanos,
        0,
        attempts,
        collisions,
        0,
        0,
        (double) airtime,
        sentPackets,
        bufferBound);
  }

  private void deliverAggregate(long nowNanos) {
    count();
    for (int index = 0; index < packetCount; index++) {
      if (lost[index]) {
        queue.ring().markSent(packet(index));
      } else {
        queue.deliver(packet(index), nowNanos);
      }
    }
    if (lostCount > 0) {
      announce(Kind.FAILED, 0);
    }
  }

  private void count() {
    attempts++;
    sentPackets += packetCount;
  }
}
