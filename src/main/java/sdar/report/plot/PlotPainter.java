package sdar.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import sdar.measure.Measure;
import sdar.report.Legible;
import sdar.report.plot.PlotCanvas.Anchor;
import sdar.report.plot.PlotCanvas.Spot;
import sdar.report.plot.SeriesStyle.Line;
import sdar.report.plot.SeriesStyle.Marker;

/** Lays a plot out: its axes, its series, and the legend below them. */
final class PlotPainter {
  static final double WIDTH = 380;

  private static final double TOP = 10;
  private static final double BOTTOM = 215;
  private static final double RIGHT = WIDTH - 20;
  private static final double LINE_HEIGHT = 15;
  private static final double KEY_WIDTH = 20;
  private static final int LONGEST_KEY = 48;
  private static final int GRID = 0xE6E6E6;

  /** With more dots than this, markers would hide the curve. */
  private static final int MOST_MARKERS = 50;

  private final Plot plot;
  private final PlotCanvas canvas;
  private final HorizontalAxis across;
  private final AxisScale up;
  private final double unit;
  private final double left;

  PlotPainter(Plot plot, PlotCanvas canvas) {
    this.plot = plot;
    this.canvas = canvas;
    across = new HorizontalAxis(plot.dots().map(DataPoint::x).toList());
    unit = Legible.scale(plot.measure());
    up = verticalScale();
    left =
        28 + up.ticks().stream().map(AxisScale::label).mapToDouble(Typeface::width).max().orElse(0);
  }

  /** Paints it, and returns its height. */
  double paint() {
    paintVerticalAxis();
    double baseline = paintHorizontalAxis();
    plot.series().forEach(this::paintSeries);
    return paintLegend(baseline + 1.5 * LINE_HEIGHT) + 8;
  }

  /** Times and queues that span decades get a logarithmic scale; all else starts at 0. */
  private AxisScale verticalScale() {
    DoubleSummaryStatistics values =
        plot.dots()
            .filter(DataPoint::exists)
            .flatMapToDouble(dot -> DoubleStream.of(dot.y(), dot.y() + dot.halfWidth()))
            .filter(Double::isFinite)
            .map(value -> value * unit)
            .summaryStatistics();
    boolean unbounded = plot.measure().unit().equals("s") || plot.measure() == Measure.MEAN_QUEUE;
    return unbounded && values.getMin() > 0 && values.getMax() > 12 * values.getMin()
        ? AxisScale.logarithmic(values.getMin(), values.getMax())
        : AxisScale.linear(0, Math.max(0, values.getMax()));
  }

  private void paintVerticalAxis() {
    for (double tick : up.ticks()) {
      Spot start = new Spot(left, heightOf(tick));
      canvas.line(List.of(start, new Spot(RIGHT, start.y())), GRID, 0.6, false);
      canvas.text(AxisScale.label(tick), start.plus(-5, 4), Anchor.END, false);
    }
    canvas.text(
        plot.yLabel() + (up.logarithmic() ? ", log scale" : ""),
        new Spot(14, (TOP + BOTTOM) / 2),
        Anchor.MIDDLE,
        true);
  }

  /** Returns its last baseline. A label that would touch the one before goes on a second line. */
  private double paintHorizontalAxis() {
    double[] takenUpTo = {0, 0};
    for (HorizontalAxis.Tick tick : across.ticks()) {
      Spot foot = new Spot(left + tick.share() * (RIGHT - left), BOTTOM);
      canvas.line(List.of(foot, foot.plus(0, 3)), SeriesStyle.INK, 0.7, false);
      double halfWidth = Typeface.width(tick.label()) / 2;
      double middle = Math.min(foot.x(), WIDTH - halfWidth - 1);
      int line = middle - halfWidth > takenUpTo[0] ? 0 : 1;
      if (middle - halfWidth > takenUpTo[line]) {
        Spot at = new Spot(middle, BOTTOM + (line + 1) * LINE_HEIGHT);
        canvas.text(tick.label(), at, Anchor.MIDDLE, false);
        takenUpTo[line] = middle + halfWidth + 4;
      }
    }
    List<Spot> frame =
        List.of(new Spot(left, TOP), new Spot(left, BOTTOM), new Spot(RIGHT, BOTTOM));
    canvas.line(frame, SeriesStyle.INK, 0.7, false);
    Spot below =
        new Spot((left + RIGHT) / 2, BOTTOM + (takenUpTo[1] > 0 ? 3 : 2) * LINE_HEIGHT + 1);
    canvas.text(plot.xLabel(), below, Anchor.MIDDLE, false);
    return below.y();
  }

  private void paintSeries(Plot.Series series) {
    SeriesPainter pen = new SeriesPainter(canvas, series.look());
    List<DataPoint> dots = series.dots();
    int from = 0;
    for (int to = 1; to <= dots.size(); to++) {
      if (to == dots.size() || !canJoin(dots.get(to - 1)) || !canJoin(dots.get(to))) {
        pen.join(
            dots.subList(from, to).stream().filter(DataPoint::exists).map(this::spotOf).toList());
        from = to;
      }
    }
    for (DataPoint dot : dots.stream().filter(DataPoint::exists).toList()) {
      if (dot.halfWidth() > 0 && series.look().marker() != Marker.NONE) {
        pen.interval(
            spotOf(dot).x(),
            heightOf((dot.y() + dot.halfWidth()) * unit),
            heightOf((dot.y() - dot.halfWidth()) * unit));
      }
      pen.mark(spotOf(dot), dots.size() > MOST_MARKERS ? 0.45 : 1);
    }
  }

  /** Returns the last baseline. */
  private double paintLegend(double firstBaseline) {
    Spot at = new Spot(left, firstBaseline);
    boolean amongSwatches = false;
    for (Plot.Key key : plot.legend()) {
      String label = Legible.shortened(Legible.printable(key.label()), LONGEST_KEY);
      double width = KEY_WIDTH + 4 + Typeface.width(label);
      boolean isSwatch = key.look().marker() == Marker.SWATCH;
      if (at.x() > left && (at.x() + width > WIDTH || isSwatch != amongSwatches)) {
        at = new Spot(left, at.y() + LINE_HEIGHT);
      }
      amongSwatches = isSwatch;
      SeriesPainter pen = new SeriesPainter(canvas, key.look());
      if (key.look().line() != Line.NONE) {
        pen.join(List.of(at.plus(0, -4), at.plus(KEY_WIDTH, -4)));
      }
      pen.mark(at.plus(KEY_WIDTH / 2, -4), 1);
      canvas.text(label, at.plus(KEY_WIDTH + 4, 0), Anchor.START, false);
      at = at.plus(width + 10, 0);
    }
    return at.y();
  }

  private static boolean canJoin(DataPoint dot) {
    return dot.exists() && !Double.isNaN(DataPoint.number(dot.x()));
  }

  private Spot spotOf(DataPoint dot) {
    return new Spot(left + across.share(dot.x()) * (RIGHT - left), heightOf(dot.y() * unit));
  }

  private double heightOf(double value) {
    return BOTTOM - up.share(value) * (BOTTOM - TOP);
  }
}
