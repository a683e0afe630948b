package sdar.gui.chart;

import java.awt.Color;
import java.util.List;
import java.util.Optional;

/**
 * What a chart shows at one moment, apart from how it is drawn.
 *
 * @param xLabel with its unit
 * @param yLabel with its unit
 * @param bars the simulated shares of 0, 1, 2 and so on; empty for a chart of lines
 * @param note what the reader must know, or empty
 * @param xRange what the horizontal axis spans, if not just the points
 * @param table the series of its CSV file, which may be more than are drawn
 */
record ChartContent(
    String xLabel,
    String yLabel,
    List<Point> bars,
    List<Curve> curves,
    String note,
    Optional<AxisRange> xRange,
    List<Curve> table) {

  /** A chart of lines, which are also its table. */
  static ChartContent ofLines(String xLabel, String yLabel, List<Curve> curves, String note) {
    return new ChartContent(xLabel, yLabel, List.of(), curves, note, Optional.empty(), curves);
  }

  ChartContent withBars(List<Point> newBars) {
    return new ChartContent(xLabel, yLabel, newBars, curves, note, xRange, table);
  }

  ChartContent spanning(double from, double to) {
    return new ChartContent(
        xLabel, yLabel, bars, curves, note, Optional.of(new AxisRange(from, to)), table);
  }

  ChartContent withTable(List<Curve> series) {
    return new ChartContent(xLabel, yLabel, bars, curves, note, xRange, series);
  }

  record AxisRange(double from, double to) {}

  /** A point; one whose y is NaN breaks a line. */
  record Point(double x, double y) {}

  /** How a line is drawn, so that colour is never the only cue. */
  enum CurveStyle {
    FAINT,
    THIN,
    THIN_DASHED,
    BOLD,
    DASHED,
    DOTTED
  }

  /** A line, and its name in the legend. */
  record Curve(String name, Color color, CurveStyle style, List<Point> points) {
    /** For a table, in which looks do not matter. */
    static Curve unstyled(String name, List<Point> points) {
      return new Curve(name, Color.BLACK, CurveStyle.THIN, points);
    }

    /** One of several that are drawn alike, with the look that goes with its index. */
    static Curve nth(int index, String name, List<Point> points) {
      List<Color> colors = ChartColors.SERIES;
      CurveStyle style = index < colors.size() ? CurveStyle.THIN : CurveStyle.THIN_DASHED;
      return new Curve(name, colors.get(index % colors.size()), style, points);
    }
  }
}
