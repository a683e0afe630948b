package sdar.analysis;

/** An iteration did not settle, so there is no result. The message is for the user. */
public final class NotConvergedException extends RuntimeException {
  /** Not API. */
  public NotConvergedException(String chain, int rounds) {
    super(
        "the %s chain did not converge in %s rounds; change the load a little, or simulate the cell"
            .formatted(chain, rounds));
  }
}
