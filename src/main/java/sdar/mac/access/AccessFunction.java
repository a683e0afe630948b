package sdar.mac.access;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.cell.RandomStream;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.Backoff;
import sdar.scenario.NodeTable;

/** One queue's contention window and backoff counter. Its {@link BackoffClock} runs the counter. */
public final class AccessFunction implements Serializable {
  /** By then every window has reached its largest size. */
  private static final int LAST_STAGE = 32;

  final TransmitQueue queue;
  final int number;
  final BackoffClock clock;
  final MediumView view;

  /**
   * Its counter runs out when this many slots have been counted: by its clock, or if apart, by it.
   */
  long deadlineSlots;

  /** Whether it counts from an instant of its own, {@link #originNanos}. */
  boolean apart;

  long originNanos;

  /** Whether it has something to send when its counter runs out. */
  boolean contends;

  /** Under EDCA, whether it has ever had something to send. */
  boolean inUse;

  /** Whether another queue of its node has too, so that they can collide internally. */
  boolean hasRivals;

  /** When an arrival last gave it something to send. */
  long wokenNanos;

  /** Whether it skipped the backoff, and so must draw if the medium turns busy before it sends. */
  boolean drawsIfBusy;

  /** Whether it has won the medium and not yet released it. Meanwhile it has no counter. */
  boolean holdsMedium;

  private final Backoff backoff;
  private final int firstChoices;
  private final RandomStream random;
  private final @Nullable NodeTable dictated;
  private int dictatedRow;
  private int stage;
  private int choices;

  AccessFunction(TransmitQueue queue, BackoffClock clock, MediumView view) {
    this.queue = queue;
    this.number = queue.number();
    this.clock = clock;
    this.view = view;
    backoff = queue.profile().backoff();
    random = queue.node().backoffStream();
    dictated = queue.node().channel().scenario().backoffs().orElse(null);
    firstChoices = backoff.choices(0);
    choices = firstChoices;
  }

  public TransmitQueue queue() {
    return queue;
  }

  /** That of its queue. */
  public int number() {
    return number;
  }

  public boolean holdsMedium() {
    return holdsMedium;
  }

  /** Makes CW 2·CW + 1, up to CWmax. */
  public void widenWindow() {
    stage = Math.min(stage + 1, LAST_STAGE);
    choices = backoff.choices(stage);
  }

  public void resetWindow() {
    stage = 0;
    choices = firstChoices;
  }

  int window() {
    return backoff.window(stage);
  }

  /** A new counter: the next dictated one, or a random one from the present window. */
  int draw() {
    int counter = dictated == null ? random.below(choices) : nextDictated(dictated);
    if (queue.isHeard()) {
      queue.announceBackoff(counter, window());
    }
    return counter;
  }

  private int nextDictated(NodeTable table) {
    int node = queue.node().id();
    while (dictatedRow < table.count(node)) {
      if (table.category(node, dictatedRow++) == queue.category()) {
        return (int) table.value(node, dictatedRow - 1);
      }
    }
    return random.below(choices);
  }
}
