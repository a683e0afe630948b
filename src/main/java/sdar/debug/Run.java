package sdar.debug;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sdar.cell.Cell;
import sdar.cell.CellListener;
import sdar.cell.Event;
import sdar.cell.Stride;
import sdar.scenario.Scenario;
import sdar.simulation.Replication;

/**
 * A cell with all that has been observed of it. A snapshot copies the whole, so that what was
 * observed is always that of the cell's own past.
 */
final class Run implements CellListener, Serializable {
  private static final Stride ALL_THE_WAY = Stride.ofNanos(Cell.HORIZON_NANOS);

  /** A few milliseconds of work. */
  private static final int EVENTS_PER_PIECE = 1 << 14;

  final Replication cell;
  final History history = new History();

  /** The nodes that started the latest transmission. */
  final BitSet senders = new BitSet();

  /** Whoever looks for a reason to stop. */
  transient @Nullable CellListener watcher;

  private boolean outcomeKnown;
  private int interventionsMade;

  /** A run at time 0, where its first events have happened. */
  Run(Scenario planned) {
    cell = new Replication(planned);
    cell.start();
    cell.channel().addListener(this);
    cell.runTo(0);
  }

  @Override
  public void on(Event event) {
    history.add(event);
    if (event.kind() == Event.Kind.ATTEMPT) {
      if (outcomeKnown) {
        senders.clear();
        outcomeKnown = false;
      }
      senders.set(event.node());
    } else if (event.kind() == Event.Kind.SUCCESS || event.kind() == Event.Kind.COLLISION) {
      outcomeKnown = true;
    }
    if (history.count() % EVENTS_PER_PIECE == 0) {
      cell.pause();
    }
    if (watcher != null) {
      watcher.on(event);
    }
  }

  long nowNanos() {
    return cell.nowNanos();
  }

  boolean isAtBoundary() {
    return cell.channel().nextBoundaryNanos() == nowNanos();
  }

  /** Goes a short piece of the way to an instant, or to the end of a slot if the cell is paused. */
  void advanceToward(long limitNanos, List<Intervention> script) {
    advance(ALL_THE_WAY, limitNanos, script);
  }

  /** Goes to the next slot boundary, but not past a limit. */
  void advanceSlot(long limitNanos, List<Intervention> script) {
    do {
      advance(Stride.SLOT, limitNanos, script);
    } while (!isAtBoundary() && nowNanos() < limitNanos);
  }

  /** Makes the script's interventions that are due now. */
  void intervene(List<Intervention> script) {
    while (nextInterventionNanos(script) <= nowNanos()) {
      make(script.get(interventionsMade));
    }
  }

  /** Makes the intervention that comes next in the script. If it is refused, nothing changes. */
  void make(Intervention intervention) {
    intervention.applyTo(cell.channel());
    interventionsMade++;
  }

  private void advance(Stride stride, long limitNanos, List<Intervention> script) {
    cell.advance(stride, Math.min(limitNanos, nextInterventionNanos(script)));
    intervene(script);
  }

  private long nextInterventionNanos(List<Intervention> script) {
    return interventionsMade < script.size()
        ? script.get(interventionsMade).timeNanos()
        : Long.MAX_VALUE;
  }
}
