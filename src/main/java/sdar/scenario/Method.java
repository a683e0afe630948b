package sdar.scenario;

/** Which Markov chain the analysis solves. */
public enum Method {
  /** The exact chain when it is small enough, else the reduced one. */
  AUTO,
  /** One tagged queue and the number of other non-empty nodes. */
  REDUCED,
  /** The joint process of all the queues. */
  EXACT;

  /** Its name in the column {@code method}. Not API. */
  public String label() {
    return Settings.METHOD.syntax().write(this);
  }
}
