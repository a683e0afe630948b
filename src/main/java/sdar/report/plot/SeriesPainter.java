package sdar.report.plot;

import java.util.List;
import java.util.stream.IntStream;
import sdar.report.plot.PlotCanvas.Spot;
import sdar.report.plot.SeriesStyle.Line;
import sdar.report.plot.SeriesStyle.Marker;

/** Draws lines, markers and intervals in one look. */
record SeriesPainter(PlotCanvas canvas, SeriesStyle look) {
  private static final double OUTLINE = 0.9;

  /** Joins spots. A lone one that no marker would show becomes a short dash. */
  void join(List<Spot> spots) {
    if (spots.size() == 1 && look.marker() == Marker.NONE) {
      join(List.of(spots.get(0).plus(-6, 0), spots.get(0).plus(6, 0)));
    } else if (spots.size() > 1 && look.line() != Line.NONE) {
      double width = look.line() == Line.THIN ? 0.7 : 1.3;
      canvas.line(spots, look.color(), width, look.line() == Line.DASHED);
    }
  }

  void interval(double x, double top, double bottom) {
    // One that is hidden inside its marker would only blot it.
    if (bottom - top > 4) {
      outline(List.of(new Spot(x, top), new Spot(x, bottom)));
      outline(List.of(new Spot(x - 2, top), new Spot(x + 2, top)));
      outline(List.of(new Spot(x - 2, bottom), new Spot(x + 2, bottom)));
    }
  }

  void mark(Spot at, double size) {
    switch (look.marker()) {
      case NONE -> {}
      case CIRCLE -> outline(polygon(at, 3.2 * size, 14, 0));
      case TRIANGLE -> outline(polygon(at, 3.8 * size, 3, 0));
      case SQUARE -> outline(polygon(at, 4 * size, 4, 0.5));
      case DIAMOND -> outline(polygon(at, 4 * size, 4, 0));
      case SWATCH -> canvas.fill(polygon(at, 6 * size, 4, 0.5), look.color());
      case CROSS -> {
        List<Spot> tips = polygon(at, 5.4 * size, 4, 0.5);
        outline(List.of(tips.get(0), tips.get(2)));
        outline(List.of(tips.get(1), tips.get(3)));
      }
    }
  }

  private void outline(List<Spot> spots) {
    canvas.line(spots, look.color(), OUTLINE, false);
  }

  /** A closed regular polygon with a corner at the top, turned by some of its sides. */
  private static List<Spot> polygon(Spot center, double radius, int corners, double turn) {
    return IntStream.rangeClosed(0, corners)
        .mapToDouble(corner -> 2 * Math.PI * (corner + turn) / corners)
        .mapToObj(a -> center.plus(radius * StrictMath.sin(a), -radius * StrictMath.cos(a)))
        .toList();
  }
}
