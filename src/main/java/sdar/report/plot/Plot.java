package sdar.report.plot;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a plot shows, apart from how it is drawn.
 *
 * @param xLabel with its unit
 * @param y what its y is
 * @param series drawn in this order
 * @param legend what the styles mean
 */
public record Plot(String xLabel, PlotQuantity y, List<Series> series, List<Key> legend) {
  /** Points that belong together, in the order in which a line joins them. */
  public record Series(SeriesStyle style, List<DataPoint> points) {}

  /** An entry of the legend. */
  public record Key(String label, SeriesStyle style) {}

  public String svg() {
    SvgCanvas canvas = new SvgCanvas();
    return canvas.finish(PlotPainter.WIDTH, new PlotPainter(this, canvas).paint(), y.label());
  }

  public byte[] pdf() {
    PdfCanvas canvas = new PdfCanvas();
    return canvas.finish(PlotPainter.WIDTH, new PlotPainter(this, canvas).paint());
  }

  /** Whether any value is above 0. */
  public boolean showsAnything() {
    return points().anyMatch(point -> point.y() > 0);
  }

  Stream<DataPoint> points() {
    return series.stream().flatMap(each -> each.points().stream());
  }
}
