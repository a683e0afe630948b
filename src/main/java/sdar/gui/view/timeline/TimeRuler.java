package sdar.gui.view.timeline;

import java.math.BigDecimal;
import sdar.gui.view.Palette;
import sdar.gui.view.SwingPen;
import sdar.scenario.Nanos;

/** The timeline's scale. */
final class TimeRuler {
  private static final int LEAST_LABEL_PITCH = 100;

  private TimeRuler() {}

  static void draw(SwingPen pen, LaneGrid grid) {
    TimeWindow window = grid.window();
    long step = step(grid);
    pen.plain(11);
    for (long nanos = window.fromNanos() / step * step; nanos <= window.toNanos(); nanos += step) {
      double x = grid.x(nanos);
      if (x >= grid.gutter()) {
        pen.box(x, 5, 1, LaneGrid.RULER_HEIGHT - 5, Palette.PACKET);
        String label = pen.firstFitting(grid.width() - x - 5, label(nanos, step, window.toNanos()));
        pen.left(label, x + 4, 10, Palette.MUTED);
      }
    }
  }

  /** The least of 1, 2, 5, 10, 20, … nanoseconds that leaves room for a label. */
  private static long step(LaneGrid grid) {
    double least = LEAST_LABEL_PITCH / Math.max(grid.pixels(1), 1e-15);
    long decade = (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
    for (int multiple : new int[] {1, 2, 5}) {
      if (multiple * decade >= least) {
        return multiple * decade;
      }
    }
    return 10 * decade;
  }

  /** An instant with as many decimals as the step needs. */
  static String label(long nanos, long stepNanos, long lastNanos) {
    int scale = lastNanos < Nanos.PER_SECOND ? 6 : 9;
    int decimals = Math.max(0, BigDecimal.valueOf(stepNanos, scale).stripTrailingZeros().scale());
    return BigDecimal.valueOf(nanos, scale).setScale(decimals).toPlainString()
        + (scale == 6 ? " ms" : " s");
  }
}
