package sdar.mac;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.cell.Channel;
import sdar.cell.Node;
import sdar.cell.RandomStream;
import sdar.queue.TransmitQueue;
import sdar.scenario.Backoff;
import sdar.scenario.NodeTable;

/** One queue's contention window, CW, and the counters that it draws from it. */
final class ContentionWindow implements Serializable {
  /** By then every window has reached its largest size. */
  private static final int LAST_STAGE = 32;

  private final Channel channel;
  private final TransmitQueue queue;
  private final Backoff backoff;

  private final int firstChoices;
  private final RandomStream random;
  private final @Nullable NodeTable dictated;
  private int dictatedRow;
  private int stage;

  private int choices;

  ContentionWindow(Node node, TransmitQueue queue) {
    this.queue = queue;
    channel = node.channel();
    backoff = queue.profile().backoff();
    random = node.backoffStream();
    dictated = channel.scenario().backoffs().orElse(null);
    firstChoices = backoff.choices(0);
    reset();
  }

  /** Makes CW 2·CW + 1, up to CWmax. */
  void widen() {
    stage = Math.min(stage + 1, LAST_STAGE);
    choices = backoff.choices(stage);
  }

  void reset() {
    stage = 0;
    choices = firstChoices;
  }

  int size() {
    return backoff.window(stage);
  }

  /** A new counter: the next dictated one, or a random one. */
  int draw() {
    int counter = dictated == null ? random.below(choices) : nextDictated(dictated);
    if (queue.isHeard()) {
      channel.announceBackoff(queue, counter, size());
    }
    return counter;
  }

  private int nextDictated(NodeTable table) {
    while (dictatedRow < table.count(queue.node())) {
      if (table.category(queue.node(), dictatedRow++) == queue.category()) {
        return (int) table.value(queue.node(), dictatedRow - 1);
      }
    }
    return random.below(choices);
  }
}
