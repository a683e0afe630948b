package sdar.report;

import static sdar.measure.Measure.AIRTIME_SHARE;
import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.COLLISION_PROBABILITY;
import static sdar.measure.Measure.DELAY_STD;
import static sdar.measure.Measure.DISCARD_PROBABILITY;
import static sdar.measure.Measure.FAILURE_PROBABILITY;
import static sdar.measure.Measure.LOSS_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.MEAN_QUEUE;
import static sdar.measure.Measure.MEAN_SERVICE;
import static sdar.measure.Measure.P50_DELAY;
import static sdar.measure.Measure.P95_DELAY;
import static sdar.measure.Measure.P999_DELAY;
import static sdar.measure.Measure.P99_DELAY;
import static sdar.measure.Measure.PACKETS_PER_AGGREGATE;
import static sdar.measure.Measure.THROUGHPUT;
import static sdar.measure.Measure.THROUGHPUT_MBPS;

import java.util.List;
import sdar.measure.Counts;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.scenario.CellFeature;
import sdar.scenario.Scenario;
import sdar.simulation.SimulationResult;

/** A simulation's result for people, within 100 columns: the nodes, then the cell. */
public final class RunTable {
  private static final int WIDTH = 100;
  private static final List<Measure> OF_THE_CELL =
      List.of(
          COLLISION_PROBABILITY,
          FAILURE_PROBABILITY,
          THROUGHPUT,
          PACKETS_PER_AGGREGATE,
          MEAN_DELAY,
          DELAY_STD,
          P50_DELAY,
          P95_DELAY,
          P99_DELAY,
          P999_DELAY,
          MEAN_SERVICE,
          MEAN_QUEUE,
          BLOCKING_PROBABILITY,
          DISCARD_PROBABILITY,
          LOSS_PROBABILITY);

  private RunTable() {}

  public static String of(SimulationResult result) {
    Scenario scenario = result.scenario();
    return String.join(
        "\n",
        wrapped(ScenarioCaptions.cell(scenario)),
        wrapped(ScenarioCaptions.load(scenario)),
        ScenarioCaptions.run(scenario),
        "",
        NodeRowsTable.of(result),
        cell(scenario, result.cell()),
        counts(result.cell().counts()));
  }

  /** A measure in its unit for people, or why it has none. */
  static String value(Measure measure, Outcome outcome) {
    return measure == MEAN_DELAY && outcome.unstable() && outcome.delays().isEmpty()
        ? "unstable"
        : ReadableText.value(measure, outcome.measures());
  }

  private static String wrapped(String caption) {
    return String.join("\n", ReadableText.wrapped(caption, WIDTH));
  }

  private static String cell(Scenario scenario, Outcome cell) {
    TextTable table = new TextTable("lrl").add("all nodes", "value", "95% interval", "unit");
    for (Measure measure : OF_THE_CELL) {
      if (isWorthALine(measure, scenario, cell)) {
        table.add(
            measure.label(),
            value(measure, cell),
            ReadableText.interval(measure, cell.measures()),
            ReadableText.unit(measure) + (measure.isPerNode() ? " per node" : ""));
      }
    }
    table.add(line("medium busy", cell, AIRTIME_SHARE, 100, "% of the time"));
    table.add(line("payload carried", cell, THROUGHPUT_MBPS, scenario.nodes(), "Mb/s in the cell"));
    return table.toString();
  }

  /** Leaves out what the cell cannot have, and all but one of the delays that do not exist. */
  private static boolean isWorthALine(Measure measure, Scenario scenario, Outcome cell) {
    return switch (measure) {
      case FAILURE_PROBABILITY -> scenario.features().contains(CellFeature.FRAME_ERRORS);
      case PACKETS_PER_AGGREGATE -> scenario.mac().hasBlockAck();
      case MEAN_DELAY -> true;
      default -> cell.measures().find(measure).isPresent();
    };
  }

  private static List<String> line(
      String label, Outcome cell, Measure measure, double scale, String unit) {
    Estimate estimate = cell.measures().find(measure).orElseThrow();
    return List.of(
        label,
        ReadableText.number(scale * estimate.value()),
        estimate.hasInterval() ? "± " + ReadableText.number(scale * estimate.halfWidth(), 2) : "",
        unit);
  }

  private static String counts(Counts counts) {
    return "%s arrived: %s delivered, %s blocked, %s discarded, %s%s queued\n"
        .formatted(
            ReadableText.count(counts.arrived(), "packet"),
            ReadableText.count(counts.delivered()),
            ReadableText.count(counts.blocked()),
            ReadableText.count(counts.discarded()),
            counts.expired() > 0 ? ReadableText.count(counts.expired()) + " expired, " : "",
            ReadableText.count(counts.queued()));
  }
}
