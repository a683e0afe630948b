package sdar.phy;

/**
 * 802.11a or 802.11g, and the control frames of the later PHYs.
 *
 * @param signalExtension whether 6 µs of silence end each frame, as on 802.11g
 */
public record OfdmMode(double megabitsPerSecond, boolean signalExtension) implements TxMode {
  private static final int PREAMBLE_US = 20;
  private static final int SYMBOL_US = 4;
  private static final int SIGNAL_EXTENSION_US = 6;
  private static final int SERVICE_AND_TAIL_BITS = 22;

  @Override
  public long airtimeNanos(int bytes) {
    long symbols =
        (long) Math.ceil((SERVICE_AND_TAIL_BITS + 8 * bytes) / (SYMBOL_US * megabitsPerSecond));
    return 1000 * (PREAMBLE_US + SYMBOL_US * symbols + (signalExtension ? SIGNAL_EXTENSION_US : 0));
  }
}
