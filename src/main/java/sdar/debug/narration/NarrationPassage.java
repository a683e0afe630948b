package sdar.debug.narration;

/**
 * A few sentences on events that belong together.
 *
 * @param nanos the instant of the last of them. A delivery ends a passage, so this is its instant.
 * @param startNanos the start of the transmission that it opens with, or −1
 */
public record NarrationPassage(long nanos, long startNanos, String text) {
  /** A passage without a transmission. */
  NarrationPassage(long nanos, String text) {
    this(nanos, -1, text);
  }
}
