package sdar.report.runpage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.measure.delay.DelayHistogram.CdfPoint;
import sdar.report.plot.ChartColors;
import sdar.report.plot.DataPoint;
import sdar.report.plot.Plot;
import sdar.report.plot.PlotQuantity;
import sdar.report.plot.PlotQuantity.Scaling;
import sdar.report.plot.ReportFigure;
import sdar.report.plot.SeriesStyle;
import sdar.report.plot.SeriesStyle.LineStyle;
import sdar.report.plot.SeriesStyle.Marker;
import sdar.report.table.ReadableText;
import sdar.scenario.CellPart;
import sdar.scenario.FlowId;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.SimulationResult;
import sdar.text.Numbers;

/** The plots of one run. */
final class RunPlots {
  private static final int MOST_NAMED_BARS = 24;

  private RunPlots() {}

  /** The delay's CDF and its tail; none if no part has a delay. */
  static List<ReportFigure> delays(
      SimulationResult result, Map<CellPart, String> parts, String fileSuffix, String by) {
    Plot cdf =
        curves(
            "delay (ms)",
            new PlotQuantity("share with at most this delay", 1, Scaling.FROM_ZERO),
            parts,
            part -> staircase(result.outcome(part), share -> share));
    Plot tail =
        curves(
            "delay (ms)",
            new PlotQuantity("share with a longer delay", 1, Scaling.LOGARITHMIC_IF_WIDE),
            parts,
            part ->
                staircase(result.outcome(part), share -> 1 - share).stream()
                    .filter(p -> p.y() > 0)
                    .toList());
    return shown(
        new ReportFigure("delay-cdf" + fileSuffix, "The CDF of the delay" + by + ".", cdf),
        new ReportFigure("delay-tail" + fileSuffix, "Its tail, 1 − CDF" + by + ".", tail));
  }

  /** The queues over the first replication; none if they are always empty or saturated. */
  static List<ReportFigure> queues(
      Scenario scenario, List<CellPart> senders, QueueHistory history, long endNanos) {
    Map<CellPart, String> parts = new LinkedHashMap<>();
    senders.forEach(part -> parts.put(part, part.name(scenario)));
    Plot means =
        curves(
            "time (s)",
            new PlotQuantity("mean queue length (packets)", 1, Scaling.FROM_ZERO),
            parts,
            part -> history.means(part.nodes(), endNanos));
    Plot peaks =
        curves(
            "time (s)",
            new PlotQuantity("longest queue (packets)", 1, Scaling.FROM_ZERO),
            parts,
            part -> history.peaks(part.nodes(), endNanos));
    String interval = Numbers.format(Nanos.toSeconds(history.intervalNanos()), 3) + " s";
    return shown(
        new ReportFigure("queue-mean", "The mean per node, in each " + interval + ".", means),
        new ReportFigure(
            "queue-peak", "The longest of any node, in each " + interval + ".", peaks));
  }

