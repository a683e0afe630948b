package sdar.contention;

/** Arithmetic on idle slots that follow each other from an origin. */
final class Slots {
  private Slots() {}

  /** How many have ended by an instant. */
  static long ended(long originNanos, long slotNanos, long instantNanos) {
    return Math.max(0, instantNanos - originNanos) / slotNanos;
  }

  /** Their first boundary at or after an instant. */
  static long firstBoundary(long originNanos, long slotNanos, long instantNanos) {
    return originNanos + slotNanos * ended(originNanos, slotNanos, instantNanos + slotNanos - 1);
  }
}
