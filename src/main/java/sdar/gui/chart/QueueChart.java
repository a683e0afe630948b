package sdar.gui.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sdar.cell.Node;
import sdar.debug.DebugSession;
import sdar.debug.statistics.RunSample;
import sdar.measure.sums.QueueSample;
import sdar.report.plot.ChartColors;
import sdar.report.plot.DataPoint;
import sdar.report.plot.Plot.Series;
import sdar.report.plot.SeriesStyle.LineStyle;
import sdar.report.table.ReadableText;
import sdar.scenario.CellPart;
import sdar.scenario.Scenario;
import sdar.scenario.SettingTable;
import sdar.scenario.text.DurationText;

/** Each node's packets over the whole run: the means over equal intervals, under their peaks. */
final class QueueChart {
  /** Each colour serves a solid and a dashed line. */
  static final int MOST_NODES_NAMED = 2 * ChartColors.PARTS.size();

  private static final int LONGEST_NAME = 18;

  private final DebugSession session;
  private final TimeAxis time;
  private final List<RunSample> samples;
  private final int nodes;

  private QueueChart(DebugSession session) {
    this.session = session;
    time = new TimeAxis(session.nowNanos());
    samples = session.statistics().samples();
    nodes = queues(0).nodes();
  }

  static ChartContent ofWholeRun(DebugSession session) {
    return new QueueChart(session).content();
  }

  /** One line, for the mean over the nodes. */
  static ChartContent ofMean(DebugSession session) {
    QueueChart chart = new QueueChart(session);
    Series mean =
        Series.line("mean", ChartColors.SIMULATED, LineStyle.SOLID, chart.means(0, chart.nodes));
    return ChartContent.of(chart.time.label(), "packets at a node", List.of(mean), chart.note("."));
  }

  /** A node's name in a legend, where the first says what the numbers are. */
  static String legendName(Scenario scenario, int node, boolean isFirst) {
    String given = scenario.nodeName(node);
    String name =
        given.equals(SettingTable.ACCESS_POINT_KEY)
            ? "access point"
            : ReadableText.shortened(given, LONGEST_NAME);
    return isFirst && name.equals(Integer.toString(node)) ? "node " + name : name;
  }

  private ChartContent content() {
    List<Series> curves = new ArrayList<>(nodes <= MOST_NODES_NAMED ? named() : crowd());
    curves.add(
        0, Series.line("peak", ChartColors.PEAK, LineStyle.DOTTED, steps(this::highestPeak)));
    return ChartContent.of(time.label(), "packets", curves, note(", and the longest queue in it."))
        .withTable(table());
  }

  private String note(String ending) {
    String note =
        session.nowNanos() == 0
            ? "Play or step to fill this chart."
            : "Means over each " + DurationText.span(samples.get(1).timeNanos()) + ending;
    return note + (nodes < session.scenario().nodes() ? " Only " + nodes + " nodes." : "");
  }

  private List<Series> named() {
    return IntStream.range(0, nodes)
        .mapToObj(i -> Series.nth(i, legendName(session.scenario(), i, i == 0), means(i, i + 1)))
        .toList();
  }

  /** Too many for a legend: all in grey, under the mean of each kind, and the longest. */
  private List<Series> crowd() {
    List<Series> curves = new ArrayList<>();
    List<CellPart> senders = session.scenario().cellFlows().bySender();
    boolean named =
        senders.size() > 1
            && senders.size() <= MOST_NODES_NAMED
            && nodes == session.scenario().nodes();
    List<CellPart> kinds = named ? senders : List.of();
    for (CellPart kind : kinds) {
      int first = kind.nodes().get(0);
      curves.add(
          Series.nth(
              curves.size(),
              kind.name(session.scenario()),
              means(first, first + kind.nodes().size())));
    }
    if (kinds.isEmpty()) {
      int longest =
          IntStream.range(0, nodes)
              .boxed()
              .max(Comparator.comparing(queues(samples.size() - 1)::packetNanos))
              .orElseThrow();
      String name = legendName(session.scenario(), node(longest).id(), true);
      curves.add(Series.line("mean", ChartColors.SIMULATED, LineStyle.SOLID, means(0, nodes)));
      curves.add(Series.nth(0, "longest: " + name, means(longest, longest + 1)));
    }
    List<DataPoint> each = new ArrayList<>();
    for (int index = 0; index < nodes; index++) {
      each.addAll(means(index, index + 1));
      each.add(DataPoint.at(0, Double.NaN));
    }
    curves.add(Series.line("each node", ChartColors.CROWD, LineStyle.THIN, each));
    return curves;
  }

  /** Every node's means and peaks, each at the end of its interval. */
  private List<Series> table() {
    List<Series> table = new ArrayList<>();
    for (int index : IntStream.range(0, nodes).toArray()) {
      String name = "node " + session.scenario().nodeName(node(index).id());
      table.add(Series.nth(0, name + " mean", means(index, index + 1)));
      table.add(Series.nth(0, name + " peak", atEnds(i -> (double) queues(i).peak(index))));
    }
    return table;
  }

  /** The mean queue of some of the sampled nodes in each interval. */
  private List<DataPoint> means(int from, int to) {
    return atEnds(
        interval -> {
          double area = 0;
          for (int index = from; index < to; index++) {
            area += queues(interval).packetNanos(index) - queues(interval - 1).packetNanos(index);
          }
          long nanos = samples.get(interval).timeNanos() - samples.get(interval - 1).timeNanos();
          return area / (double) nanos / (to - from);
        });
  }

  /** A saturated node is left out: its queue is always full, and would hide the others' peaks. */
  private double highestPeak(int interval) {
    return IntStream.range(0, nodes)
        .filter(index -> !node(index).load().isSaturated())
        .mapToDouble(index -> (double) queues(interval).peak(index))
        .max()
        .orElse(Double.NaN);
  }

  private Node node(int index) {
    return session.cell().channel().node(session.statistics().sampledNode(index));
  }

  private List<DataPoint> atEnds(IntToDoubleFunction ofInterval) {
    return IntStream.range(1, samples.size())
        .mapToObj(interval -> DataPoint.at(x(interval), ofInterval.applyAsDouble(interval)))
        .toList();
  }

  /** A level across each interval. */
  private List<DataPoint> steps(IntToDoubleFunction ofInterval) {
    List<DataPoint> points = new ArrayList<>();
    for (int interval = 1; interval < samples.size(); interval++) {
      double level = ofInterval.applyAsDouble(interval);
      points.add(DataPoint.at(x(interval - 1), level));
      points.add(DataPoint.at(x(interval), level));
    }
    return points;
  }

  private double x(int sample) {
    return time.x(samples.get(sample).timeNanos());
  }

  private QueueSample queues(int sample) {
    return samples.get(sample).queues();
  }
}
