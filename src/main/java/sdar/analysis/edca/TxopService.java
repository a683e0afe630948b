package sdar.analysis.edca;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import sdar.numeric.Vectors;

/** Carries the law of a queue's length through a TXOP, exchange by exchange. */
final class TxopService {
  private static final double NEGLIGIBLE = 1e-9;

  private final EdcaCell cell;
  private final QueueKind kind;
  private final ExchangeChoices exchanges;

  /** By the ticks used and the length. */
  private final Map<Integer, Map<Integer, Onward>> onward = new HashMap<>();

  /** A time in the TXOP, and whether the queue gives up the medium there. */
  private record TxopPoint(int ticks, boolean ends) {
    /** All exchanges come before any end. */
    static final Comparator<TxopPoint> ORDER =
        Comparator.comparing(TxopPoint::ends).thenComparingInt(TxopPoint::ticks);
  }

  /**
   * What follows one length at one time: the amounts of an exchange, and the lengths at each next
   * point.
   */
  private record Onward(ServiceSums sums, List<Landing> landings) {}

  /** The chances of the lengths from some least one on. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Landing(TxopPoint point, int least, double[] chances) {
    static Landing of(TxopPoint point, double[] lengths) {
      int most = Vectors.lastAbove(lengths, NEGLIGIBLE);
      int least = Math.min(most, Vectors.firstAbove(lengths, NEGLIGIBLE));
      return new Landing(point, least, Arrays.copyOfRange(lengths, least, most + 1));
    }

    void addTo(double[] lengths, double weight) {
      for (int index = 0; index < chances.length; index++) {
        lengths[least + index] += weight * chances[index];
      }
    }
  }

  TxopService(EdcaCell cell, QueueKind kind, ExchangeChoices exchanges) {
    this.cell = cell;
    this.kind = kind;
    this.exchanges = exchanges;
  }

  /**
   * From a length at the win, adds up the TXOP's amounts and the law of the length that it leaves.
   */
  void serve(int length, ServiceSums sums, double[] left) {
    TreeMap<TxopPoint, double[]> laws = new TreeMap<>(TxopPoint.ORDER);
    lengths(laws, new TxopPoint(0, false))[length] = 1;
    while (!laws.isEmpty()) {
      Map.Entry<TxopPoint, double[]> now = laws.pollFirstEntry();
      if (now.getKey().ends) {
        giveUpMedium(now.getKey().ticks, now.getValue(), sums, left);
      } else {
        goOn(now.getKey().ticks, now.getValue(), sums, laws);
      }
    }
  }

  private void goOn(int ticks, double[] lengths, ServiceSums sums, Map<TxopPoint, double[]> laws) {
    Map<Integer, Onward> byLength = onward.computeIfAbsent(ticks, unseen -> new HashMap<>());
    int work = 0;
    for (int length = 0; length < lengths.length; length++) {
      double chance = lengths[length];
      if (chance > NEGLIGIBLE) {
        Onward next = byLength.computeIfAbsent(length, queued -> findOnward(ticks, queued));
        sums.add(chance, next.sums);
        for (Landing landing : next.landings) {
          landing.addTo(lengths(laws, landing.point), chance);
          work += landing.chances.length + 20;
        }
      }
    }
    cell.work.spend(work);
  }

  private Onward findOnward(int ticks, int length) {
    double tick = exchanges.tickSeconds;
    ServiceSums sums = new ServiceSums();
    Map<TxopPoint, double[]> laws = new TreeMap<>(TxopPoint.ORDER);
    ObjDoubleConsumer<ExchangeStep> send =
        (step, chance) -> {
          step.count(length, chance, sums);
          double end = ticks + step.seconds / tick;
          boolean isLast = (end + 1) * tick - cell.sifsSeconds > kind.txopSeconds() + 1e-10;
          // An end between two ticks is shared between them, which keeps its mean.
          step.addLengthsAfter(
              length, chance * (1 - end % 1), lengths(laws, new TxopPoint((int) end, isLast)));
          step.addLengthsAfter(
              length, chance * (end % 1), lengths(laws, new TxopPoint((int) end + 1, isLast)));
        };
    double sends = length == 0 ? 0 : exchanges.forEach(ticks, length, send);
    lengths(laws, new TxopPoint(ticks, true))[length] = 1 - sends;
    return new Onward(
        sums,
        laws.entrySet().stream().map(law -> Landing.of(law.getKey(), law.getValue())).toList());
  }

  /** Ends the TXOP with a CF-End, or else at its limit. */
  private void giveUpMedium(int ticks, double[] lengths, ServiceSums sums, double[] left) {
    double used = ticks * exchanges.tickSeconds;
    double tail = Math.max(0, Math.min(cell.cfEndSeconds, kind.txopSeconds() - used));
    double busy = Math.min(used + tail, Math.max(kind.txopSeconds(), kind.longestLoneSeconds()));
    QueueSpan span = new QueueSpan(kind, tail, new double[] {1});
    for (int length = 0; length < lengths.length; length++) {
      double chance = lengths[length];
      if (chance > NEGLIGIBLE) {
        span.addLengthsAfter(length, chance, left);
        sums.packetSeconds += chance * span.packetSeconds(length);
        sums.airtimeSeconds += tail == cell.cfEndSeconds ? chance * tail : 0;
        sums.endAfter(chance, busy);
      }
    }
  }

  private double[] lengths(Map<TxopPoint, double[]> laws, TxopPoint point) {
    return laws.computeIfAbsent(point, unseen -> new double[kind.places() + 1]);
  }
}
