package sdar.report.plot;

import java.util.List;

/** What a plot is drawn on. Lengths are in points, and y grows downward. */
interface PlotCanvas {
  double FONT_SIZE = 11;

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

  /** Draws a line in dashes and gaps of a length, or unbroken if that is 0. */
  void line(List<Spot> spots, int color, double width, double dash);

  void fill(List<Spot> corners, int color);

  /** Writes a text that rises at an angle: 0 is from left to right, and 90 straight up. */
  void text(String text, Spot at, Anchor anchor, int degrees);
}
