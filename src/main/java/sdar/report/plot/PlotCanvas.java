package sdar.report.plot;

import java.util.List;

/** What a plot is drawn on. Lengths are in points, and y grows downward. */
interface PlotCanvas {
  double FONT_SIZE = 11;
  double DASH = 4;

  record Spot(double x, double y) {
    Spot plus(double right, double down) {
      return new Spot(x + right, y + down);
    }
  }

  /** Which part of a text's baseline stands at its spot. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  void line(List<Spot> spots, int color, double width, boolean dashed);

  void fill(List<Spot> corners, int color);

  /** Writes from left to right, or from the bottom upward. */
  void text(String text, Spot at, Anchor anchor, boolean upward);
}
