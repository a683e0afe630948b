package sdar.scenario;

import java.io.Serializable;

/**
 * The airtimes of a cell's frames and the gaps between them.
 *
 * @param access the frames of an exchange
 * @param slotNanos the backoff slot, σ
 * @param sifsNanos the gap within an exchange
 * @param eifsNanos SIFS + an ACK at the lowest rate + DIFS
 * @param dataNanos a DATA frame
 * @param ackNanos an ACK, and also a CTS
 * @param rtsNanos an RTS
 */
public record Timing(
    Access access,
    long slotNanos,
    long sifsNanos,
    long eifsNanos,
    long dataNanos,
    long ackNanos,
    long rtsNanos)
    implements Serializable {

  private static final int ACK_BYTES = 14;
  private static final int RTS_BYTES = 20;

  static Timing of(
      Phy phy, Access access, int dataBytes, double dataRate, double controlRate, boolean roundUp) {
    long slowestAck = phy.mode(phy.rates().get(0), roundUp).airtimeNanos(ACK_BYTES);
    return new Timing(
        access,
        phy.slotNanos(),
        phy.sifsNanos(),
        phy.sifsNanos() + slowestAck + difs(phy.sifsNanos(), phy.slotNanos()),
        phy.mode(dataRate, roundUp).airtimeNanos(dataBytes),
        phy.mode(controlRate, roundUp).airtimeNanos(ACK_BYTES),
        phy.mode(controlRate, roundUp).airtimeNanos(RTS_BYTES));
  }

  /** SIFS and two slots. */
  public long difsNanos() {
    return difs(sifsNanos, slotNanos);
  }

  /** The frame that opens an exchange, and so the one that collides. */
  public long firstFrameNanos() {
    return access == Access.RTS ? rtsNanos : dataNanos;
  }

  /** A success, from the start of its first frame to the end of its ACK. */
  public long exchangeNanos() {
    long handshake = access == Access.RTS ? rtsNanos + sifsNanos + ackNanos + sifsNanos : 0;
    return handshake + dataNanos + sifsNanos + ackNanos;
  }

  private static long difs(long sifsNanos, long slotNanos) {
    return sifsNanos + 2 * slotNanos;
  }
}
