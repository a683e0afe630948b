package sdar.cell;

import sdar.scenario.Plugin;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

/** A user's arrival process, found by {@link java.util.ServiceLoader} and chosen by name. */
public interface TrafficPlugin extends Plugin {
  /**
   * The arrivals at a node from {@code node.channel().nowNanos()} on. Draw only from the node's
   * {@link Node#arrivalStream}. Silent and saturated nodes are not asked for.
   *
   * @param ratePps the long-run mean rate
   */
  Traffic create(Node node, double ratePps);

  /** Always {@link Settings#TRAFFIC}. */
  @Override
  default Setting<String> chosenBy() {
    return Settings.TRAFFIC;
  }
}