  /**
   * A bar for each node but those that only receive, in the colour of its group; none if no bar is
   * left. An access point would dwarf many stations.
   */
  static List<ReportFigure> bars(SimulationResult result, List<CellPart> parts, Measure measure) {
    Scenario scenario = result.scenario();
    boolean isNamed =
        scenario.nodes() <= MOST_NAMED_BARS
            && IntStream.range(0, scenario.nodes())
                .anyMatch(node -> !scenario.nodeName(node).equals(Integer.toString(node)));
    int drawn = isNamed ? scenario.nodes() : scenario.stations();
    BitSet receivers = pureReceivers(result);
    int[] colors = new int[scenario.nodes()];
    List<Plot.Key> legend = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      int color = ChartColors.of(index);
      parts.get(index).nodes().forEach(node -> colors[node] = color);
      if (parts.get(index).nodes().stream()
          .anyMatch(node -> node < drawn && !receivers.get(node))) {
        legend.add(new Plot.Key(parts.get(index).name(scenario), SeriesStyle.swatch(color)));
      }
    }
    List<Plot.Series> bars = new ArrayList<>();
    for (int node = receivers.nextClearBit(0);
        node < drawn;
        node = receivers.nextClearBit(node + 1)) {
      String x = isNamed ? scenario.nodeName(node) : Integer.toString(node);
      DataPoint top = DataPoint.of(x, result.nodes().get(node).measures().find(measure));
      bars.add(
          new Plot.Series(
              new SeriesStyle(colors[node], Marker.NONE, LineStyle.BARS), List.of(top)));
    }
    boolean needsLegend = legend.size() > 1 && legend.size() < bars.size();
    String caption =
        drawn == scenario.nodes()
            ? "The " + measure.label() + " of what each node sends."
            : "Each station's %s. The access point's is %s."
                .formatted(
                    measure.label(),
                    (ReadableText.value(measure, result.nodes().get(drawn).measures())
                            + " "
                            + ReadableText.unit(measure))
                        .strip());
    return bars.isEmpty()
        ? List.of()
        : List.of(
            new ReportFigure(
                measure.column() + "-nodes",
                caption + (bars.size() < drawn ? " Nodes that only receive have no bar." : ""),
                new Plot(
                    "node", PlotQuantity.of(measure), bars, needsLegend ? legend : List.of())));
  }

  private static BitSet pureReceivers(SimulationResult result) {
    BitSet nodes = new BitSet();
    for (FlowId flow : result.scenario().cellFlows().inUse().keySet()) {
      if (flow.receiver() >= 0 && result.nodes().get(flow.receiver()).counts().arrived() == 0) {
        nodes.set(flow.receiver());
      }
    }
    return nodes;
  }

  /** A bar for each flow; none if they are too many to name. */
  static List<ReportFigure> flowBars(SimulationResult result, Measure measure) {
    Scenario scenario = result.scenario();
    List<DataPoint> tops =
        scenario.cellFlows().byFlow().stream()
            .map(
                flow ->
                    DataPoint.of(
                        flow.name(scenario), result.outcome(flow).measures().find(measure)))
            .toList();
    Plot.Series bars =
        new Plot.Series(new SeriesStyle(ChartColors.of(0), Marker.NONE, LineStyle.BARS), tops);
    String caption =
        "Each flow's " + measure.label() + (measure.isPerNode() ? " per station." : ".");
    return tops.size() > MOST_NAMED_BARS
        ? List.of()
        : shown(
            new ReportFigure(
                measure.column() + "-flows",
                caption,
                new Plot("flow", PlotQuantity.of(measure), List.of(bars), List.of())));
  }

  private static List<ReportFigure> shown(ReportFigure... figures) {
    return Stream.of(figures).filter(figure -> figure.plot().showsAnything()).toList();
  }

  /** A line for each part that has anything above 0. The first part's is drawn on top. */
  private static Plot curves(
      String xLabel,
      PlotQuantity y,
      Map<CellPart, String> labels,
      Function<CellPart, List<DataPoint>> pointsOf) {
    List<CellPart> parts = List.copyOf(labels.keySet());
    List<Plot.Series> series = new ArrayList<>();
    List<Plot.Key> legend = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      List<DataPoint> points = pointsOf.apply(parts.get(index));
      if (points.stream().anyMatch(point -> point.y() > 0)) {
        SeriesStyle style = new SeriesStyle(ChartColors.of(index), Marker.NONE, LineStyle.SOLID);
        series.add(0, new Plot.Series(style, points));
        legend.add(new Plot.Key(labels.getOrDefault(parts.get(index), ""), style));
      }
    }
    return new Plot(xLabel, y, series, legend);
  }

  /** A function of the CDF against the delay in ms, as steps. */
  private static List<DataPoint> staircase(Outcome outcome, DoubleUnaryOperator height) {
    List<DataPoint> points = new ArrayList<>();
    CdfPoint drawn = new CdfPoint(0, 0);
    for (CdfPoint next : outcome.delays().cdf()) {
      if (isVisibleStep(drawn.share(), next.share())) {
        double millis = next.delayNanos() / 1e6;
        points.add(DataPoint.at(millis, height.applyAsDouble(drawn.share())));
        points.add(DataPoint.at(millis, height.applyAsDouble(next.share())));
        drawn = next;
      }
    }
    return points;
  }

  /** A smaller step would not show in the CDF or in the tail, and waits for the next ones. */
  private static boolean isVisibleStep(double from, double to) {
    return to - from >= Math.min(0.002, 0.01 * (1 - from));
  }
}
