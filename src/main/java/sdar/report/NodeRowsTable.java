package sdar.report;

import static sdar.measure.Measure.AIRTIME_SHARE;
import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.COLLISION_PROBABILITY;
import static sdar.measure.Measure.FAILURE_PROBABILITY;
import static sdar.measure.Measure.LOSS_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.MEAN_QUEUE;
import static sdar.measure.Measure.P99_DELAY;
import static sdar.measure.Measure.PACKETS_PER_AGGREGATE;
import static sdar.measure.Measure.THROUGHPUT;
import static sdar.measure.Measure.THROUGHPUT_MBPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.scenario.AccessCategory;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.scenario.profile.Flow;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.QueueSet;
import sdar.simulation.sampling.RowKey;

/**
 * The upper part of a run's table: a line for each node. The paper's plain cell shows the paper's
 * measures. Any other shows Mb/s, airtime and loss, and then totals by group and category.
 */
final class NodeRowsTable {
  private static final int MOST_NODES = 40;
  private static final int NODES_AT_EACH_END = 10;
  private static final int LONGEST_NAME = 17;

  private record NodeColumnFormat(String heading, String unit, Function<RowKey, String> text) {}

  private final SimulationResult result;
  private final Scenario scenario;
  private final boolean showsCategories;
  private final List<NodeColumnFormat> columns = new ArrayList<>();
  private final TextTable table;

  private NodeRowsTable(SimulationResult result) {
    this.result = result;
    scenario = result.scenario();
    showsCategories = scenario.categories().size() > 1;
    columns.add(new NodeColumnFormat("node", "", this::name));
    if (scenario.isPlain()) {
      addPlainColumns();
    } else {
      addGeneralColumns();
    }
    table =
        new TextTable(showsCategories ? "llr" : "lr")
            .add(columns.stream().map(NodeColumnFormat::heading).toList())
            .add(columns.stream().map(NodeColumnFormat::unit).toList());
  }

  static String of(SimulationResult result) {
    return new NodeRowsTable(result).text();
  }

  private void addPlainColumns() {
    columns.add(new NodeColumnFormat("offered", "packets/s", this::offered));
    columns.add(column("throughput", "packets/s", THROUGHPUT));
    columns.add(column("collision", "probability", COLLISION_PROBABILITY));
    columns.add(column("mean delay", "ms", MEAN_DELAY));
    columns.add(column("p99 delay", "ms", P99_DELAY));
    columns.add(column("queue", "packets", MEAN_QUEUE));
    columns.add(column("blocking", "probability", BLOCKING_PROBABILITY));
  }

  private void addGeneralColumns() {
    if (showsCategories) {
      columns.add(new NodeColumnFormat("AC", "", NodeRowsTable::abbreviation));
    }
    columns.add(new NodeColumnFormat("offered", "pkt/s", this::offered));
    columns.add(total("carried", "pkt/s", THROUGHPUT));
    columns.add(total("", "Mb/s", THROUGHPUT_MBPS));
    columns.add(percent("airtime", AIRTIME_SHARE));
    columns.add(percent("failed", FAILURE_PROBABILITY));
    if (scenario.mac().hasBlockAck()) {
      columns.add(column("A-MPDU", "pkts", PACKETS_PER_AGGREGATE));
    }
    columns.add(column("delay", "mean ms", MEAN_DELAY));
    columns.add(column("", "p99 ms", P99_DELAY));
    columns.add(percent("loss", LOSS_PROBABILITY));
  }

  private String text() {
    int nodes = scenario.nodes();
    int hidden = nodes > MOST_NODES ? nodes - 2 * NODES_AT_EACH_END : 0;
    for (int node = 0; node < nodes; node++) {
      if (hidden == 0 || node < NODES_AT_EACH_END || node >= nodes - NODES_AT_EACH_END) {
        addLines(RowKey.ofNode(node));
      } else if (node == NODES_AT_EACH_END) {
        table.add("...");
      }
    }
    if (!scenario.isPlain() && nodes > 1) {
      table.add("").add("totals");
      result.rows().keySet().stream()
          .filter(key -> !key.isNode() && key.category() == null)
          .forEach(this::addLines);
    }
    return table
        + (hidden == 0
            ? ""
            : ReadableText.count(hidden) + " nodes are left out; --format csv has all.\n");
  }

  /** A line for each of its categories, and one for them together unless there is just one. */
  private void addLines(RowKey whole) {
    List<RowKey> keys = new ArrayList<>();
    if (showsCategories) {
      Stream.of(AccessCategory.values())
          .map(whole::in)
          .filter(result.rows()::containsKey)
          .forEach(keys::add);
    }
    if (keys.size() != 1) {
      keys.add(whole);
    }
    keys.forEach(key -> table.add(columns.stream().map(one -> one.text().apply(key)).toList()));
  }

  private String name(RowKey key) {
    String name = key.isNode() ? scenario.nodeName(key.node()) : key.nodeLabel();
    return ReadableText.shortened(name, LONGEST_NAME);
  }

  private static String abbreviation(RowKey key) {
    AccessCategory category = key.category();
    return category == null ? "all" : category.abbreviation();
  }

  private String offered(RowKey key) {
    if (scenario.arrivals().isPresent()) {
      double seconds = scenario.get(Settings.WARMUP) + scenario.get(Settings.SECONDS);
      double arrived = (double) outcome(key).counts().arrived();
      return ReadableText.number(arrived / (seconds * scenario.get(Settings.REPLICATIONS)));
    }
    QueueSet queues = key.queues(scenario);
    double ratePps =
        queues.nodes().stream()
            .flatMap(node -> scenario.profiles().get(node).flows().stream())
            .filter(flow -> queues.includes(flow.category()))
            .mapToDouble(Flow::ratePps)
            .sum();
    return ratePps == NodeLoad.SATURATED ? "saturated" : ReadableText.number(ratePps);
  }

  private NodeColumnFormat column(String heading, String unit, Measure measure) {
    return new NodeColumnFormat(heading, unit, key -> RunTable.value(measure, outcome(key)));
  }

  /** A sum over a row's nodes, in place of their mean. */
  private NodeColumnFormat total(String heading, String unit, Measure measure) {
    return new NodeColumnFormat(
        heading,
        unit,
        key -> ReadableText.number(valueOf(key, measure) * key.queues(scenario).nodes().size()));
  }

  private NodeColumnFormat percent(String heading, Measure measure) {
    return new NodeColumnFormat(
        heading, "%", key -> ReadableText.number(100 * valueOf(key, measure), 3));
  }

  private double valueOf(RowKey key, Measure measure) {
    return outcome(key).measures().valueOr(measure, Double.NaN);
  }

  private Outcome outcome(RowKey key) {
    return Objects.requireNonNull(result.rows().get(key));
  }
}
