package sdar.mac;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import sdar.cell.Attempt;
import sdar.cell.Node;
import sdar.queue.BlockAckRequests;
import sdar.queue.Recipient;
import sdar.queue.TransmitQueue;
import sdar.scenario.Backoff;
import sdar.scenario.Scenario;

/** One queue as the MAC sees it: its state, its window and counter, its TXOP and its retries. */
final class Contender implements Serializable {
  final TransmitQueue queue;
  final int number;
  final Attempt attempt;
  final ContentionWindow window;
  final RetryRule retries;
  final BlockAckRequests requests;
  final boolean hasBlockAck;
  final long txopNanos;

  /** What its node knows of the medium. */
  final MediumView view;

  /** Runs its counter, and keeps the next three fields. */
  final BackoffClock clock;

  /**
   * Its counter runs out when this many slots have been counted: by its clock, or if apart, by it.
   */
  long deadlineSlots;

  /** Whether it counts from an instant of its own, {@link #originNanos}. */
  boolean apart;

  long originNanos;

  /**
   * Whether it skipped the backoff, and so must draw if the medium turns busy before it sends. Set
   * before its counter, it makes the clock keep it apart.
   */
  boolean drawsIfBusy;

  /** Under EDCA, when an arrival last gave it something to send. */
  long wokenNanos;

  /** The end of the TXOP that it holds, or 0 if its limit allows just one exchange. */
  long txopEndNanos;

  /** Whether its attempt is the first of its TXOP, so that a timeout would end that. */
  boolean opensTxop;

  PacketExpiry.Watch watch = PacketExpiry.Watch.NEEDLESS;

  /** The recipients that have answered in its TXOP, and so need no further RTS. */
  final List<Recipient> protectedRecipients;

  private QueueState state = QueueState.IDLE;

  Contender(Node node, TransmitQueue queue, BackoffClock clock, MediumView view) {
    Scenario scenario = node.channel().scenario();
    this.queue = queue;
    this.clock = clock;
    this.view = view;
    number = queue.number();
    attempt = node.attemptOf(queue);
    window = new ContentionWindow(node, queue);
    hasBlockAck = scenario.mac().hasBlockAck();
    txopNanos = queue.profile().txopNanos();
    requests = new BlockAckRequests();
    retries = RetryRule.of(scenario, attempt, window, requests);
    protectedRecipients = new ArrayList<>(0);
  }

  QueueState state() {
    return state;
  }

  void become(QueueState next) {
    assert state.mayBecome(next) : forbiddenMove(next);
    state = next;
  }

  private String forbiddenMove(QueueState next) {
    return "queue " + number + " cannot go from " + state + " to " + next;
  }

  /** The first frame of its planned attempt starts. */
  void begin(long nowNanos) {
    become(QueueState.STARTING);
    attempt.begin(nowNanos);
  }

  boolean contends() {
    return state == QueueState.CONTENDING;
  }

  /** Whether it has a packet, or a block ack request that is due. */
  boolean hasWork() {
    return !queue.isEmpty() || hasDueRequest();
  }

  boolean hasDueRequest() {
    return hasBlockAck && requests.firstDue() != null;
  }

  /** A recipient that may be waiting for a packet must be told that it will not come. */
  void requestAfterGivingUp(long packet) {
    if (hasBlockAck && queue.ring().wasSent(packet)) {
      requests.add(queue.flowOf(packet).recipient());
    }
  }

  /** Discards the packets of the last attempt that have had their {@code block_ack_attempts}. */
  void discardSpentPackets() {
    int limit = queue.profile().blockAckAttempts();
    for (int i = 0; limit != Backoff.UNLIMITED && i < attempt.packetCount(); i++) {
      long packet = attempt.packet(i);
      if (queue.ring().holds(packet) && queue.ring().transmissions(packet) >= limit) {
        requestAfterGivingUp(packet);
        queue.discard(packet);
      }
    }
  }
}
