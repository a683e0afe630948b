package sdar.report;

import static sdar.measure.Measure.ATTEMPT_PROBABILITY;
import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.COLLISION_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.MEAN_QUEUE;
import static sdar.measure.Measure.P99_DELAY;
import static sdar.measure.Measure.THROUGHPUT;

import java.util.ArrayList;
import java.util.List;
import sdar.measure.Counts;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.measure.Outcome;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.SimulationResult;

/** A simulation's result for people, within 100 columns: the nodes, then the cell. */
public final class RunTable {
  private static final int MOST_NODES = 40;
  private static final int NODES_AT_EACH_END = 10;
  private static final int LONGEST_NAME = 17;
  private static final List<Measure> OF_NODES =
      List.of(
          THROUGHPUT,
          COLLISION_PROBABILITY,
          MEAN_DELAY,
          P99_DELAY,
          MEAN_QUEUE,
          BLOCKING_PROBABILITY);

  private RunTable() {}

  public static String of(SimulationResult result) {
    Scenario scenario = result.scenario();
    return String.join(
        "\n",
        Captions.cell(scenario),
        Captions.load(scenario),
        Captions.run(scenario),
        "",
        nodes(result),
        cell(result),
        counts(result.cell().counts()));
  }

  private static String nodes(SimulationResult result) {
    TextTable table =
        new TextTable("lr")
            .add(
                "node",
                "offered",
                "throughput",
                "collision",
                "mean delay",
                "p99 delay",
                "queue",
                "blocking")
            .add("", "packets/s", "packets/s", "probability", "ms", "ms", "packets", "probability");
    int nodes = result.nodes().size();
    int hidden = nodes > MOST_NODES ? nodes - 2 * NODES_AT_EACH_END : 0;
    for (int node = 0; node < nodes; node++) {
      if (hidden == 0 || node < NODES_AT_EACH_END || node >= nodes - NODES_AT_EACH_END) {
        table.add(line(result.scenario(), node, result.nodes().get(node)));
      } else if (node == NODES_AT_EACH_END) {
        table.add("...");
      }
    }
    return table
        + (hidden == 0
            ? ""
            : Legible.count(hidden) + " nodes are left out; --format csv has all.\n");
  }

  private static List<String> line(Scenario scenario, int node, Outcome outcome) {
    List<String> cells = new ArrayList<>();
    cells.add(Legible.shortened(scenario.nodeName(node), LONGEST_NAME));
    cells.add(offered(scenario, node, outcome));
    OF_NODES.forEach(measure -> cells.add(value(measure, outcome)));
    return cells;
  }

  private static String offered(Scenario scenario, int node, Outcome outcome) {
    NodeLoad load = scenario.loads().get(node);
    if (scenario.arrivals().isEmpty()) {
      return load.isSaturated() ? "saturated" : Legible.number(load.ratePps());
    }
    double seconds = scenario.get(Settings.WARMUP) + scenario.get(Settings.SECONDS);
    return Legible.number(
        (double) outcome.counts().arrived() / (seconds * scenario.get(Settings.REPLICATIONS)));
  }

  private static String value(Measure measure, Outcome outcome) {
    return measure == MEAN_DELAY && outcome.unstable()
        ? "unstable"
        : Legible.value(measure, outcome.measures());
  }

  private static TextTable measures(Outcome cell) {
    Measures measures = cell.measures();
    TextTable table = new TextTable("lrl").add("all nodes", "value", "95% interval", "unit");
    for (Measure measure : Measure.values()) {
      if (measure.compareTo(ATTEMPT_PROBABILITY) < 0) {
        String perNode = measure == THROUGHPUT || measure == MEAN_QUEUE ? " per node" : "";
        table.add(
            measure.label(),
            value(measure, cell),
            Legible.interval(measure, measures),
            Legible.unit(measure) + perNode);
      }
    }
    return table;
  }

  private static String cell(SimulationResult result) {
    Scenario scenario = result.scenario();
    double packetsPerSecond =
        scenario.nodes() * result.cell().measures().valueOr(THROUGHPUT, Double.NaN);
    double megabits = packetsPerSecond * scenario.get(Settings.PAYLOAD) * Byte.SIZE / 1e6;
    return measures(result.cell())
        .add("payload carried", Legible.number(megabits), "", "Mb/s in the cell")
        .toString();
  }

  private static String counts(Counts counts) {
    return "%s arrived: %s delivered, %s blocked, %s discarded, %s queued\n"
        .formatted(
            Legible.count(counts.arrived(), "packet"),
            Legible.count(counts.delivered()),
            Legible.count(counts.blocked()),
            Legible.count(counts.discarded()),
            Legible.count(counts.queued()));
  }
}
