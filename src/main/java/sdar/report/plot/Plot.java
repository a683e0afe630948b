package sdar.report.plot;

import java.util.List;
import java.util.stream.Stream;
import sdar.measure.Measure;
import sdar.report.Legible;

/**
 * What a plot shows, apart from how it is drawn.
 *
 * @param xLabel with its unit
 * @param measure what its y is
 * @param series drawn in this order
 * @param legend what the looks mean
 */
public record Plot(String xLabel, Measure measure, List<Series> series, List<Key> legend) {
  /** Dots that belong together, in the order in which a line joins them. */
  public record Series(SeriesStyle look, List<DataPoint> dots) {}

  /** An entry of the legend. */
  public record Key(String label, SeriesStyle look) {}

  public String svg() {
    SvgCanvas canvas = new SvgCanvas();
    return canvas.finish(PlotPainter.WIDTH, new PlotPainter(this, canvas).paint(), yLabel());
  }

  byte[] pdf() {
    PdfCanvas canvas = new PdfCanvas();
    return canvas.finish(PlotPainter.WIDTH, new PlotPainter(this, canvas).paint());
  }

  /** Whether any value is above 0. */
  public boolean showsAnything() {
    return dots().anyMatch(dot -> dot.y() > 0);
  }

  String yLabel() {
    return Legible.heading(measure);
  }

  Stream<DataPoint> dots() {
    return series.stream().flatMap(each -> each.dots().stream());
  }
}
