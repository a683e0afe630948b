package sdar.analysis.edca;

import java.util.Arrays;
import java.util.function.Function;
import sdar.analysis.solving.QueueRates;
import sdar.numeric.Vectors;

/** The expected amounts in a queue's cycle, from the end of one service to the end of the next. */
final class QueueCycle {
  private final EdcaCell cell;
  private final QueueKind kind;
  private final CounterWalk walk;
  private final RoundCounts rounds;
  private final ServiceSums service = new ServiceSums();

  /** The law of the first exchange of the service, by link and then by packets less one. */
  private final double[][] first;

  private double emptySeconds;
  private Moments waits = Moments.NEVER;
  private double failuresBySquare;
  private double unjoinedAttempts;

  // Of the attempts that start alone: their first frames and packets, and those that errors take
  // whole.
  private final double[] openings;
  private double lonePackets;
  private Moments lost = Moments.NEVER;
  private double lostPackets;

  QueueCycle(EdcaCell cell, QueueKind kind, CounterWalk walk) {
    this.cell = cell;
    this.kind = kind;
    this.walk = walk;
    rounds = new RoundCounts(cell.slots);
    openings = new double[cell.openings.length];
    first =
        kind.links().stream().map(link -> new double[link.mostPackets()]).toArray(double[][]::new);
  }

  void addWait(double chance, BackoffWait wait) {
    waits = waits.plus(wait.whole().times(chance));
    failuresBySquare += chance * wait.failuresBySquare();
    unjoinedAttempts += chance * wait.unjoinedAttempts();
    rounds.add(chance, wait.rounds);
  }

  void addService(double chance, QueueService.AfterWin access) {
    service.add(chance, access.sums);
    for (int link = 0; link < first.length; link++) {
      Vectors.add(first[link], chance, access.first[link]);
    }
  }

  /** Adds what an unsaturated queue has besides, once its waits and services are in. */
  void addQueueing(QueueChain chain, double addedDelaySeconds) {
    emptySeconds = chain.left[0] / kind.ratePps();
    service.packetSeconds +=
        chain.packetSecondsOfWait(waits.first()) + service.delivered * addedDelaySeconds;
  }

  /** Its rates, and how the others then see it. */
  TaggedKind.Response response(Moments collision, int states, double nearlyFull) {
    countLoneAttempts();
    double seconds = emptySeconds + waits.first() + service.busySeconds;
    QueueBehaviour shown = behaviour(seconds);
    QueueRates rates = amounts(shown, seconds, collision).times(1 / seconds);
    return new TaggedKind.Response(
        shown, rates, waits, failuresBySquare / waits.second(), states, nearlyFull);
  }

  /**
   * The attempts that start alone: the one that is served, and those that errors took before it.
   */
  private void countLoneAttempts() {
    for (int index = 0; index < first.length; index++) {
      ReceiverLink link = kind.links().get(index);
      for (int size = 1; size <= link.mostPackets(); size++) {
        double served = first[index][size - 1];
        double tries = served / (1 - kind.endsAccess(link, size));
        openings[cell.openingOf(link.exchange(size))] += tries;
        lonePackets += tries * size;
        lostPackets += (tries - served) * size;
        lost = lost.plus(Moments.of(link.exchange(size).seconds()).times(tries - served));
      }
    }
  }

  private QueueBehaviour behaviour(double seconds) {
    QueueBehaviour shown = new QueueBehaviour(cell);
    double alone = 1 + lost.chance();
    Vectors.add(shown.opening, 1 / Vectors.sum(openings), openings);
    shown.aloneRate = alone / seconds;
    shown.busy =
        new Moments(1, service.busySeconds, service.busySquared).plus(lost).times(1 / alone);
    shown.lost = lost.times(1 / (unjoinedAttempts + 1e-12));
    Role.TAGGED.forEach(role -> rounds.writeLaw(role, shown.starts[role.index()]));
    Arrays.setAll(shown.collisionRates, partner -> met(round -> round.partners[partner]) / seconds);
    double clashes =
        met(round -> round.attempt(Fate.COLLIDED).chance)
            + met(round -> round.attempt(Fate.OUTLASTED).chance);
    shown.furtherColliders = Math.max(0, met(round -> round.starters) / (clashes + 1e-9) - 1);
    return shown;
  }

  /** Those of the service, the losses and the collisions together. */
  private QueueRates amounts(QueueBehaviour shown, double seconds, Moments collision) {
    double alone = 1 + lost.chance();
    double collisions = Vectors.sum(shown.collisionRates) * seconds;
    double longestFrame = collision.mean() - cell.afterCollisionSeconds;
    return new QueueRates(
        service.delivered,
        service.deliveredBytes,
        /* sent= */ service.sent + lostPackets + collisions * lonePackets / alone,
        /* attempts= */ service.exchanges + lost.chance() + collisions,
        /* collided= */ collisions,
        /* failed= */ service.unanswered + lost.chance() + collisions,
        /* accesses= */ alone + collisions,
        /* airtime= */ service.airtimeSeconds
            + collisions * Vectors.dot(shown.opening, cell.openings),
        /* busyShare= */ service.airtimeSeconds
            + collisions * longestFrame / (2 + shown.furtherColliders),
        /* length= */ kind.isSaturated() ? 0 : service.packetSeconds);
  }

  /** The expected sum of something over the slots in which the queue is due. */
  private double met(Function<RoundView, double[]> bySlot) {
    return rounds.sumOf(role -> bySlot.apply(walk.round(role)));
  }
}
