package sdar.analysis.edca;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sdar.numeric.Binomial;
import sdar.numeric.Vectors;

/**
 * How many packets the next exchange carries, and on which link, by the length of the queue. Only
 * the ratios of the arrival rates matter to that.
 */
final class AggregateSizes {
  private static final int HALVINGS = 24;

  /** A packet is taken to get through within this many transmissions. */
  private static final int MOST_TRANSMISSIONS = 30;

  /** The ratio between neighbouring spans in the table of {@link #stillQueued}. */
  private static final double SPAN_RATIO = 1.15;

  /**
   * A window alone gives its aggregates about this share of the most variance that their mean
   * allows.
   */
  private static final double SHARE_OF_VARIANCE = 0.5;

  private final QueueKind kind;
  private final List<ReceiverLink> links;
  private final boolean oneReceiver;

  /** By link, the mean aggregate of a full queue. */
  private final double[] fullest;

  /** By link, how many of the packets that came after its oldest are not yet delivered. */
  private final List<DoubleUnaryOperator> stillQueued;

  private final Map<List<Integer>, Map<Integer, double[][]>> known = new HashMap<>();

  AggregateSizes(QueueKind kind) {
    this.kind = kind;
    links = kind.links();
    oneReceiver = kind.receivers() == 1;
    fullest =
        links.stream()
            .mapToDouble(link -> meanUnderWindow(link.error(), link.mostPackets(), link.window()))
            .toArray();
    stillQueued = links.stream().map(this::stillQueued).toList();
  }

  /**
   * The mean aggregate of a full queue. A lost packet holds the window back, so that only some
   * number of new packets enter it with each exchange: as many as the window then moves on.
   */
  static double meanUnderWindow(double error, int mostPackets, int window) {
    if (error == 0 || mostPackets == 1) {
      return mostPackets;
    }
    int delivered = (int) Math.max(1, Math.round(mostPackets * (1 - error)));
    double fresh =
        lastWhere(entering -> advance(error, window, delivered, entering) > entering, mostPackets);
    return Math.min(mostPackets, Math.max(1, fresh / (1 - error)));
  }

  /** How far a window moves on average: past its oldest packets, as long as all have arrived. */
  private static double advance(double error, int window, int most, double entering) {
    double allArrived = 1;
    double places = 0;
    for (int place = 1; place <= most; place++) {
      allArrived *= 1 - Binomial.power(error, (int) Math.min(1e6, (window - place) / entering) + 1);
      places += allArrived;
    }
    // A packet that has stalled the window may be lost again.
    return places * (1 - error * (1 - allArrived));
  }

  /**
   * The chance of each exchange, by link and then by its packets less one.
   *
   * @param fitting by link, the most packets for which there is time
   */
  double[][] chances(int length, List<Integer> fitting) {
    return known
        .computeIfAbsent(fitting, unseen -> new HashMap<>())
        .computeIfAbsent(length, unseen -> findChances(length, fitting));
  }

  private double[][] findChances(int length, List<Integer> fitting) {
    double[] caps = new double[links.size()];
    Arrays.setAll(caps, link -> Math.min(fullest[link], Math.max(1, fitting.get(link))));
    double[][] chances = new double[links.size()][];
    double total = 0;
    for (int index = 0; index < links.size(); index++) {
      ReceiverLink link = links.get(index);
      chances[index] =
          kind.isSaturated()
              ? ofSaturated(link, caps[index], Math.max(1, fitting.get(index)))
              : capped(link, length - 1, ownShare(index, length - 1, caps), caps[index]);
      Vectors.multiply(chances[index], link.count() * turns(link, chances[index]));
      total += Vectors.sum(chances[index]);
    }
    for (double[] ofLink : chances) {
      Vectors.divide(ofLink, total);
    }
    return chances;
  }

  /**
   * While a lost packet stalls the window the aggregates are small, and after it they are full. The
   * others feel that, as they mostly arrive during the long ones. Two sizes give the mean and
   * variance.
   */
  private static double[] ofSaturated(ReceiverLink link, double mean, int most) {
    double reach = Math.sqrt(SHARE_OF_VARIANCE);
    double small = mean - reach * (mean - 1);
    double large = mean + reach * (most - mean);
    double ofLarge = most == 1 ? 1 : (mean - 1) / (most - 1);
    double[] law = capped(link, most, 1, large);
    Vectors.multiply(law, ofLarge);
    Vectors.add(law, 1 - ofLarge, capped(link, most, 1, small));
    return law;
  }

