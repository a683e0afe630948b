package sdar.check;

/** The levels of load through which {@link Capacity} searches. */
public final class LoadScale {
  /** What is raised. */
  public enum Kind {
    /**
     * The highest rate of a flow; the other rates keep their proportions. With arrivals from a
     * file, their speed.
     */
    RATE,
    /** The number of stations, all alike. */
    NODES
  }

  private LoadScale() {}
}
