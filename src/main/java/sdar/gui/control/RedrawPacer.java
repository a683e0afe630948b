package sdar.gui.control;

import javax.swing.SwingUtilities;

/** Redraws by the wall clock, and so seldom that most of the time is left to the model. */
final class RedrawPacer {
  private static final long SMOOTH_PERIOD_NANOS = 25_000_000;
  private static final long USUAL_PERIOD_NANOS = 100_000_000;
  private static final int WORK_PER_REDRAW = 3;

  private long dueNanos = System.nanoTime();

  /**
   * Redraws unless it is too soon.
   *
   * @param smooth whether the eye follows the motion, and the model needs little time
   */
  void runIfDue(Runnable redraw, boolean smooth) {
    long began = System.nanoTime();
    if (began - dueNanos < 0) {
      return;
    }
    long period = smooth ? SMOOTH_PERIOD_NANOS : USUAL_PERIOD_NANOS;
    dueNanos = began + period;
    redraw.run();
    // The painting that this asks for is in the queue ahead, and so is counted.
    SwingUtilities.invokeLater(
        () -> {
          long cost = System.nanoTime() - began;
          dueNanos = began + Math.max(period, smooth ? cost : (WORK_PER_REDRAW + 1) * cost);
        });
  }
}
