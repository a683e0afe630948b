package sdar.analysis.edca;

import java.util.List;

/**
 * What a queue sends to each of some alike receivers.
 *
 * @param count how many there are. A link is split by the size of an exchange's first packet, and
 *     then this is multiplied by the share of that size.
 * @param ratePps for each of them; infinite if saturated
 * @param error the chance that a packet is lost
 * @param payloadBytes the mean of all sizes
 * @param window the packets that a block ack covers; 0 without block ack
 * @param exchanges those of 1, 2, … packets, up to the largest aggregate
 */
record ReceiverLink(
    double count,
    double ratePps,
    double error,
    double payloadBytes,
    int window,
    List<Airtime> exchanges) {

  /**
   * The times of one exchange.
   *
   * @param seconds from the start of its first frame to the end of the response
   * @param opening the frame that can collide
   * @param handshake the RTS and CTS with their gaps, or 0
   * @param response the last gap and frame
   */
  record Airtime(double seconds, double opening, double handshake, double response) {}

  int mostPackets() {
    return exchanges.size();
  }

  Airtime exchange(int packets) {
    return exchanges.get(packets - 1);
  }

  /** What one more delivered packet adds to an aggregate. */
  double secondsPerPacket() {
    double added = exchange(mostPackets()).seconds - exchange(1).seconds;
    return added / Math.max(1, mostPackets() - 1) / (1 - error);
  }

  ReceiverLink atLoad(double factor) {
    return new ReceiverLink(count, factor * ratePps, error, payloadBytes, window, exchanges);
  }
}
