package sdar.debug.rewind;

import java.util.ArrayList;
import java.util.List;
import sdar.debug.Intervention;
import sdar.scenario.ChannelSlots;
import sdar.scenario.Scenario;

/** One trajectory, fixed by a scenario and a script of interventions, and a place on it. */
public final class RewindableRun {
  private static final int MOST_SLOTS_SEARCHED_FIRST = 4096;

  private final Scenario scenario;
  private final List<Intervention> script;
  private final SnapshotStore snapshots = new SnapshotStore();
  private ObservedRun run;

  /** At time 0. The interventions must be in time order. */
  public RewindableRun(Scenario planned, List<Intervention> interventions) {
    scenario = planned;
    script = new ArrayList<>(interventions);
    run = fromStart();
  }

  /** The run at the present place. Going back, or far ahead, replaces it. */
  public ObservedRun run() {
    return run;
  }

  public long nowNanos() {
    return run.nowNanos();
  }

  public List<Intervention> script() {
    return List.copyOf(script);
  }

  /** Goes a short piece of the way to a later instant, leaving no event out. */
  void playToward(long limitNanos) {
    run.advanceToward(limitNanos, script);
    snapshots.offer(run);
  }

  void playSlot(long limitNanos) {
    run.advanceSlot(limitNanos, script);
    snapshots.offer(run);
  }

  /** Jumps to the nearest known place from which an instant can be played to. */
  void jumpBefore(long nanos) {
    if (nanos < nowNanos() || snapshots.latestNanos(nanos) > nowNanos()) {
      restore(nanos);
    }
  }

  public void seek(long nanos) {
    jumpBefore(nanos);
    while (nowNanos() < nanos) {
      playToward(nanos);
    }
  }

  /** Goes to the last slot boundary before now, or stays at time 0. */
  public void seekPreviousBoundary() {
    long end = nowNanos();
    ChannelSlots slots = scenario.simulatedSlots();
    long reach =
        Math.min(
            2 * (slots.successNanos() + slots.collisionNanos()),
            MOST_SLOTS_SEARCHED_FIRST * slots.idleNanos());
    long found = -1;
    for (; found < 0; reach *= 32) {
      seek(Math.max(0, end - reach));
      found = nowNanos() == 0 ? 0 : -1;
      while (nowNanos() < end) {
        playSlot(end);
        found = nowNanos() < end ? nowNanos() : found;
      }
    }
    seek(found);
  }

  /** Makes an intervention now, and gives the later ones, which it replaces. */
  public List<Intervention> intervene(Intervention intervention) {
    run.make(intervention);
    List<Intervention> later = script.stream().filter(i -> i.timeNanos() > nowNanos()).toList();
    script.subList(script.size() - later.size(), script.size()).clear();
    script.add(intervention);
    snapshots.forgetFrom(nowNanos());
    return later;
  }

  /** Takes back the script's last intervention, and comes to now without it. */
  public void undoIntervention() {
    long now = nowNanos();
    long then = script.remove(script.size() - 1).timeNanos();
    snapshots.forgetFrom(then);
    if (then <= now) {
      restore(now);
      seek(now);
    }
  }

  private void restore(long nanos) {
    run = snapshots.restore(nanos).orElseGet(this::fromStart);
  }

  private ObservedRun fromStart() {
    ObservedRun fresh = new ObservedRun(scenario);
    fresh.intervene(script);
    return fresh;
  }
}
