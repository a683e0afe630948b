package sdar.analysis.edca;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sdar.numeric.BandedChain;
import sdar.numeric.Vectors;

/**
 * Step 4: a queue's length, as a Markov chain from the end of one service to the end of the next.
 * Between them the arrivals of a wait come in, after a first one if it was left empty.
 */
final class QueueChain implements BandedChain {
  private static final int FEWEST_STATES = 16;

  private static final double RESCALING = 1e100;

  private final double negligible;
  private final double ratePps;
  private final int top;
  private final int fall;

  /** By the length at a win, the law of the length that the service leaves, and its range. */
  private final double[][] served;

  private final int[] leastLeft;
  private final int[] mostLeft;

  // The arrivals in the wait of a backlogged queue, and in that of a lone packet.
  private final double[] arrivals;
  private final double[] arrivalsAfterFirst;

  /** The law of the length that a service leaves. */
  final double[] left;

  /** The law of the length at a win. */
  final double[] atWin;

  /**
   * Solves it on as many states as it needs, and on no fewer than are given.
   *
   * @param service the law of the length that is left, by the length at the win
   */
  static QueueChain solve(
      Precision precision,
      double ratePps,
      int places,
      int states,
      IntFunction<double[]> service,
      List<Moments> wait,
      List<Moments> waitOfFirst) {
    for (int tried = Math.max(states, FEWEST_STATES); ; tried *= 2) {
      QueueChain chain =
          new QueueChain(
              precision.negligible,
              ratePps,
              Math.min(tried - 1, places),
              service,
              wait,
              waitOfFirst);
      if (chain.top == places || chain.chanceNearTheTop() < precision.mostAtTheTop) {
        return chain;
      }
    }
  }

  private QueueChain(
      double negligible,
      double ratePps,
      int top,
      IntFunction<double[]> service,
      List<Moments> wait,
      List<Moments> waitOfFirst) {
    this.ratePps = ratePps;
    this.negligible = negligible;
    this.top = top;
    served = new double[top + 1][];
    leastLeft = new int[top + 1];
    mostLeft = new int[top + 1];
    for (int length = 1; length <= top; length++) {
      served[length] = cut(service.apply(length), top);
      leastLeft[length] = Vectors.firstAbove(served[length], negligible);
      mostLeft[length] = Vectors.lastAbove(served[length], negligible);
    }
    fall =
        IntStream.rangeClosed(1, top)
            .map(length -> length - leastLeft[length])
            .reduce(1, Math::max);
    arrivals = arrivalsIn(wait);
    arrivalsAfterFirst = arrivalsIn(waitOfFirst);
    left = DoubleStream.of(logWeights()).map(StrictMath::exp).toArray();
    Vectors.normalise(left);
    atWin = new double[top + 1];
    for (int length = 0; length <= top; length++) {
      double[] more = arrivalsAfter(length);
      for (int count = 0; count < more.length; count++) {
        atWin[Math.max(1, length) + count] += left[length] * more[count];
      }
    }
  }

  /**
   * The integral of the length over a wait of some mean. The queue leaves a length at the arrival
   * rate, so the chance that a wait passes through it gives the time spent there.
   */
  double packetSecondsOfWait(double waitSeconds) {
    double packetSeconds = 0;
    double belowTop = 0;
    double passes = 0;
    for (int length = top - 1; length > 0; length--) {
      passes += atWin[length + 1] - left[length + 1];
      packetSeconds += length * passes / ratePps;
      belowTop += passes / ratePps;
    }
    return packetSeconds + top * Math.max(0, waitSeconds - belowTop);
  }

  /** The chance that a win finds the queue in the top eighth of its states. */
  double chanceNearTheTop() {
    return Arrays.stream(atWin, top - top / 8, top + 1).sum();
  }

  /** About how many multiplications it took. */
  double work() {
    return (double) states() * (fall + FEWEST_STATES) * (fall + rise()) / 4;
  }

  @Override
  public int states() {
    return top + 1;
  }

  @Override
  public int fall() {
    return fall;
  }

  @Override
  public int rise() {
    int inService =
        IntStream.rangeClosed(1, top).map(length -> mostLeft[length] - length).reduce(0, Math::max);
    return Math.min(top, Math.max(arrivals.length, arrivalsAfterFirst.length) + inService);
  }

  @Override
  public void addSteps(int state, double[] row) {
    double[] more = arrivalsAfter(state);
    double[] next = new double[top + 1];
    for (int count = 0; count < more.length; count++) {
      int length = Math.max(1, state) + count;
      Vectors.add(next, more[count], served[length], leastLeft[length], mostLeft[length] + 1);
    }
    int offset = fall - state;
    int from = Math.max(0, -offset);
    System.arraycopy(next, from, row, from + offset, Math.min(top + 1, row.length - offset) - from);
  }

  /** The law of the arrivals until the next win, from a length that was left, cut at the top. */
  private double[] arrivalsAfter(int left) {
    double[] law = left == 0 ? arrivalsAfterFirst : arrivals;
    int room = top - Math.max(1, left);
    return law.length > room + 1 ? cut(law, room) : law;
  }

  /** Poisson arrivals in a time with a gamma law are negative binomial. */
  private double[] arrivalsIn(List<Moments> parts) {
    double total = parts.stream().mapToDouble(Moments::chance).sum();
    double[] law = new double[top + 1];
    for (Moments part : parts) {
      double spread = ratePps * part.scale();
      double shape = part.mean() / part.scale();
      // The first terms may be too small for a double, so their factor is kept as a logarithm.
      double logFactor = -shape * StrictMath.log1p(spread);
      double factor = StrictMath.exp(logFactor);
      double term = part.chance() / total;
      for (int count = 0; count <= top && term > 0; count++) {
        law[count] += factor * term;
        term *= (shape + count) / (count + 1) * spread / (1 + spread);
        if (term > RESCALING) {
          term /= RESCALING;
          logFactor += StrictMath.log(RESCALING);
          factor = StrictMath.exp(logFactor);
        } else if (count > shape * spread && factor * term < negligible * negligible) {
          break;
        }
      }
    }
    law[top] += Math.max(0, 1 - Vectors.sum(law));
    return Arrays.copyOf(law, Vectors.lastAbove(law, negligible) + 1);
  }

  /** A law with all that lies beyond a top moved there. */
  private static double[] cut(double[] law, int top) {
    double[] kept = Arrays.copyOf(law, top + 1);
    for (int length = top + 1; length < law.length; length++) {
      kept[top] += law[length];
    }
    return kept;
  }
}
