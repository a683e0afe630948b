package sdar.scenario;

/** The default contention parameters of a queue. */
record QueueDefaults(int aifsn, int cwMin, int cwMax, double txopMicros) {
  private static final int CW_MAX = 1023;

  public static QueueDefaults ofDcf(Phy phy) {
    return new QueueDefaults(2, phy.cwMin(), CW_MAX, 0);
  }

  /** IEEE 802.11-2020, Table 9-155, but with one exchange a TXOP for the two lower categories. */
  public static QueueDefaults ofStation(Phy phy, AccessCategory category) {
    int cw = phy.cwMin();
    return switch (category) {
      case VOICE -> new QueueDefaults(2, cw / 4, cw / 2, phy == Phy.B ? 3264 : 2080);
      case VIDEO -> new QueueDefaults(2, cw / 2, cw, phy == Phy.B ? 6016 : 4096);
      case BEST_EFFORT -> new QueueDefaults(3, cw, CW_MAX, 0);
      case BACKGROUND -> new QueueDefaults(7, cw, CW_MAX, 0);
    };
  }

  /** WMM's values for an access point, which hostapd uses. */
  public static QueueDefaults ofAccessPoint(Phy phy, AccessCategory category) {
    int cw = phy.cwMin();
    return switch (category) {
      case VOICE -> new QueueDefaults(1, cw / 4, cw / 2, phy == Phy.B ? 3264 : 1504);
      case VIDEO -> new QueueDefaults(1, cw / 2, cw, phy == Phy.B ? 6016 : 3008);
      case BEST_EFFORT -> new QueueDefaults(3, cw, 4 * cw + 3, 0);
      case BACKGROUND -> ofStation(phy, category);
    };
  }
}
