package sdar.analysis.backlog;

import java.util.List;
import sdar.saturation.Saturation;
import sdar.scenario.NodeLoad;

/**
 * Alike nodes with Poisson arrivals, and the figures that decide the size of their backlog chain.
 *
 * @param saturation the figures of 1, 2, … saturated nodes, at least up to all of these
 * @param longestSlotSeconds the longest channel slot
 */
public record HomogeneousCell(
    int nodes, NodeLoad load, List<Saturation> saturation, double longestSlotSeconds) {
  /**
   * Even immediate access does not carry this much more than the best number of saturated nodes.
   */
  private static final double MOST_OVER_SATURATION = 1.25;

  public double loadPps() {
    return nodes * load.ratePps();
  }

  public double saturatedPps() {
    return saturation.get(nodes - 1).cellThroughputPps();
  }

  /** The load over what the cell carries when all its nodes contend. */
  public double utilisation() {
    return loadPps() / saturatedPps();
  }

  /** Whether some number of contenders might carry the load for a while. */
  public boolean mayRunLight() {
    return saturation.stream()
        .limit(nodes)
        .anyMatch(few -> loadPps() < MOST_OVER_SATURATION * few.cellThroughputPps());
  }

  /** Whether its queues are infinite and overloaded. */
  public boolean isUnstable() {
    return load.isUnbounded() && utilisation() >= 1;
  }

  /** The time that an overloaded cell takes to gain some packets, while all its nodes contend. */
  double secondsToGain(double packets) {
    return packets / (loadPps() - saturatedPps());
  }
}
