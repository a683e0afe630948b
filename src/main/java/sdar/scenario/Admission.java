package sdar.scenario;

/** How a slot's arrivals A and departure D change a queue Q with K places, in the analysis. */
public enum Admission {
  /** min(K, Q + A) − D: a delivered packet keeps its place until its slot ends. */
  PHYSICAL,
  /** min(K, Q − D + A): its place is free before the slot's arrivals. */
  PAPER
}
