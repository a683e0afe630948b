package sdar.debug.narration;

/**
 * A few sentences on events that belong together.
 *
 * @param nanos the instant of the last of them. A packet that leaves its queue ends a passage, so
 *     this is exactly when it left.
 */
public record Passage(long nanos, String text) {}
