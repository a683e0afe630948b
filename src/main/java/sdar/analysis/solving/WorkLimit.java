package sdar.analysis.solving;

/** How much work a model may take, counted in multiplications of about a nanosecond each. */
public enum WorkLimit {
  /** For a rough solution, of which a capacity search needs many. */
  GLANCE(4e8),
  /** What {@code auto} spends before it falls back on a rougher model. */
  QUICK(1.5e10),
  /** For a method that was asked for by name. */
  FULL(6e10);

  private final double work;

  WorkLimit(double work) {
    this.work = work;
  }

  public boolean allows(double work) {
    return work <= this.work;
  }
}
