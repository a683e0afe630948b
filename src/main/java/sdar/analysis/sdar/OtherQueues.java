package sdar.analysis.sdar;

/**
 * What a reduced chain has to assume of the queues that it does not follow. Both figures depend on
 * how many queues are non-empty, counted from the edge of the {@link StateWindow}.
 */
interface OtherQueues {
  /** The arrival rate of an empty queue, given this many non-empty queues. */
  double wakeRatePps(int busy);

  /** The chance that a departure empties its queue, given this many non-empty ones beside it. */
  double emptyingProbability(int busyBeside);
}
