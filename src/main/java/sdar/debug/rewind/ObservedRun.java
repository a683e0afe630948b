package sdar.debug.rewind;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sdar.cell.Cell;
import sdar.cell.CellListener;
import sdar.cell.Event;
import sdar.cell.Stride;
import sdar.debug.Intervention;
import sdar.debug.history.EventHistory;
import sdar.debug.history.LatestSenders;
import sdar.debug.statistics.LiveStatistics;
import sdar.debug.timeline.Timeline;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.Replication;

/**
 * A cell with all that has been observed of it. A snapshot copies the whole, so that what was
 * observed is always that of the cell's own past.
 */
public final class ObservedRun implements CellListener, Serializable {
  private static final Stride ALL_THE_WAY = Stride.ofNanos(Cell.HORIZON_NANOS);

  /** A few milliseconds of work. */
  private static final int EVENTS_PER_PIECE = 1 << 14;

  public final Replication cell;
  public final EventHistory history = new EventHistory();
  final LatestSenders senders = new LatestSenders();
  public final LiveStatistics statistics;

  /** Whoever looks for a reason to stop. */
  transient @Nullable CellListener watcher;

  private final boolean dcf;
  private int interventionsMade;

  /** A run at time 0, where its first events have happened. */
  ObservedRun(Scenario planned) {
    cell = new Replication(planned);
    cell.start();
    dcf = Timeline.isDcf(planned);
    statistics = new LiveStatistics(cell);
    cell.channel().addListener(this);
    cell.runTo(0);
  }

  @Override
  public void on(Event event) {
    history.add(event);
    senders.on(event);
    statistics.add(event);
    if (dcf && mayCountAlone(event)) {
      long number = history.count() - 1;
      // The controller has yet to act on this event.
      cell.at(event.timeNanos(), () -> noteCountdown(number, event.node()));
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

  public boolean isAtBoundary() {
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

  /** Whether a node may now count from an instant of its own, which no event tells. */
  private static boolean mayCountAlone(Event event) {
    return event.kind() == Event.Kind.FAILED
        || (event.kind() == Event.Kind.ARRIVAL && event.queueLength() == 1);
  }

  private void noteCountdown(long eventNumber, int node) {
    Map<String, Object> properties = cell.channel().node(node).state().properties();
    if (properties.get("counts_from_s") instanceof Double from
        && properties.get("counter") instanceof Integer counter) {
      history.setCountdown(eventNumber, Nanos.ofSeconds(from), counter);
    }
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
