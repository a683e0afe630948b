package sdar.report;

import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.COLLISION_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.MEAN_QUEUE;
import static sdar.measure.Measure.MEAN_SERVICE;
import static sdar.measure.Measure.THROUGHPUT;

import java.util.ArrayList;
import java.util.List;
import sdar.analysis.Branch;
import sdar.analysis.Prediction;
import sdar.analysis.Solution;
import sdar.measure.Measure;
import sdar.saturation.Saturation;
import sdar.saturation.Stability;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** A solution for people: the saturation figures, then each branch. */
public final class SolveTable {
  private static final int MOST_NODES = 40;
  private static final int SATURATION_LINES = 10;
  private static final List<Measure> SHOWN =
      List.of(
          THROUGHPUT,
          COLLISION_PROBABILITY,
          MEAN_DELAY,
          MEAN_SERVICE,
          MEAN_QUEUE,
          BLOCKING_PROBABILITY);

  private SolveTable() {}

  public static String of(Solution solution) {
    Scenario scenario = solution.scenario();
    return String.join(
            "\n",
            Captions.cell(scenario),
            Captions.load(scenario),
            caption(solution),
            "",
            saturation(solution.saturation()),
            predictions(solution))
        + solution.stability().map(SolveTable::stability).orElse("");
  }

  static String caption(Solution solution) {
    return "%s chain of %s, %s admission"
        .formatted(
            solution.method().label(),
            Legible.count(solution.states(), "state"),
            solution.scenario().text(Settings.ADMISSION));
  }

  /** The first few counts, then about evenly up to the last. */
  private static String saturation(List<Saturation> figures) {
    TextTable table =
        new TextTable("lr")
            .add("saturated", "attempt", "collision", "throughput", "all together")
            .add("nodes", "probability", "probability", "packets/s", "packets/s");
    int step = (figures.size() + SATURATION_LINES - 1) / SATURATION_LINES;
    for (int nodes = 1; nodes <= figures.size(); nodes++) {
      if (nodes <= 3 || nodes % step == 0 || nodes == figures.size()) {
        Saturation at = figures.get(nodes - 1);
        table.add(
            Integer.toString(nodes),
            Legible.number(at.attemptProbability()),
            Legible.number(at.collisionProbability()),
            Legible.number(at.cellThroughputPps() / nodes),
            Legible.number(at.cellThroughputPps()));
      }
    }
    return table.toString();
  }

  private static String predictions(Solution solution) {
    TextTable table =
        new TextTable("llr")
            .add(
                "branch",
                "node",
                "throughput",
                "collision",
                "mean delay",
                "service",
                "queue",
                "blocking")
            .add("", "", "packets/s", "probability", "ms", "ms", "packets", "probability");
    int nodes = SolveRows.nodesApart(solution.scenario());
    for (Branch branch : solution.branches()) {
      for (int node = 0; node < Math.min(nodes, MOST_NODES); node++) {
        table.add(line(branch, Integer.toString(node), branch.nodes().get(node)));
      }
      table.add(line(branch, "all", branch.cell()));
    }
    return table + (nodes > MOST_NODES ? "Some nodes are left out; --format csv has all.\n" : "");
  }

  private static List<String> line(Branch branch, String node, Prediction prediction) {
    List<String> cells = new ArrayList<>(List.of(branch.kind().label(), node));
    for (Measure measure : SHOWN) {
      boolean endless = measure == MEAN_DELAY && prediction.unstable();
      cells.add(endless ? "unstable" : Legible.value(measure, prediction.measures()));
    }
    return cells;
  }

  private static String stability(Stability stability) {
    // A share of next to no capacity says nothing.
    String margin =
        stability.margin() > -100
            ? ", with a margin of " + Legible.number(100 * stability.margin(), 3) + "%"
            : "";
    return """

        stability: %s%s
        the load is %s packets/s; stable is proven below %s, and unstable above %s
        """
        .formatted(
            SolveRows.verdict(stability),
            margin,
            Legible.number(stability.loadPps()),
            Legible.number(stability.stableBelowPps()),
            Legible.number(stability.unstableAbovePps()));
  }
}
