package sdar.analysis.sdar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sdar.analysis.numeric.Vectors;

/**
 * One reduced chain for each group, and the map that takes what they assume of each other to what
 * their solutions imply. With one group it is the paper's iteration on q̃(n).
 *
 * <p>A guess holds logarithms: for each group and column the chance of emptying, then likewise the
 * rate of waking.
 */
final class ReducedCoupling {
  /** A queue that empties this rarely never does. The floor keeps its logarithm steady. */
  private static final double LEAST_EMPTYING = 1e-18;

  private final CoupledQueues queues;
  private final List<QueueGroup> groups;
  private final List<StateWindow> windows;
  private final int columns;
  private final double[] ratesPps;
  private final double highestRatePps;

  /** Each group's chance of emptying when it sends its only packet. */
  private final double[] staysEmpty;

  /** The windows, one for each group, differ in their places only. */
  ReducedCoupling(CoupledQueues queues, List<StateWindow> windows) {
    this.queues = queues;
    this.windows = windows;
    groups = queues.groups();
    columns = windows.get(0).columns();
    ratesPps = byGroup(QueueGroup::ratePps);
    highestRatePps = Vectors.largest(ratesPps);
    double seconds = queues.slotOdds().seconds(SlotKind.SUCCESS);
    staysEmpty =
        byGroup(
            group ->
                group.buffer() == 1 && queues.placesFreedEarly() == 0
                    ? 1
                    : StrictMath.exp(-group.ratePps() * seconds));
  }

  /** The guess that every non-empty queue holds one packet. */
  double[] lightGuess() {
    return guess(new double[groups.size()], staysEmpty);
  }

  /** The guess that queues are as long as in a first estimate, however many are non-empty. */
  double[] guessFrom(BirthDeathEstimate estimate) {
    double[] emptying = byGroup(estimate::emptyingProbability);
    Arrays.setAll(emptying, group -> emptying[group] * staysEmpty[group]);
    return guess(byGroup(group -> StrictMath.log(estimate.busyProbability(group))), emptying);
  }

  private double[] guess(double[] logBusy, double[] emptying) {
    double[] guess = new double[2 * groups.size() * columns];
    for (int column = 0; column < columns; column++) {
      setEmptying(guess, column, logBusy, emptying);
      setWaking(guess, column, new double[groups.size()]);
    }
    return guess;
  }

  /** What the chains imply when they assume this guess. */
  double[] improve(double[] guess) {
    double[][] logEmpty = new double[columns][groups.size()];
    double[][] logBusy = new double[columns][groups.size()];
    double[][] emptying = new double[columns][groups.size()];
    for (int group = 0; group < groups.size(); group++) {
      double[][] logs = chain(group, guess).logProbabilities();
      for (int column = 0; column < columns; column++) {
        double busy = logSum(Arrays.copyOfRange(logs[column], 1, logs[column].length));
        logEmpty[column][group] = logs[column][0];
        logBusy[column][group] = busy;
        emptying[column][group] = share(logs[column][1], busy) * staysEmpty[group];
      }
    }
    double[] never = byGroup(group -> Double.NEGATIVE_INFINITY);
    double[] improved = guess.clone();
    for (int column = 0; column < columns; column++) {
      double[] emptyAbove = column + 1 < columns ? logEmpty[column + 1] : never;
      double[] busyBelow = column > 0 ? logBusy[column - 1] : never;
      setEmptying(improved, column, conditional(logBusy[column], emptyAbove), emptying[column]);
      setWaking(improved, column, conditional(logEmpty[column], busyBelow));
    }
    return improved;
  }

  /**
   * Each group's log chance of one case, given the number of non-empty queues that it shares with
   * the other case. On a rare number the chains differ by many decades, and plain probabilities
   * would let one group speak for all.
   */
  private static double[] conditional(double[] logCase, double[] logOther) {
    double[] logs = new double[logCase.length];
    Arrays.setAll(logs, g -> StrictMath.log(share(logCase[g], logSum(logCase[g], logOther[g]))));
    return logs;
  }

