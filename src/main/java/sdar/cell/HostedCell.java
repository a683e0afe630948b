package sdar.cell;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sim.engine.Schedule;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * A cell on the schedule of another MASON model, beside that model's agents; {@code
 * Simulation.host} makes one. Each of its events is a step of that schedule, so a listener is
 * called at the schedule's own time, and may offer packets or schedule agents. It is part of the
 * host's checkpoints, and for one seed it has the trajectory of a {@link Cell}.
 */
public final class HostedCell implements Serializable {
  private final Channel channel;
  private final Schedule schedule;
  private final double nanosPerTick;
  private final double originTicks;

  /** The instants at which it is on the schedule, since MASON cannot take an event back. */
  private final Set<Long> steps = new HashSet<>();

  /**
   * Starts a cell at the schedule's present time; call it in or after the host's {@code start()}.
   * Not API.
   *
   * @param secondsPerTick the seconds that one unit of the schedule's time stands for
   */
  public HostedCell(
      Scenario scenario, Assembly assembly, Schedule schedule, double secondsPerTick) {
    if (!(secondsPerTick > 0 && Double.isFinite(secondsPerTick))) {
      throw new IllegalArgumentException("a tick must last a positive number of seconds");
    }
    this.channel = new Channel(scenario, 0, assembly);
    this.schedule = schedule;
    this.nanosPerTick = secondsPerTick * Nanos.PER_SECOND;
    this.originTicks = Math.max(Schedule.EPOCH, schedule.getTime());
    channel.setDriver(new HostDriver());
    planStep(0);
  }

  /** Its nodes and listeners. Its clock may lag the schedule's while nothing happens. */
  public Channel channel() {
    return channel;
  }

  /** The node with a number, from 0. */
  public Node node(int id) {
    return channel.node(id);
  }

  private void planStep(long instantNanos) {
    if (instantNanos < Cell.HORIZON_NANOS && steps.add(instantNanos)) {
      double ticks = originTicks + (double) instantNanos / nanosPerTick;
      schedule.scheduleOnce(
          Math.max(ticks, schedule.getTime()), Integer.MAX_VALUE, new Step(instantNanos));
    }
  }

  private final class Step implements Steppable {
    private final long instantNanos;

    Step(long instantNanos) {
      this.instantNanos = instantNanos;
    }

    @Override
    public void step(SimState state) {
      steps.remove(instantNanos);
      channel.advanceTo(Math.max(instantNanos, channel.nowNanos()), true);
      planStep(channel.nextEventNanos());
    }
  }

  private final class HostDriver implements Driver {
    @Override
    public long presentNanos(long channelNanos) {
      long hostNanos = Math.round((schedule.getTime() - originTicks) * nanosPerTick);
      return Math.max(channelNanos, Math.min(hostNanos, Cell.HORIZON_NANOS));
    }

    @Override
    public void changed() {
      planStep(channel.nextEventNanos());
    }
  }
}
