package sdar.gui.chart;

import java.awt.Color;
import java.util.List;

/**
 * What a chart shows at one moment, apart from how it is drawn.
 *
 * @param xLabel with its unit
 * @param yLabel with its unit
 * @param bars the simulated shares of 0, 1, 2 and so on; empty for a chart over time
 * @param curves the lines
 * @param note what the reader must know, or empty
 */
record ChartContent(
    String xLabel, String yLabel, List<Point> bars, List<Curve> curves, String note) {
  /** A point; one whose y is NaN parts a line. */
  record Point(double x, double y) {}

  /** How a line is drawn, so that colour is never the only cue. */
  enum Style {
    FAINT,
    THIN,
    THIN_DASHED,
    BOLD,
    DASHED,
    DOTTED
  }

  /** A line, and its name in the legend. */
  record Curve(String name, Color color, Style style, List<Point> points) {}
}
