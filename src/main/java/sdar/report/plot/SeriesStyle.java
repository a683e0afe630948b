package sdar.report.plot;

import java.util.List;

/** How a series is drawn. Its colour is 0xRRGGBB. */
public record SeriesStyle(int color, Marker marker, LineStyle line) {
  /** Okabe and Ito's colours, which colour-blind eyes tell apart. */
  public static final List<Integer> COLORS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9);

  public static final int INK = 0x222222;

  /**
   * The shape at each point. All but the last are outlines, so that points which agree all show.
   */
  public enum Marker {
    NONE,
    CIRCLE,
    TRIANGLE,
    SQUARE,
    DIAMOND,
    CROSS,
    SWATCH
  }

  /** What joins the points. */
  public enum LineStyle {
    NONE,
    THIN,
    SOLID,
    DOTTED,
    DASHED,
    /** Nothing: each has a bar from the x axis instead. */
    BARS
  }

  /** The colour for the series of an index. Past the last they start again. */
  public static int color(int index) {
    return COLORS.get(index % COLORS.size());
  }

  /** A patch of colour, for a legend. */
  public static SeriesStyle swatch(int color) {
    return new SeriesStyle(color, Marker.SWATCH, LineStyle.NONE);
  }

  public SeriesStyle in(int otherColor) {
    return new SeriesStyle(otherColor, marker, line);
  }

  public SeriesStyle with(LineStyle otherLine) {
    return new SeriesStyle(color, marker, otherLine);
  }
}