  /** The head packet and a binomial part of those behind it, up to a cap that mixes two numbers. */
  private static double[] capped(ReceiverLink link, int behind, double share, double cap) {
    double[] law = new double[link.mostPackets()];
    double[] joining = Binomial.chances(behind, share);
    int whole = (int) cap;
    for (int more = 0; more < joining.length; more++) {
      double above = more >= whole ? cap - whole : 0;
      law[Math.min(more, whole - 1)] += joining[more] * (1 - above);
      if (above > 0) {
        law[whole] += joining[more] * above;
      }
    }
    return law;
  }

  /** How often a receiver is served, up to a factor that all links share. */
  private double turns(ReceiverLink link, double[] sizes) {
    double mean = 0;
    for (int packets = 1; packets <= sizes.length; packets++) {
      double chance = sizes[packets - 1];
      if (chance > 0) {
        double answered = 1 - kind.endsAccess(link, packets);
        mean +=
            chance
                * (kind.isSaturated()
                    ? answered * exchangesToClear(link.error(), packets)
                    : packets * (1 - link.error()) / answered);
      }
    }
    // Lost packets of a saturated flow keep the head of the queue; any other flow gets its rate.
    return kind.isSaturated() ? mean : link.ratePps() / mean;
  }

  /** The mean number of exchanges until each of some packets has got through. */
  private static double exchangesToClear(double error, int packets) {
    return IntStream.range(0, MOST_TRANSMISSIONS)
        .mapToDouble(tries -> 1 - Binomial.power(1 - Binomial.power(error, tries), packets))
        .sum();
  }

  /**
   * The share of the packets behind the head that are for its receiver. They all came during its
   * wait, but the other receivers have had their turn since, and lost some of theirs.
   */
  private double ownShare(int head, int behind, double[] caps) {
    if (oneReceiver || behind == 0 || caps[head] == 1) {
      return 1;
    }
    DoubleUnaryOperator own = stillQueued.get(head);
    DoublePredicate tooFew =
        came -> {
          double queued = own.applyAsDouble(came) - heldBetweenTurns(came, caps[head]);
          for (int other = 0; other < links.size(); other++) {
            double theirs = came * links.get(other).ratePps() / links.get(head).ratePps();
            queued += links.get(other).count() * heldBetweenTurns(theirs, caps[other]);
          }
          return queued < behind;
        };
    return Math.min(
        1, own.applyAsDouble(lastWhere(tooFew, Math.min(longestSpan(), 4.0 * behind))) / behind);
  }

  /** Of the packets that came for a receiver, the mean number that its last turn has left. */
  private static double heldBetweenTurns(double came, double cap) {
    double taken = Math.min(cap - 1, came);
    return came - taken * taken / (2 * Math.min(cap, 1 + came));
  }

  private DoubleUnaryOperator stillQueued(ReceiverLink link) {
    if (link.error() == 0 || link.mostPackets() == 1 || oneReceiver || kind.isSaturated()) {
      return came -> came;
    }
    double[] came =
        DoubleStream.iterate(
                0,
                span -> span < SPAN_RATIO * longestSpan() + 1,
                span -> Math.floor(SPAN_RATIO * span) + 1)
            .toArray();
    double[] queued =
        DoubleStream.of(came)
            .map(span -> meanUnderWindow(link.error(), (int) span + 1, (int) span + 1) - 1)
            .toArray();
    return span -> {
      int above = Math.max(1, Math.abs(Arrays.binarySearch(came, span) + 1));
      double share = (span - came[above - 1]) / (came[above] - came[above - 1]);
      return queued[above - 1] + share * (queued[above] - queued[above - 1]);
    };
  }

  private double longestSpan() {
    return 4.0 * kind.places();
  }

  /** By bisection, where a test that holds from 0 on stops holding. */
  private static double lastWhere(DoublePredicate holds, double most) {
    double low = 0;
    double step = most;
    for (int halving = 0; halving < HALVINGS; halving++) {
      step /= 2;
      low += holds.test(low + step) ? step : 0;
    }
    return low;
  }
}
