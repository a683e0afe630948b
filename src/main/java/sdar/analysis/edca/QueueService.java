package sdar.analysis.edca;

import java.util.HashMap;
import java.util.Map;
import sdar.numeric.Binomial;
import sdar.numeric.Vectors;

/**
 * Step 1: what a queue does from winning the medium until it gives it up, by its length at the win.
 * None of this depends on the other queues.
 */
final class QueueService {
  /** The one length that stands for a saturated queue. */
  static final int SATURATED_LENGTH = 1;

  private final QueueKind kind;
  private final ExchangeChoices exchanges;
  private final TxopService txop;
  private final Map<Integer, AfterWin> byLength = new HashMap<>();

  /** What follows a win. */
  static final class AfterWin {
    final ServiceSums sums = new ServiceSums();

    /** The law of the length that it leaves. */
    final double[] left;

    /** The law of its first exchange, by link and then by packets less one. */
    final double[][] first;

    private AfterWin(int places, double[][] first) {
      left = new double[places + 1];
      this.first = first;
    }
  }

  QueueService(EdcaCell cell, QueueKind kind, AggregateSizes sizes) {
    this.kind = kind;
    exchanges = new ExchangeChoices(cell, kind, sizes);
    txop = new TxopService(cell, kind, exchanges);
  }

  AfterWin at(int length) {
    return byLength.computeIfAbsent(length, this::serve);
  }

  /** What unlike receivers add to the mean delay, by Pollaczek and Khinchine's formula. */
  double spreadSeconds() {
    double spread = kind.sumOverPackets(link -> Binomial.power(kind.excessPerPacket(link), 2));
    return spread / 2 / Math.max(0.01, 1 - kind.sumOverPackets(ReceiverLink::secondsPerPacket));
  }

  private AfterWin serve(int length) {
    AfterWin win = new AfterWin(kind.places(), exchanges.chances(0, length));
    if (kind.txopSeconds() > 0) {
      txop.serve(length, win.sums, win.left);
    } else {
      exchanges.forEach(
          0,
          length,
          (step, chance) -> {
            step.count(length, chance, win.sums);
            step.addLengthsAfter(length, chance, win.left);
            win.sums.endAfter(chance, step.seconds);
          });
    }
    Vectors.normalise(win.left);
    return win;
  }
}
