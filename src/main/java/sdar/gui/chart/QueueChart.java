package sdar.gui.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sdar.debug.Session;
import sdar.debug.statistics.LiveStatistics.Queues;
import sdar.debug.statistics.LiveStatistics.Sample;
import sdar.gui.chart.ChartContent.Curve;
import sdar.gui.chart.ChartContent.Point;
import sdar.gui.chart.ChartContent.Style;

/** Each node's queue length over the whole run, as means over equal intervals. */
final class QueueChart {

  private static final List<Color> COLORS =
      Stream.of(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x000000, 0x56B4E9)
          .map(Color::new)
          .toList();

  /** Each colour serves a solid and a dashed line. */
  private static final int MOST_NODES_NAMED = 2 * COLORS.size();

  private final TimeAxis time;
  private final List<Sample> samples;

  private QueueChart(Session session) {
    time = TimeAxis.of(session);
    samples = time.samples();
  }

  static ChartContent of(Session session) {
    QueueChart figure = new QueueChart(session);
    int nodes = figure.samples.get(0).queues().nodes();
    String note =
        session.nowNanos() == 0
            ? "Play or step to fill this chart."
            : "Means over each " + figure.time.interval() + ".";
    return new ChartContent(
        figure.time.label(),
        "packets",
        List.of(),
        nodes <= MOST_NODES_NAMED ? figure.named(nodes) : figure.crowd(nodes),
        note + (nodes < session.scenario().nodes() ? " The first " + nodes + " nodes." : ""));
  }

  private List<Curve> named(int nodes) {
    List<Curve> curves = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      Style style = node < COLORS.size() ? Style.THIN : Style.THIN_DASHED;
      String name = (node == 0 ? "node " : "") + node;
      curves.add(new Curve(name, COLORS.get(node % COLORS.size()), style, line(node, node + 1)));
    }
    return curves;
  }

  /** Too many for a legend: all in grey, under their mean and the one with the longest queue. */
  private List<Curve> crowd(int nodes) {
    List<Point> each = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      each.addAll(line(node, node + 1));
      each.add(new Point(0, Double.NaN));
    }
    Queues totals = samples.get(samples.size() - 1).queues();
    int longest =
        IntStream.range(0, nodes)
            .boxed()
            .max(Comparator.comparing(totals::packetNanos))
            .orElseThrow();
    return List.of(
        new Curve("mean", ChartContents.SIMULATED, Style.BOLD, line(0, nodes)),
        new Curve(
            "longest: node " + longest, COLORS.get(1), Style.DASHED, line(longest, longest + 1)),
        new Curve("each node", new Color(0xC8C8C8), Style.FAINT, each));
  }

  /** The mean queue of some nodes in each interval, drawn at the interval's end. */
  private List<Point> line(int fromNode, int toNode) {
    List<Point> points = new ArrayList<>();
    for (int index = 1; index < samples.size(); index++) {
      Sample start = samples.get(index - 1);
      Sample end = samples.get(index);
      double area = 0;
      for (int node = fromNode; node < toNode; node++) {
        area += end.queues().packetNanos(node) - start.queues().packetNanos(node);
      }
      double nodeNanos = (double) (end.timeNanos() - start.timeNanos()) * (toNode - fromNode);
      points.add(new Point(time.x(end.timeNanos()), area / nodeNanos));
    }
    return points;
  }
}
