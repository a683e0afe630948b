package sdar.analysis.backlog;

import java.util.List;

/**
 * How the channel serves alike nodes, given how many are non-empty and how long their queues are.
 */
public interface SlotModel {
  /**
   * One way in which a channel slot can go.
   *
   * @param heldSeconds until its packets leave their queues
   * @param afterSeconds from then until its end
   * @param departures the packets that leave, delivered or discarded
   * @param emptied how many of them were the only one in their queue
   */
  record SlotOutcome(
      double chance, double heldSeconds, double afterSeconds, int departures, int emptied) {
    double seconds() {
      return heldSeconds + afterSeconds;
    }
  }

  /** All the outcomes of a slot, and the mean numbers of some events in it. */
  record SlotDistribution(
      List<SlotOutcome> outcomes,
      double attempts,
      double collided,
      double lostFrames,
      double discards) {}

  /**
   * The weight of each queue length from 1 to {@code places}, at index 1 and up, when some number
   * of nodes are non-empty. Their lengths are taken as independent draws from it, given their sum.
   */
  double[] lengthWeights(int busy, int places);

  /** A slot's odds, when each non-empty queue has each length with these chances. */
  SlotDistribution odds(int busy, double[] lengths);

  double longestSeconds();

  /** The most packets that leave in one slot. */
  int mostDepartures();
}
