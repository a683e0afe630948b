package sdar.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sdar.report.Csv;
import sdar.report.OutputRow;
import sdar.simulation.run.OrderedTasks;

/**
 * Writes {@code results.csv} and {@code flows.csv} in one pass, since reading a point back is slow.
 */
public final class ResultFiles {
  /** A task makes the lines of about this many nodes. */
  private static final int NODES_A_TASK = 256;

  private record PointLines(PointResult found, String byNode, String byFlow) {}

  private final Csv nodeTable;
  private final Csv flowTable;

  private ResultFiles(ResultsTable first) {
    nodeTable = new Csv(first.byNode().get(0).columns());
    flowTable = new Csv(first.flowColumns());
  }

  /** Also hands over each point in order, for the page. */
  public static void write(
      SweepResults results,
      int threads,
      Appendable byNode,
      Appendable byFlow,
      Consumer<PointResult> onEach)
      throws IOException {
    PointResult first = results.get(0);
    ResultFiles files = new ResultFiles(new ResultsTable(first));
    byNode.append(files.nodeTable.header());
    byFlow.append(files.flowTable.header());
    int step = Math.max(1, NODES_A_TASK / first.point().scenario().nodes());
    try {
      OrderedTasks.run(
          (results.size() + step - 1) / step,
          threads,
          task ->
              results.subList(task * step, Math.min(results.size(), (task + 1) * step)).stream()
                  .map(files::lines)
                  .toList(),
          points -> {
            for (PointLines point : points) {
              append(byNode, point.byNode());
              append(byFlow, point.byFlow());
              onEach.accept(point.found());
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void append(Appendable out, String lines) {
    try {
      out.append(lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PointLines lines(PointResult found) {
    ResultsTable rows = new ResultsTable(found);
    return new PointLines(found, lines(rows.byNode(), nodeTable), lines(rows.byFlow(), flowTable));
  }

  private static String lines(List<OutputRow> rows, Csv table) {
    return rows.stream().map(table::line).collect(Collectors.joining());
  }
}