  SolvedQueues equilibrium(double[] guess) {
    List<TaggedQueue> solved = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      double[][] table = chain(group, guess).logProbabilities();
      for (double[] column : table) {
        Arrays.setAll(column, length -> StrictMath.exp(column[length]));
      }
      solved.add(new TaggedQueue(queues, groups.get(group), windows.get(group), table));
    }
    return new SolvedQueues(
        queues, solved, (long) windows.stream().mapToDouble(StateWindow::states).sum());
  }

  ReducedChain chain(int group, double[] guess) {
    OtherQueues others =
        new OtherQueues() {
          // An extrapolated guess may be out of range. Past the window's edge, any value serves.
          @Override
          public double wakeRatePps(int busy) {
            double log = guess[wakingAt(group, Math.min(busy, columns - 1))];
            return Math.min(highestRatePps, StrictMath.exp(log));
          }

          @Override
          public double emptyingProbability(int busyBeside) {
            return Math.min(1, StrictMath.exp(guess[emptyingAt(group, Math.max(busyBeside, 0))]));
          }
        };
    return new ReducedChain(queues, groups.get(group), windows.get(group), others);
  }

  private void setEmptying(double[] guess, int column, double[] logWeights, double[] emptying) {
    double[] means = meansOfOthers(logWeights, emptying);
    for (int group = 0; group < means.length; group++) {
      guess[emptyingAt(group, column)] = StrictMath.log(means[group] + LEAST_EMPTYING);
    }
  }

  private void setWaking(double[] guess, int column, double[] logWeights) {
    double[] means = meansOfOthers(logWeights, ratesPps);
    for (int group = 0; group < means.length; group++) {
      guess[wakingAt(group, column)] = StrictMath.log(means[group] + Double.MIN_NORMAL);
    }
  }

  /**
   * For each group, the weighted mean of a value over all nodes but one of its own. The sums run
   * from both ends, since taking a node back out of the total could cancel every digit.
   */
  private double[] meansOfOthers(double[] logWeights, double[] values) {
    double logTotal = logSum(logWeights);
    int count = values.length;
    double[] weights = new double[count];
    // The floor makes these unweighted means in states that no chain visits.
    Arrays.setAll(weights, group -> share(logWeights[group], logTotal) + 1e-100);
    double[] weightAfter = new double[count + 1];
    double[] valueAfter = new double[count + 1];
    for (int group = count - 1; group >= 0; group--) {
      double weight = groups.get(group).nodes() * weights[group];
      weightAfter[group] = weightAfter[group + 1] + weight;
      valueAfter[group] = valueAfter[group + 1] + weight * values[group];
    }
    double[] means = new double[count];
    double weightBefore = 0;
    double valueBefore = 0;
    for (int group = 0; group < count; group++) {
      double peers = (groups.get(group).nodes() - 1) * weights[group];
      double weight = weightBefore + peers + weightAfter[group + 1];
      double value = valueBefore + peers * values[group] + valueAfter[group + 1];
      means[group] = weight > 0 ? value / weight : values[group];
      weightBefore += peers + weights[group];
      valueBefore += (peers + weights[group]) * values[group];
    }
    return means;
  }

  private int emptyingAt(int group, int column) {
    return group * columns + column;
  }

  private int wakingAt(int group, int column) {
    return (groups.size() + group) * columns + column;
  }

  private double[] byGroup(ToDoubleFunction<QueueGroup> value) {
    return groups.stream().mapToDouble(value).toArray();
  }

  private static double share(double logPart, double logWhole) {
    return logPart == Double.NEGATIVE_INFINITY ? 0 : StrictMath.exp(logPart - logWhole);
  }

  private static double logSum(double... logs) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      greatest = Math.max(greatest, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += share(log, greatest);
    }
    return greatest + StrictMath.log(sum);
  }
}
