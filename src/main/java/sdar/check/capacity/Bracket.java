package sdar.check.capacity;

/**
 * Two levels of load with the capacity between them.
 *
 * @param passing the highest level known to pass, or 0
 * @param failing the lowest level known to fail, or infinity
 */
record Bracket(double passing, double failing) {
  static final Bracket OPEN = new Bracket(0, Double.POSITIVE_INFINITY);

  boolean hasPassing() {
    return passing > 0;
  }

  boolean hasFailing() {
    return failing < Double.POSITIVE_INFINITY;
  }

  boolean contains(double level) {
    return level > passing && level < failing;
  }

  /** With one more level judged. One that is no longer inside changes nothing. */
  Bracket with(double level, boolean passes) {
    if (!contains(level)) {
      return this;
    }
    return passes ? new Bracket(level, failing) : new Bracket(passing, level);
  }
}
