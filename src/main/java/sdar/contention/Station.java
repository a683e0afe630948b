package sdar.contention;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.cell.Node;
import sdar.scenario.Backoff;
import sdar.scenario.NodeTable;

/** A node's state under DCF. {@link Countdown} keeps its counter, and {@link Dcf} the rest. */
final class Station implements Serializable {
  final Node node;

  /**
   * Its counter runs out when this many slots have been counted: by the cell, or if apart, by it.
   */
  long deadlineSlots;

  /** Whether it counts from an instant of its own, {@link #originNanos}. */
  boolean apart;

  long originNanos;

  /** Whether it skipped the backoff, and so must draw if the medium turns busy before it sends. */
  boolean drawsIfBusy;

  /** Whether it has begun an attempt, at {@link #sentNanos}, and does not yet know the outcome. */
  boolean sending;

  long sentNanos;

  private final Backoff backoff;
  private final @Nullable NodeTable dictated;
  private int dictatedUsed;

  Station(Node node) {
    this.node = node;
    this.backoff = node.channel().scenario().backoff();
    this.dictated = node.channel().scenario().backoffs().orElse(null);
  }

  /** A new counter: the next dictated one, or a random one from the present window. */
  int draw() {
    int counter =
        dictated != null && dictatedUsed < dictated.count(node.id())
            ? (int) dictated.value(node.id(), dictatedUsed++)
            : node.backoffStream().below(backoff.choices(node.failures()));
    node.channel().announceBackoff(node, counter);
    return counter;
  }
}
