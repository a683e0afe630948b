package sdar.gui.chart;

/** What the analysis says of a scenario. The charts are not yet joined to it. */
final class Forecast {
  record Outcome(String note) {}

  private final Outcome outcome = new Outcome("No prediction.");

  Outcome peek() {
    return outcome;
  }

  void cancel() {}
}
