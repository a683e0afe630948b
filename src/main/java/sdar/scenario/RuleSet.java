package sdar.scenario;

/** A named reading of the DCF's details. It gives the defaults of the single rules. */
public enum RuleSet {
  /** Common readings of IEEE 802.11, with no outside run behind them. */
  STANDARD,
  /** What ns-3.37 does. */
  NS3,
  /** What ns-2.35 does. */
  NS2
}
