package sdar.debug;

/** Where a {@link Session} is to go. */
public sealed interface Goal {
  /** A step to the end of a channel slot. A breakpoint may end it sooner. */
  enum Step implements Goal {
    /** The present slot. */
    SLOT,
    /** The slot in which the next transmission starts. */
    TRANSMISSION,
    /** The slot of the next collision. */
    COLLISION
  }

  /**
   * A step to the end of the slot in which something next happens to a node.
   *
   * @param node its number
   */
  record NodeEvent(int node) implements Goal {}

  /**
   * Forward to an instant, unless a breakpoint comes first.
   *
   * @param untilNanos that instant
   */
  record Play(long untilNanos) implements Goal {}

  /**
   * Exactly to an instant, earlier or later, past any breakpoint.
   *
   * @param nanos that instant
   */
  record Time(long nanos) implements Goal {}
}
