package sdar.analysis.edca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sdar.numeric.Vectors;

/**
 * Step 3: the time until a queue wins the medium, through as many failed attempts as that takes.
 */
final class BackoffWait {
  private static final double NEGLIGIBLE = 1e-8;

  private final QueueKind kind;
  private final CounterWalk walk;

  /** The wait, as one part for each number of failures. */
  final List<Moments> parts = new ArrayList<>();

  /** The rounds that pass in it. */
  final RoundCounts rounds;

  /** The expected attempts that start alone, and that no packet has joined since the wait began. */
  private double unjoinedAttempts;

  /** By counter, how often the queue first becomes a bystander with it. */
  private final double[] frozen;

  private BackoffWait(EdcaCell cell, QueueKind kind, CounterWalk walk) {
    this.kind = kind;
    this.walk = walk;
    rounds = new RoundCounts(cell.slots);
    frozen = new double[kind.widestWindow()];
  }

  /** After a success that leaves packets. See {@link QueueBehaviour#lost} for the last argument. */
  static BackoffWait ofBacklog(EdcaCell cell, QueueKind kind, CounterWalk walk, Moments lost) {
    BackoffWait wait = new BackoffWait(cell, kind, walk);
    wait.retry(wait.draw(Role.SENDER, 0, Moments.of(0)), lost);
    return wait;
  }

  /** After one that leaves none, from the next arrival. */
  static BackoffWait ofArrival(EdcaCell cell, QueueKind kind, CounterWalk walk, Moments lost) {
    BackoffWait wait = new BackoffWait(cell, kind, walk);
    EmptyQueue empty = new EmptyQueue(cell, kind, walk);
    wait.rounds.add(1, empty.rounds);
    Vectors.add(wait.frozen, 1, empty.frozen.chance, 0, kind.window(0));
    wait.retry(empty.firstAttempt, lost);
    return wait;
  }

  /** The whole wait, as a certain event. */
  Moments whole() {
    Moments sum = parts.stream().reduce(Moments.NEVER, Moments::plus);
    return sum.times(1 / sum.chance());
  }

  /** The mean of its square times its failures. */
  double failuresBySquare() {
    return IntStream.range(0, parts.size())
        .mapToDouble(failures -> failures * parts.get(failures).second())
        .sum();
  }

  double unjoinedAttempts() {
    return unjoinedAttempts;
  }

  /** Follows the attempts from the first, until one has surely got through. */
  private void retry(NextAttempt first, Moments lost) {
    // Each packet that joins the aggregate makes it less likely that errors take it whole.
    ReceiverLink worst = kind.worstLink();
    double joiningPps =
        kind.isSaturated() || worst.mostPackets() == 1 ? 0 : worst.ratePps() * (1 - worst.error());
    NextAttempt attempt = first;
    while (parts.size() < QueueKinds.MOST_ATTEMPTS && attempt.chance() > NEGLIGIBLE) {
      Moments alone = attempt.of(Fate.ALONE);
      double unjoined = alone.withoutArrival(joiningPps);
      unjoinedAttempts += unjoined;
      double share = unjoined / Math.max(alone.chance(), Double.MIN_NORMAL);
      Moments loss = lost.times(Math.min(share, 1 / (lost.chance() + 1e-12)));
      parts.add(alone.times(1 - loss.chance()));
      int failures = parts.size();
      attempt =
          draw(Role.SENDER, failures, alone.then(loss).plus(attempt.of(Fate.BEATEN)))
              .plus(draw(Role.COLLIDER, failures, attempt.of(Fate.COLLIDED)))
              .plus(draw(Role.SHORT_COLLIDER, failures, attempt.of(Fate.OUTLASTED)));
    }
    if (parts.stream().mapToDouble(Moments::chance).sum() <= NEGLIGIBLE) {
      parts.clear();
      parts.add(walk.starvation());
    }
    rounds.add(Role.BYSTANDER, walk.firstSlot(Role.BYSTANDER), walk.roundsFrom(frozen));
  }

  /** Draws a counter after something that has happened, and counts the round that follows. */
  private NextAttempt draw(Role role, int failures, Moments soFar) {
    int window = kind.window(failures);
    double[] drawn = new double[window];
    Arrays.fill(drawn, soFar.chance() / window);
    rounds.add(role, walk.firstSlot(role), drawn);
    walk.addFrozen(role, window, soFar.chance(), frozen);
    return walk.drawing(role, window).after(soFar);
  }
}
