package sdar.debug.narration;

/**
 * A few sentences on events that belong together.
 *
 * @param nanos the instant of the last of them. A delivery ends a passage, so this is its instant.
 */
public record Passage(long nanos, String text) {}
