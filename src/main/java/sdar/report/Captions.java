package sdar.report;

import static sdar.scenario.Settings.ACCESS;
import static sdar.scenario.Settings.ARRIVALS;
import static sdar.scenario.Settings.BUFFER;
import static sdar.scenario.Settings.CONTROLLER;
import static sdar.scenario.Settings.DATA_RATE;
import static sdar.scenario.Settings.PAYLOAD;
import static sdar.scenario.Settings.PHY;
import static sdar.scenario.Settings.RATE;
import static sdar.scenario.Settings.REPLICATIONS;
import static sdar.scenario.Settings.RULES;
import static sdar.scenario.Settings.SECONDS;
import static sdar.scenario.Settings.SEED;
import static sdar.scenario.Settings.TRAFFIC;
import static sdar.scenario.Settings.WARMUP;

import sdar.scenario.Access;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;

/** A scenario in a few lines, to stand above a table. */
public final class Captions {
  private static final int LONGEST_LIST = 24;
  private static final int LONGEST_PATH = 50;

  private Captions() {}

  /** The nodes, the PHY and the rules. */
  public static String cell(Scenario scenario) {
    return "%s on 802.%s at %s Mb/s, %s-byte packets, %s access, %s rules"
        .formatted(
            Legible.count(scenario.nodes(), "node"),
            scenario.text(PHY),
            scenario.text(DATA_RATE),
            scenario.text(PAYLOAD),
            scenario.get(ACCESS) == Access.RTS ? "RTS/CTS" : "basic",
            scenario.text(RULES));
  }

  /** The traffic and the buffers. */
  public static String load(Scenario scenario) {
    if (scenario.loads().stream().allMatch(NodeLoad::isSaturated)) {
      return "every node saturated";
    }
    String arrivals =
        scenario.arrivals().isPresent()
            ? "arrivals from " + Legible.shortened(scenario.text(ARRIVALS), LONGEST_PATH)
            : "%s arrivals at %s packets/s per node"
                .formatted(
                    scenario.get(TRAFFIC).equals(Scenario.POISSON)
                        ? "Poisson"
                        : scenario.get(TRAFFIC),
                    Legible.shortened(scenario.text(RATE), LONGEST_LIST));
    String buffers =
        scenario.loads().stream().allMatch(NodeLoad::isUnbounded)
            ? "infinite buffers"
            : "buffers of " + Legible.shortened(scenario.text(BUFFER), LONGEST_LIST);
    return Legible.printable(arrivals) + ", " + buffers;
  }

  /** The controller, the length and the seed of a scenario that has been simulated. */
  public static String run(Scenario scenario) {
    int replications = scenario.get(REPLICATIONS);
    return "controller %s, %s%s s measured after %s s of warm-up, seed %s"
        .formatted(
            scenario.get(CONTROLLER),
            replications > 1 ? Legible.count(replications, "replication") + " of " : "",
            scenario.text(SECONDS),
            scenario.text(WARMUP),
            scenario.text(SEED));
  }
}
