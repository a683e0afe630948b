package sdar.cell;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import sdar.scenario.NodeTable;

/** Decides which of a node's data frames are lost: those that a table lists, or else by chance. */
final class FrameErrors implements Serializable {
  private final Node node;
  private final @Nullable NodeTable table;
  private long framesSent;
  private int nextRow;

  FrameErrors(Node node) {
    this.node = node;
    this.table = node.channel().scenario().errors().orElse(null);
  }

  /** Marks the lost packets of an attempt whose data frame goes on the air. */
  void strike(Attempt attempt) {
    double chance = attempt.recipient().frameError();
    if (table == null && attempt.hasCollided()) {
      return;
    }
    boolean lost = false;
    for (int index = 0; index < attempt.packetCount(); index++) {
      // An A-MSDU is lost whole.
      if (!attempt.queue().ring().isJoined(attempt.packet(index))) {
        lost = table == null ? node.frameStream().uniform() < chance : listsNextFrame(table);
      }
      if (lost && !attempt.hasCollided()) {
        attempt.markLost(index);
      }
    }
  }

  private boolean listsNextFrame(NodeTable errors) {
    framesSent++;
    boolean listed = false;
    while (nextRow < errors.count(node.id()) && errors.value(node.id(), nextRow) <= framesSent) {
      listed = errors.value(node.id(), nextRow++) == framesSent;
    }
    return listed;
  }
}
