package sdar.phy;

/** A mode of 802.11n, ac or ax: single user, at 5 GHz. */
public sealed interface McsMode extends TxMode permits HtMode, VhtMode, HeMode {
  /**
   * The modulation and coding scheme of each stream. 802.11n's own index is 8 (streams − 1) more.
   */
  int mcs();

  int widthMhz();

  int streams();

  int guardNanos();

  /** Whose airtimes a mode has. */
  enum AirtimeFormula {
    STANDARD,
    /** Those of ns-3.37, which leaves out some fields and roundings. */
    NS3
  }
}
