package sdar.gui.chart;

import sdar.scenario.Nanos;

/** The horizontal axis of a chart over time, whose unit suits the instant at which it ends. */
record TimeAxis(long endNanos) {
  String label() {
    return isShort() ? "time (ms)" : "time (s)";
  }

  double x(long nanos) {
    return isShort() ? (double) nanos / 1e6 : Nanos.toSeconds(nanos);
  }

  private boolean isShort() {
    return endNanos < Nanos.PER_SECOND;
  }
}
