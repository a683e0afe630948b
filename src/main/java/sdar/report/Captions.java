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

import java.util.Collections;
import java.util.List;
import sdar.scenario.Access;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;

/** A scenario in a few lines, to stand above a table. */
public final class Captions {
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
    List<NodeLoad> queues = scenario.loads().stream().filter(load -> !load.isSaturated()).toList();
    int saturated = scenario.nodes() - queues.size();
    if (queues.isEmpty()) {
      return "every node saturated";
    }
    String buffers =
        queues.stream().allMatch(NodeLoad::isUnbounded)
            ? "infinite buffers"
            : "buffers of " + range(BUFFER, queues.stream().map(NodeLoad::buffer).toList());
    return Legible.printable(arrivals(scenario, queues))
        + ", "
        + buffers
        + (saturated == 0 ? "" : ", " + Legible.count(saturated, "node") + " saturated");
  }

  /** The controller, the length and the seed of a scenario that has been simulated. */
  static String run(Scenario scenario) {
    int replications = scenario.get(REPLICATIONS);
    return "controller %s, %s%s s measured after %s s of warm-up, seed %s"
        .formatted(
            scenario.get(CONTROLLER),
            replications > 1 ? Legible.count(replications, "replication") + " of " : "",
            scenario.text(SECONDS),
            scenario.text(WARMUP),
            scenario.text(SEED));
  }

  private static String arrivals(Scenario scenario, List<NodeLoad> queues) {
    if (scenario.arrivals().isPresent()) {
      return "arrivals from " + Legible.shortened(scenario.text(ARRIVALS), LONGEST_PATH);
    }
    String traffic = scenario.get(TRAFFIC);
    return "%s arrivals at %s packets/s per node"
        .formatted(
            traffic.equals(Scenario.POISSON) ? "Poisson" : traffic,
            range(RATE, queues.stream().map(NodeLoad::ratePps).toList()));
  }

  private static <T extends Comparable<T>> String range(Setting<List<T>> setting, List<T> values) {
    String least = setting.syntax().write(List.of(Collections.min(values)));
    String most = setting.syntax().write(List.of(Collections.max(values)));
    return least.equals(most) ? least : least + " to " + most;
  }
}
