package sdar.analysis;

import sdar.scenario.NodeLoad;

/**
 * Nodes with Poisson arrivals that are alike, and so share their results.
 *
 * @param load the rate and buffer of each
 * @param nodes how many they are
 */
record Group(NodeLoad load, int nodes) {
  double ratePps() {
    return load.ratePps();
  }

  int buffer() {
    return load.buffer();
  }
}
