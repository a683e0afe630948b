package sdar.debug.history;

import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;
import sdar.cell.CellListener;
import sdar.cell.Event;

/** The nodes that started the latest transmission, which a collision's event does not name. */
public final class LatestSenders implements CellListener, Serializable {
  private final BitSet nodes = new BitSet();
  private boolean outcomeKnown;

  @Override
  public void on(Event event) {
    if (event.kind() == Event.Kind.ATTEMPT) {
      if (outcomeKnown) {
        nodes.clear();
        outcomeKnown = false;
      }
      nodes.set(event.node());
    } else if (isOutcome(event)) {
      outcomeKnown = true;
    }
  }

  /** Whether an event tells how a transmission goes, and when the others resume. */
  public static boolean isOutcome(Event event) {
    return event.kind() == Event.Kind.SUCCESS || event.kind() == Event.Kind.COLLISION;
  }

  public boolean contains(int node) {
    return nodes.get(node);
  }

  public IntStream stream() {
    return nodes.stream();
  }
}
