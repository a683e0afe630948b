package sdar.scenario;

import java.util.Map;

/** A named reading of the DCF's details. It gives the defaults of the single rules. */
public enum RuleSet {
  /** Common readings of IEEE 802.11, with no outside run behind them. */
  STANDARD,
  /** What ns-3.37 does. */
  NS3,
  /** What ns-2.35 does. */
  NS2;

  /** Each rule's value under standard, ns3 and ns2. */
  private static final Map<String, String[]> TABLE =
      Map.of(
          "mac_overhead", new String[] {"28", "28", "34"},
          "round_airtime", new String[] {"true", "true", "false"},
          "draw_includes_cw", new String[] {"true", "true", "false"},
          "idle_arrival", new String[] {"at-once", "after-difs", "backoff"},
          "collider_wait", new String[] {"timeout-difs", "timeout-difs", "eifs-difs"},
          "others_wait", new String[] {"eifs", "difs", "eifs-difs"},
          "sensing_us", new String[] {"4", "4", "0.03"},
          "count_failed_rts", new String[] {"true", "false", "true"},
          "draw_after_discard", new String[] {"true", "true", "false"});

  @SuppressWarnings("EnumOrdinal") // The table's columns are in the order of the constants.
  <T> T valueOf(Setting<T> rule) {
    String[] row = TABLE.get(rule.name());
    if (row == null) {
      throw new IllegalArgumentException(rule.name() + " is not a rule");
    }
    return rule.syntax().read(row[ordinal()]);
  }

  long timeoutNanos(Phy phy, long ackNanos) {
    return phy.sifsNanos()
        + (this == NS2
            ? ackNanos + 4 * Nanos.PER_MICROSECOND
            : phy.slotNanos() + phy.headerNanos());
  }
}
