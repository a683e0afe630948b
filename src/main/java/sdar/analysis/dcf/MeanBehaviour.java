package sdar.analysis.dcf;

/**
 * What a node does on average, given how many nodes are non-empty. Each tagged chain measures these
 * probabilities for its own kind, and assumes them of the other nodes.
 */
enum MeanBehaviour {
  /** That it holds a packet. */
  BUSY,
  /** That it sends alone in a channel slot, whether it holds a packet at the start or not. */
  SENDS_ALONE,
  /** With a packet: that its counter runs out at the end of an idle slot. */
  ATTEMPTS_IN_STEP,
  /** With a packet: that it runs out within one, as it counts from its packet's arrival. */
  ATTEMPTS_OUT_OF_STEP,
  /**
   * With a packet: that its counter runs out in the very slot in which another's does. Counters
   * that are drawn together count down together, so this exceeds its chance in just any slot. Two
   * uniform counters tie as often as two memoryless ones of the same means, so it is 1 over its
   * mean counter.
   */
  TIES,
  /** Without a packet: that no counter runs. */
  READY,
  /** When it sends alone: that this is its only packet. */
  SENDS_LAST,
  /** When it collides: that it retries before the others resume. */
  RETRIES_EARLY,
  /** When it collides: that it discards its only packet. */
  DISCARDS_LAST;

  static final int COUNT = values().length;
}
