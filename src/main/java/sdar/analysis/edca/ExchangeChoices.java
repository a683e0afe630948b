package sdar.analysis.edca;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import sdar.numeric.Binomial;

/**
 * The exchanges that a queue may make next, by its length and the ticks of its TXOP that it has
 * used.
 */
final class ExchangeChoices {
  private static final double NEGLIGIBLE = 1e-9;

  /** The clock of a TXOP ticks in units of the shortest exchange and its SIFS. */
  final double tickSeconds;

  private final EdcaCell cell;
  private final QueueKind kind;
  private final long receivers;
  private final AggregateSizes sizes;
  private final Map<Integer, Fitting> byTicks = new HashMap<>();

  /** Most moments of a TXOP have the same exchanges. */
  private final Map<List<Number>, ExchangeStep> steps = new HashMap<>();

  /** By link, the exchanges that there is time for, and how many they are. */
  private record Fitting(List<List<ExchangeStep>> steps, List<Integer> room) {}

  ExchangeChoices(EdcaCell cell, QueueKind kind, AggregateSizes sizes) {
    this.cell = cell;
    this.kind = kind;
    receivers = kind.receivers();
    this.sizes = sizes;
    tickSeconds =
        cell.sifsSeconds
            + kind.links().stream()
                .map(link -> link.exchange(1))
                .mapToDouble(one -> one.seconds() - one.handshake())
                .min()
                .orElseThrow();
  }

  /** The chance of each, by link and then by packets less one. */
  double[][] chances(int ticks, int length) {
    return sizes.chances(length, fitting(ticks).room);
  }

  /** Gives each one that there is time for with its chance, and returns the sum of those. */
  double forEach(int ticks, int length, ObjDoubleConsumer<ExchangeStep> action) {
    double[][] chances = chances(ticks, length);
    double total = 0;
    int work = 0;
    for (int link = 0; link < chances.length; link++) {
      List<ExchangeStep> fits = fitting(ticks).steps.get(link);
      for (int size = 0; size < fits.size(); size++) {
        if (chances[link][size] > NEGLIGIBLE) {
          action.accept(fits.get(size), chances[link][size]);
          total += chances[link][size];
          work += fits.get(size).work();
        }
      }
    }
    cell.work.spend(work);
    return total;
  }

  private Fitting fitting(int ticks) {
    return byTicks.computeIfAbsent(
        ticks,
        unseen -> {
          List<List<ExchangeStep>> fits =
              IntStream.range(0, kind.links().size())
                  .mapToObj(link -> fitting(ticks, link))
                  .toList();
          return new Fitting(fits, fits.stream().map(List::size).toList());
        });
  }

  /** The first exchange of a TXOP may overrun it with one packet. */
  private List<ExchangeStep> fitting(int ticks, int index) {
    ReceiverLink link = kind.links().get(index);

    double left =
        kind.txopSeconds() > 0
            ? kind.txopSeconds() - ticks * tickSeconds
            : Double.POSITIVE_INFINITY;
    List<ExchangeStep> fits = new ArrayList<>();
    while (fits.size() < link.mostPackets()) {
      int packets = fits.size() + 1;
      double seconds = seconds(ticks, link, packets);
      if (seconds > left + 1e-12 && (ticks > 0 || packets > 1)) {
        break;
      }
      double gap = gapSeconds(ticks, link, packets);
      fits.add(
          steps.computeIfAbsent(
              List.of(index, packets, seconds, gap),
              unseen -> new ExchangeStep(kind, link, packets, seconds, gap)));
    }
    return fits;
  }

  /**
   * The mean time from an exchange to the next one of its TXOP. If errors take the first one whole,
   * the queue backs off and opens anew, while the others wait out what that frame has reserved.
   */
  private double gapSeconds(int ticks, ReceiverLink link, int packets) {
    if (kind.txopSeconds() == 0) {
      return 0;
    }
    double slots = 0;
    for (int losses = 1; ticks == 0 && losses < kind.windows().size(); losses++) {
      slots +=
          Binomial.power(link.error(), losses * packets)
              * (kind.profile().aifsn() + (kind.window(losses) - 1) / 2.0);
    }
    return cell.sifsSeconds + slots * cell.slotSeconds;
  }

  /** A receiver that has answered in this TXOP gets no further RTS, until it misses a frame. */
  private double seconds(int ticks, ReceiverLink link, int packets) {
    double spared = hasAnswered(ticks, link, packets) * (1 - Binomial.power(link.error(), packets));
    return link.exchange(packets).seconds() - spared * link.exchange(packets).handshake();
  }

  /**
   * Saturated receivers come in turn, and others at random. The exchanges so far are taken to be
   * alike.
   */
  private double hasAnswered(int ticks, ReceiverLink link, int packets) {
    double each =
        link.exchange(kind.isSaturated() ? link.mostPackets() : packets).seconds()
            + cell.sifsSeconds;
    double soFar = ticks == 0 ? 0 : Math.max(1, ticks * tickSeconds / each);
    return kind.isSaturated()
        ? Math.max(0, Math.min(1, soFar - receivers + 1))
        : 1 - StrictMath.pow(1 - 1.0 / receivers, soFar);
  }
}
