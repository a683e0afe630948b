package sdar.analysis.edca;

import java.util.List;
import sdar.numeric.Vectors;

/**
 * A counter on its way down to the next attempt. In each round it either runs out, or others start
 * first, and it goes on from where it froze, as a bystander's.
 */
final class CounterWalk {
  /** A queue that never gets to count is let out after about a billion rounds. */
  private static final double STAYS = 1 - 1e-9;

  private final EdcaCell cell;
  private final QueueKind kind;
  private final List<RoundView> rounds;

  /** By role, a round that ends after the counter has fallen by 0, 1, … */
  private final List<MomentSeries> falls;

  /** Any number of rounds in which a bystander's counter does not move. */
  private final Moments stalls;

  /** By fate, the next attempt of a bystander with each counter; and the running sums of that. */
  private final List<MomentSeries> attempts;

  private final List<MomentSeries> attemptSums;

  /** With the round that follows each of the {@link Role#TAGGED} roles. */
  CounterWalk(EdcaCell cell, QueueKind kind, List<RoundView> rounds) {
    this.cell = cell;
    this.kind = kind;
    this.rounds = rounds;
    falls = Role.TAGGED.stream().map(this::findFalls).toList();
    Moments stall = falls(Role.BYSTANDER).get(0);
    stalls = stall.times(STAYS / Math.max(1, stall.chance())).repeated();
    attempts = Fate.ALL.stream().map(this::findAttempts).toList();
    attemptSums = attempts.stream().map(MomentSeries::runningSums).toList();
  }

  RoundView round(Role role) {
    return rounds.get(role.index());
  }

  int firstSlot(Role role) {
    return cell.firstSlot(kind, role);
  }

  /** The next attempt of a bystander, once something has left it with each counter. */
  NextAttempt after(MomentSeries frozen) {
    return new NextAttempt(fate -> frozen.dot(attempts.get(fate.index()), 0, frozen.chance.length));
  }

  /** The next attempt of a queue that draws from a window: in this round, or in a later one. */
  NextAttempt drawing(Role role, int window) {
    int first = firstSlot(role);
    int end = Math.min(first + window, cell.slots);
    return new NextAttempt(
        fate ->
            cell.slotStarts
                .dot(round(role).attempt(fate), first, end)
                .plus(falls(role).convolved(attemptSums.get(fate.index()), window - 1))
                .times(1.0 / window));
  }

  /** How long a queue waits that others never let count. */
  Moments starvation() {
    return Moments.of(Math.max(falls(Role.BYSTANDER).first[0], cell.slotSeconds) / (1 - STAYS));
  }

  /** Adds, for some draws, the counters with which the queue first becomes a bystander. */
  void addFrozen(Role role, int window, double draws, double[] frozen) {
    double[] fall = falls(role).chance;
    double fallen = 0;
    for (int by = 0; by < window; by++) {
      fallen += by < fall.length ? draws / window * fall[by] : 0;
      frozen[window - 1 - by] += fallen;
    }
  }

  /** The expected rounds as a bystander with each counter, given how often it first has each. */
  double[] roundsFrom(double[] frozen) {
    double[] fall = falls(Role.BYSTANDER).chance;
    double[] visits = frozen.clone();
    for (int counter = visits.length - 1; counter >= 0; counter--) {
      visits[counter] *= stalls.chance();
      addFalls(visits, counter, fall);
    }
    return visits;
  }

  private static void addFalls(double[] visits, int counter, double[] fall) {
    double rounds = visits[counter];
    for (int by = Math.min(fall.length - 1, counter); by > 0; by--) {
      visits[counter - by] += rounds * fall[by];
    }
  }

  private MomentSeries falls(Role role) {
    return falls.get(role.index());
  }

  /** Under EDCA a counter also falls in the slot in which others start. */
  private MomentSeries findFalls(Role role) {
    RoundView round = round(role);
    int first = firstSlot(role);
    int end = Math.max(first, round.end());
    MomentSeries series = new MomentSeries(end - first + 1);
    for (int slot = 0; slot < end; slot++) {
      series.add(
          Math.max(0, slot - first + 1), cell.slotStarts.get(slot).then(round.busy.get(slot)));
    }
    // A round that runs out of slots goes on as the next one, so that one's AIFS is taken off.
    double idle = cell.startOf(end) - cell.startOf(firstSlot(Role.BYSTANDER));
    series.add(end - first, Moments.of(idle).times(round.staysIdle()));
    return series;
  }

  /** From each counter it stalls, and then runs out or falls to a lower one, which is known. */
  private MomentSeries findAttempts(Fate fate) {
    MomentSeries now = round(Role.BYSTANDER).attempt(fate);
    MomentSeries series = new MomentSeries(kind.widestWindow());
    if (Vectors.sum(now.chance) == 0) {
      return series;
    }
    int first = firstSlot(Role.BYSTANDER);
    for (int counter = 0; counter < series.chance.length; counter++) {
      Moments runsOut =
          cell.slotStarts.dot(now, first + counter, Math.min(first + counter + 1, cell.slots));
      series.add(
          counter, stalls.then(runsOut.plus(falls(Role.BYSTANDER).convolved(series, counter))));
    }
    return series;
  }
}
