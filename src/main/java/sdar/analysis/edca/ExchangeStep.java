package sdar.analysis.edca;

import sdar.numeric.Binomial;
import sdar.numeric.Vectors;

/** One exchange of a given size on a given link, as a step of its queue's length. */
final class ExchangeStep {
  /** With its gap. */
  final double seconds;

  private final QueueSpan span;
  private final ServiceSums sums = new ServiceSums();

  /**
   * Without a TXOP limit it is answered, as one that errors take whole belongs to the backoff.
   *
   * @param seconds how long it has the medium
   * @param gapSeconds what follows it before the queue can do more
   */
  ExchangeStep(QueueKind kind, ReceiverLink link, int packets, double seconds, double gapSeconds) {
    this.seconds = seconds + gapSeconds;
    double allLost = Binomial.power(link.error(), packets);
    double leftOut = kind.endsAccess(link, packets);
    double[] deliveries = Binomial.chances(packets, 1 - link.error());
    deliveries[0] = allLost - leftOut;
    Vectors.normalise(deliveries);
    sums.exchanges = 1;
    sums.unanswered = allLost - leftOut;
    sums.sent = packets;
    sums.delivered = packets * (1 - link.error()) / (1 - leftOut);
    sums.deliveredBytes = sums.delivered * link.payloadBytes();
    sums.airtimeSeconds = (seconds - allLost * link.exchange(packets).response()) / (1 - leftOut);
    // Receivers take turns, so the length moves as if every packet took the mean time.
    double evened = seconds + gapSeconds - sums.delivered * kind.excessPerPacket(link);
    sums.packetSeconds = sums.delivered * (seconds - evened);
    span = new QueueSpan(kind, evened, deliveries);
  }

  /** About how many multiplications a use of it takes. */
  int work() {
    return 4 * span.width() + 100;
  }

  /** Counts it, as made with some chance at some length. */
  void count(int length, double chance, ServiceSums total) {
    total.add(chance, sums);
    total.packetSeconds += chance * span.packetSeconds(length);
  }

  void addLengthsAfter(int length, double chance, double[] lengths) {
    span.addLengthsAfter(length, chance, lengths);
  }
}
