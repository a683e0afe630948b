package sdar.debug.rewind;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sdar.cell.Cell;
import sdar.cell.CellListener;
import sdar.cell.Event;
import sdar.debug.Goal;
import sdar.debug.breakpoint.Breakpoint;
import sdar.debug.breakpoint.Breakpoint.Hit;
import sdar.scenario.Nanos;

/** The way to one goal, taken in short pieces. */
public final class MoveToGoal implements CellListener {
  /** A step that meets nothing in this long returns to where it began. */
  private static final long LONGEST_STEP_NANOS = 3600 * Nanos.PER_SECOND;

  private final RewindableRun rewindable;
  private final Goal goal;
  private final long limitNanos;
  private final long fromNanos;
  private final long fromEvents;
  private List<Breakpoint> breakpoints = List.of();
  private @Nullable Hit hit;
  private boolean met;
  private boolean inVain;

  /**
   * A move from the rewindable's present place.
   *
   * @param slotLimitNanos an instant that a step of one slot does not pass
   */
  public MoveToGoal(RewindableRun rewindable, Goal goal, long slotLimitNanos) {
    this.rewindable = rewindable;
    this.goal = goal;
    fromNanos = rewindable.nowNanos();
    fromEvents = rewindable.run().history.count();
    long limit = goal == Goal.Step.SLOT ? slotLimitNanos : fromNanos + LONGEST_STEP_NANOS;
    if (goal instanceof Goal.Play play) {
      limit = play.untilNanos();
    } else if (goal instanceof Goal.Time time) {
      limit = time.nanos();
    }
    limitNanos = Math.max(0, Math.min(limit, Cell.HORIZON_NANOS));
  }

  /** Goes one piece further, and says whether the move is over. */
  public boolean proceed(List<Breakpoint> heeded) {
    if (goal instanceof Goal.Time) {
      rewindable.jumpBefore(limitNanos);
      rewindable.playToward(limitNanos);
      return rewindable.nowNanos() == limitNanos;
    }
    if (rewindable.nowNanos() < limitNanos) {
      play(heeded);
    }
    if (met || goal == Goal.Step.SLOT) {
      return true;
    }
    if (rewindable.nowNanos() < limitNanos) {
      return false;
    }
    if (isStep()) {
      inVain = true;
      rewindable.seek(fromNanos);
    }
    return true;
  }

  private void play(List<Breakpoint> heeded) {
    breakpoints = heeded;
    rewindable.run().watcher = this;
    try {
      if (rewindable.nowNanos() == 0) {
        // No move has passed the events of time 0; they count toward the first slot.
        rewindable.run().history.since(0).forEach(this::checkBreakpoints);
      }
      if (goal == Goal.Step.SLOT || met) {
        rewindable.playSlot(goal == Goal.Step.SLOT ? limitNanos : Cell.HORIZON_NANOS);
      } else {
        rewindable.playToward(limitNanos);
        if (met && !rewindable.run().isAtBoundary()) {
          rewindable.playSlot(Cell.HORIZON_NANOS);
        }
      }
    } finally {
      rewindable.run().watcher = null;
    }
  }

  @Override
  public void on(Event event) {
    checkBreakpoints(event);
    met |= isGoal(event);
    if (met) {
      rewindable.run().cell.pause();
    }
  }

  private void checkBreakpoints(Event event) {
    ObservedRun run = rewindable.run();
    for (int i = 0; hit == null && i < breakpoints.size(); i++) {
      if (breakpoints.get(i).isMetBy(event, run.senders, run.cell.channel())) {
        hit = new Hit(breakpoints.get(i), event);
        met = true;
      }
    }
  }

  private boolean isGoal(Event event) {
    if (goal instanceof Goal.NodeEvent next) {
      return event.node() == next.node();
    }
    return (goal == Goal.Step.TRANSMISSION && event.kind() == Event.Kind.ATTEMPT)
        || (goal == Goal.Step.COLLISION && event.kind() == Event.Kind.COLLISION);
  }

  public Goal goal() {
    return goal;
  }

  public boolean isStep() {
    return goal instanceof Goal.Step || goal instanceof Goal.NodeEvent;
  }

  /** Whether it was a step that found nothing, and came back. */
  public boolean wasInVain() {
    return inVain;
  }

  public Optional<Hit> hit() {
    return Optional.ofNullable(hit);
  }

  public long fromNanos() {
    return fromNanos;
  }

  /** The run's count of events when the move began. */
  public long fromEvents() {
    return fromEvents;
  }
}
