package sdar.simulation;

/** Hears, many times a second, how far a simulation has come. */
@FunctionalInterface
public interface Progress {
  /** The simulated seconds done and planned. Both start anew when precision needs a longer run. */
  void at(double doneSeconds, double plannedSeconds);
}
