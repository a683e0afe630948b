package sdar.phy;

/**
 * 802.11b with the long preamble.
 *
 * @param roundsUp whether the airtime is rounded up to a whole microsecond
 */
public record DsssMode(double megabitsPerSecond, boolean roundsUp) implements TxMode {
  private static final long PREAMBLE_NANOS = 192_000;

  @Override
  public long airtimeNanos(int bytes) {
    double micros = 8 * bytes / megabitsPerSecond;
    return PREAMBLE_NANOS + Math.round(1000 * (roundsUp ? Math.ceil(micros) : micros));
  }
}
