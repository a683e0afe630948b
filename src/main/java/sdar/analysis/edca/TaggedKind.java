package sdar.analysis.edca;

import sdar.analysis.solving.QueueRates;

/**
 * Takes one queue of a kind through steps 2 to 4. Its time passes in cycles of an empty spell
 * perhaps, a wait and a service; each rate is an amount per cycle over the cycle's mean length.
 */
final class TaggedKind {
  private final EdcaCell cell;
  private final int index;
  private final QueueKind kind;
  private final AggregateSizes sizes;
  private final QueueService service;

  /** The states that its chain has needed so far. */
  private int states;

  /**
   * What it does among the others.
   *
   * @param waits the time until it wins the medium
   * @param failuresOfLongWaits the mean failures in a wait, if each counts by its square, as it
   *     does for the delay
   * @param nearlyFull the chance that a win finds it in the top eighth of its chain
   */
  record Response(
      QueueBehaviour behaviour,
      QueueRates rates,
      Moments waits,
      double failuresOfLongWaits,
      int states,
      double nearlyFull) {}

  TaggedKind(EdcaCell cell, int index) {
    this(cell, index, cell.kinds.get(index), new AggregateSizes(cell.kinds.get(index)));
  }

  private TaggedKind(EdcaCell cell, int index, QueueKind kind, AggregateSizes sizes) {
    this.cell = cell;
    this.index = index;
    this.kind = kind;
    this.sizes = sizes;
    service = new QueueService(cell, kind, sizes);
  }

  /** The same, with its arrival rates multiplied. */
  TaggedKind atLoad(double factor) {
    if (kind.isSaturated()) {
      return this;
    }
    TaggedKind other = new TaggedKind(cell, index, kind.atLoad(factor), sizes);
    other.states = states;
    return other;
  }

  Response respond(ContentionRounds others, QueueBehaviour own) {
    cell.work.spend(cell.workOfBackoff(kind));
    Moments collision = others.frames.of(index);
    CounterWalk walk = new CounterWalk(cell, kind, others.seenBy(index, kind.ratePps()));
    BackoffWait backlogged = BackoffWait.ofBacklog(cell, kind, walk, own.lost);
    QueueCycle cycle = new QueueCycle(cell, kind, walk);
    if (kind.isSaturated()) {
      cycle.addWait(1, backlogged);
      cycle.addService(1, service.at(QueueService.SATURATED_LENGTH));
      return cycle.response(collision, 1, 0);
    }
    BackoffWait arriving = BackoffWait.ofArrival(cell, kind, walk, own.lost);
    QueueChain chain =
        QueueChain.solve(
            cell.precision,
            kind.ratePps(),
            kind.places(),
            states,
            length -> service.at(length).left,
            backlogged.parts,
            arriving.parts);
    states = chain.states();
    cell.work.spend(chain.work());
    cycle.addWait(1 - chain.left[0], backlogged);
    cycle.addWait(chain.left[0], arriving);
    for (int length = 1; length < states; length++) {
      cycle.addService(chain.atWin[length], service.at(length));
    }
    cycle.addQueueing(chain, service.spreadSeconds());
    return cycle.response(collision, states, chain.chanceNearTheTop());
  }
}
