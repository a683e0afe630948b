package sdar.scenario;

/**
 * Input that cannot be used. The message is for the user: the place, the cause and what to write.
 */
public final class BadInputException extends IllegalArgumentException {
  /** A fault with no place, or whose message names it. */
  public BadInputException(String message) {
    super(message);
  }

  /** A fault at a place, such as {@code cell.toml:3} or {@code --rate}; the place may be empty. */
  public BadInputException(String place, String problem) {
    super(place.isEmpty() ? problem : place + ": " + problem);
  }
}
