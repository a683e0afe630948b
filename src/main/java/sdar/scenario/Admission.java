package sdar.scenario;

/**
 * How a slot's arrivals A and departure D change a queue Q with a buffer of K packets, in the
 * analysis.
 */
public enum Admission {
  /** min(K, Q + A) − D: a delivered packet stays in the buffer until its slot ends. */
  PHYSICAL,
  /** min(K, Q − D + A): it leaves before the slot's arrivals. */
  PAPER
}
