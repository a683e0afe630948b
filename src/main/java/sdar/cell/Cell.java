package sdar.cell;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sim.engine.Schedule;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * One Wi-Fi cell as a MASON model, whose schedule counts nanoseconds.
 *
 * <p>An event on MASON's schedule costs more than a whole packet, so one step covers a {@link
 * Stride}, in which the channel steps its nodes itself. A stride stops at the next event of any
 * other agent on the schedule, so such an agent finds the cell at exactly its own time. Between
 * steps, the schedule's time is the start of the last stride and {@link #nowNanos} its end.
 */
public class Cell extends SimState {
  /** The end of simulated time, past the longest warm-up and run together. Not API. */
  public static final long HORIZON_NANOS = 3 * Nanos.ofSeconds(Settings.MAX_SECONDS_EACH);

  private static final Stride ALL_THE_WAY = Stride.ofNanos(HORIZON_NANOS);

  /** Something to do at an exact instant. */
  @FunctionalInterface
  public interface Action extends Serializable {
    /** Called once, at that instant. */
    void run();
  }

  private final int replication;
  private final Assembly assembly;
  private final TreeMap<Long, List<Action>> actions = new TreeMap<>();
  private Channel channel;
  private boolean used;
  private Stride stride = Stride.TRANSMISSION;
  private long limitNanos = HORIZON_NANOS;
  private boolean pausing;
  private boolean paused;

  /**
   * A cell that is ready for {@link #start}. Not API.
   *
   * @param replication which of the seed's independent runs this is, from 0
   */
  public Cell(Scenario scenario, int replication, Assembly assembly) {
    super(scenario.get(Settings.SEED), new OpenSchedule());
    this.replication = replication;
    this.assembly = assembly;
    this.channel = new Channel(scenario, replication, assembly);
  }

  /** Puts the cell at time 0. Starting again gives a new channel, with no listeners or actions. */
  @Override
  public void start() {
    super.start();
    if (used) {
      channel = new Channel(channel.scenario(), replication, assembly);
      actions.clear();
      pausing = false;
    }
    used = true;
    new Mover().scheduleAtPresent();
  }

  /** Its nodes and listeners. Starting again replaces it. */
  public final Channel channel() {
    return channel;
  }

  /** The cell's clock, which between steps is ahead of the schedule's. */
  public final long nowNanos() {
    return channel.nowNanos();
  }

  /** Sets how far each plain step of the schedule goes. At first, one transmission. */
  public final void setStride(Stride stride) {
    this.stride = stride;
  }

  /**
   * Makes one MASON step, of this stride but not past a limit.
   *
   * @return false if {@link #pause} ended it, or the schedule has ended
   */
  public final boolean advance(Stride thisStride, long thisLimitNanos) {
    if (!used) {
      throw new IllegalStateException("call start() first");
    }
    Stride usual = stride;
    stride = thisStride;
    limitNanos = Math.min(thisLimitNanos, HORIZON_NANOS);
    paused = false;
    try {
      return schedule.step(this) && !paused;
    } finally {
      stride = usual;
      limitNanos = HORIZON_NANOS;
    }
  }

  /**
   * Steps until the clock stands at an instant.
   *
   * @return false if {@link #pause} stopped it, or the schedule has ended
   */
  public final boolean runTo(long instantNanos) {
    boolean goingOn;
    do {
      goingOn = advance(ALL_THE_WAY, instantNanos);
    } while (goingOn && nowNanos() < instantNanos);
    return goingOn;
  }

  /** For a listener: ends the stride, and {@link #runTo}, when the present channel slot ends. */
  public final void pause() {
    pausing = true;
  }

  /** Has an action run when the clock stands at an instant. It does not end a stride. */
  public final void at(long instantNanos, Action action) {
    if (instantNanos < nowNanos()) {
      throw new IllegalArgumentException("the instant has passed");
    }
    actions.computeIfAbsent(instantNanos, instant -> new ArrayList<>()).add(action);
  }

  /** The agent that takes the channel through a stride, after the other agents of its instant. */
  private final class Mover implements Steppable {
    @Override
    public void step(SimState state) {
      moveTo(nowNanos());
      long end =
          stride instanceof Stride.Span span && span.nanos() < limitNanos - nowNanos()
              ? nowNanos() + span.nanos()
              : limitNanos;
      long attemptsBefore = channel.attempts();
      boolean lastSlot = stride.equals(Stride.SLOT) || pausing;
      while (nowNanos() < Math.min(end, nextAgentNanos())) {
        moveTo(Math.min(Math.min(end, nextAgentNanos()), nextStopNanos(lastSlot)));
        lastSlot |=
            pausing || (stride.equals(Stride.TRANSMISSION) && channel.attempts() > attemptsBefore);
        if (lastSlot && channel.nextBoundaryNanos() == nowNanos()) {
          paused = pausing;
          pausing = false;
          break;
        }
      }
      if (nowNanos() < HORIZON_NANOS) {
        scheduleAtPresent();
      }
    }

    void scheduleAtPresent() {
      schedule.scheduleOnce(
          Math.max((double) nowNanos(), schedule.getTime()), Integer.MAX_VALUE, this);
    }

    /** How far the channel can go before anything could end the stride, or an action is due. */
    private long nextStopNanos(boolean lastSlot) {
      long stop = actions.isEmpty() ? Nanos.NEVER : actions.firstKey();
      if (channel.hasListeners() || !(stride instanceof Stride.Span) || lastSlot) {
        stop = Math.min(stop, channel.nextEventNanos());
      }
      if (lastSlot) {
        stop = Math.min(stop, channel.nextBoundaryNanos());
      }
      return Math.max(stop, nowNanos() + 1);
    }

    private long nextAgentNanos() {
      return ((OpenSchedule) schedule).nextEventNanos();
    }

    private void moveTo(long instantNanos) {
      channel.advanceTo(instantNanos);
      while (!actions.isEmpty() && actions.firstKey() <= instantNanos) {
        Map.Entry<Long, List<Action>> due = actions.pollFirstEntry();
        due.getValue().forEach(Action::run);
      }
    }
  }

  /** A schedule that shows when its next event is. */
  private static final class OpenSchedule extends Schedule {
    long nextEventNanos() {
      return queue.isEmpty() ? Nanos.NEVER : (long) Math.ceil(((Key) queue.getMinKey()).getTime());
    }
  }
}
