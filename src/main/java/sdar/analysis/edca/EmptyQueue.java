package sdar.analysis.edca;

import java.util.Arrays;
import sdar.numeric.Vectors;

/** A queue from the success that empties it, through its next arrival, to that packet's attempt. */
final class EmptyQueue {
  private final EdcaCell cell;
  private final CounterWalk walk;
  private final double ratePps;
  private final int window;

  /** By slot, the chance that no packet has come in this round by its start. */
  private final double[] stillEmpty;

  /** By slot: one has come by then, and the time since. */
  private final MomentSeries arrived;

  /** By counter: the packet comes in a round that others end, and the time from it to that end. */
  final MomentSeries frozen;

  /** The rounds that the queue begins empty. */
  final RoundCounts rounds;

  /** The packet's first attempt, timed from its arrival. */
  final NextAttempt firstAttempt;

  EmptyQueue(EdcaCell cell, QueueKind kind, CounterWalk walk) {
    this.cell = cell;
    this.walk = walk;
    ratePps = kind.ratePps();
    window = kind.window(0);
    stillEmpty = new double[cell.slots];
    arrived = new MomentSeries(cell.slots);
    for (int slot = 0; slot < cell.slots; slot++) {
      double seconds = Math.max(0, cell.startOf(slot));
      stillEmpty[slot] = StrictMath.exp(-ratePps * seconds);
      arrived.add(slot, Moments.of(seconds).sinceArrival(ratePps, stillEmpty[slot]));
    }
    frozen = new MomentSeries(window);
    rounds = new RoundCounts(cell.slots);
    // It draws and counts down though it is empty.
    double[] drawn = new double[window];
    Arrays.fill(drawn, 1.0 / window);
    double[] bystanding = emptyRoundsAfter(drawn);
    addFrozen(Role.SENDER, drawn);
    addFrozen(Role.BYSTANDER, bystanding);
    firstAttempt =
        attemptInTheRound(Role.SENDER, drawn)
            .plus(attemptInTheRound(Role.BYSTANDER, bystanding))
            .plus(walk.after(frozen));
  }

  /** The expected rounds that it begins as an empty bystander, by counter. */
  private double[] emptyRoundsAfter(double[] drawn) {
    double[] visits = new double[window];
    double[] falls = fallsWithoutArrival(Role.SENDER);
    for (int counter = 0; counter < window; counter++) {
      for (int by = 0; by < window; by++) {
        visits[Math.max(0, counter - by)] += drawn[counter] * falls[by];
      }
    }
    falls = fallsWithoutArrival(Role.BYSTANDER);
    for (int counter = window - 1; counter > 0; counter--) {
      visits[counter] /= Math.max(1e-15, 1 - falls[0]);
      for (int by = 1; by < window; by++) {
        visits[Math.max(0, counter - by)] += visits[counter] * falls[by];
      }
    }
    visits[0] /= Math.max(1e-15, 1 - Vectors.sum(falls));
    return visits;
  }

  /** The chance that a round passes with no arrival, by how far it lets a counter fall. */
  private double[] fallsWithoutArrival(Role role) {
    RoundView round = walk.round(role);
    int first = walk.firstSlot(role);
    double[] falls = new double[window];
    for (int slot = 0; slot < cell.slots; slot++) {
      falls[Math.max(0, Math.min(slot - first + 1, window - 1))] +=
          stillEmpty[slot] * round.busyWithoutArrival[slot];
    }
    falls[window - 1] += stillEmpty[cell.slots - 1] * round.staysIdle();
    return falls;
  }

  /**
   * The packet comes in one of some rounds, which are given by counter, and is due in that round:
   * where the counter runs out, or in the next slot if it already has.
   */
  private NextAttempt attemptInTheRound(Role role, double[] begun) {
    Moments inOneSlot =
        Moments.of(cell.slotSeconds)
            .sinceArrival(ratePps, StrictMath.exp(-ratePps * cell.slotSeconds));
    int first = walk.firstSlot(role);
    double[] ranOut = Vectors.runningSums(begun);
    double[] waiting = new double[cell.slots];
    for (int slot = first + 1; slot < cell.slots; slot++) {
      waiting[slot] = ranOut[Math.min(slot - first, window) - 1] * stillEmpty[slot - 1];
    }
    MomentSeries due = new MomentSeries(cell.slots);
    due.add(inOneSlot, waiting);
    for (int counter = 0; counter < window; counter++) {
      due.add(first + counter, arrived.get(first + counter).times(begun[counter]));
    }
    rounds.addEmpty(role, ranOut[window - 1], due.chance);
    return new NextAttempt(fate -> due.dot(walk.round(role).attempt(fate), 0, cell.slots));
  }

  /** It comes in such a round, but others start before it is due. */
  private void addFrozen(Role role, double[] begun) {
    RoundView round = walk.round(role);
    int first = walk.firstSlot(role);
    double[] ranOut = Vectors.runningSums(begun);
    Moments drawsAnew = Moments.NEVER;
    for (int slot = round.end() - 1; slot >= 0; slot--) {
      int fall = Math.max(0, slot - first + 1);
      Moments busy = round.busy.get(slot);
      Moments during =
          busy.sinceArrival(ratePps, round.busyWithoutArrival[slot]).times(stillEmpty[slot]);
      // A packet that finds them sending, and the counter at 0, draws.
      drawsAnew = drawsAnew.plus(during.times(ranOut[Math.min(fall, window - 1)]));
      for (int counter = fall; counter < window; counter++) {
        Moments before = arrived.get(slot).then(busy);
        frozen.add(
            counter - fall, (counter > fall ? before.plus(during) : before).times(begun[counter]));
      }
    }
    for (int counter = 0; counter < window; counter++) {
      frozen.add(counter, drawsAnew.times(1.0 / window));
    }
  }
}
