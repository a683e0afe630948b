package sdar.analysis.sdar;

import sdar.scenario.NodeLoad;

/**
 * Nodes with Poisson arrivals that are alike, and so share their results.
 *
 * @param load the rate and buffer of each
 * @param nodes how many they are
 */
record QueueGroup(NodeLoad load, int nodes) {
  double ratePps() {
    return load.ratePps();
  }

  int buffer() {
    return load.buffer();
  }

  /**
   * The queue length past which the probability is negligible, if it falls by e to this power with
   * each packet.
   */
  int placesFor(double decay) {
    return (int) Math.min(buffer(), 1 - 1.1 * StrictMath.log(TaggedQueue.NEGLIGIBLE_EDGE) / decay);
  }
}
