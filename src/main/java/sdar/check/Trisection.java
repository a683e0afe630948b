package sdar.check;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Closes in on the load at which a cell that starts empty misses a limit. It tries two loads at a
 * time, a third of the way from each end of the bracket. At most one of them can be very near the
 * answer, so the other is soon clear, and long runs are spent only where they are needed.
 */
final class Trisection {
  /** The work, in packets, after which a {@link #FAIR} bracket will do. */
  private static final double USUAL_WORK = 4e7;

  private static final double FAIR = 0.05;

  /** The work after which any bracket must do, unless the user's own run is long. */
  private static final double MOST_WORK = 2.4e8;

  private static final double MOST_GIVEN_RUNS = 20;

  private static final double FIRST_STRIDE = 1.05;

  /** The first probes of a count lie one apart, so the next must not leap. */
  private static final double FIRST_STRIDE_IN_COUNTS = 1.01;

  private static final double LONGEST_STRIDE = 2;

  /**
   * How a search ended.
   *
   * @param clear the levels that clearly pass and clearly fail
   * @param likely the same, narrowed by estimates that were too close to their limits to be sure
   */
  record Brackets(LoadBracket clear, LoadBracket likely) {}

  private final LoadAxis axis;
  private final TrialRunner trials;
  private LoadBracket bracket = LoadBracket.OPEN;
  private double stride;

  private Trisection(LoadAxis axis, TrialRunner trials) {
    this.axis = axis;
    this.trials = trials;
    stride = axis.isCount() ? FIRST_STRIDE_IN_COUNTS : FIRST_STRIDE;
  }

  static Brackets from(double guess, LoadAxis axis, TrialRunner trials) {
    return new Trisection(axis, trials).search(guess);
  }

  private Brackets search(double guess) {
    List<TrialLoad> probes =
        axis.isCount()
            ? probes(guess, guess + 1)
            : probes(guess / FIRST_STRIDE, step(guess, FIRST_STRIDE));
    while (true) {
      List<TrialLoad> clear = probes.stream().filter(TrialLoad::isClear).toList();
      if (!clear.isEmpty()) {
        clear.forEach(load -> bracket = bracket.with(load.level(), load.verdict().isClearlyMet()));
        if (axis.uncertainty(bracket) <= (axis.isCount() ? 0 : LoadAxis.RESOLUTION)) {
          return new Brackets(bracket, bracket);
        }
        probes = nextProbes();
      } else if (probes.stream().allMatch(TrialLoad::isTried) && isSpent(probes.get(0))) {
        return new Brackets(bracket, byEstimates(probes));
      } else {
        int fewest = probes.stream().mapToInt(TrialLoad::rounds).min().orElseThrow();
        trials.runRound(probes.stream().filter(load -> load.rounds() == fewest).toList());
      }
    }
  }

  private boolean isSpent(TrialLoad near) {
    double usual = axis.uncertainty(bracket) <= FAIR ? USUAL_WORK : MOST_WORK;
    return trials.work() > Math.max(usual, MOST_GIVEN_RUNS * near.lengths().givenPackets());
  }

  /** Goes by estimates alone. Where the probes leave one side open, it looks further. */
  private LoadBracket byEstimates(List<TrialLoad> probes) {
    LoadBracket likely = bracket;
    for (TrialLoad load : probes) {
      likely = likely.with(load.level(), load.verdict().worstExcess() <= 1);
    }
    if (likely.hasPassing() && likely.hasFailing()) {
      return likely;
    }
    double from = likely.hasPassing() ? likely.passing() : likely.failing();
    return axis.bisect(
        level -> trials.tried(level).verdict().worstExcess() <= 1, from, FAIR, LoadAxis.RESOLUTION);
  }

  private List<TrialLoad> nextProbes() {
    if (bracket.hasPassing() && bracket.hasFailing()) {
      double third = StrictMath.cbrt(bracket.failing() / bracket.passing());
      return probes(step(bracket.passing(), third), step(bracket.failing(), 1 / third));
    }
    stride = Math.min(stride * stride, LONGEST_STRIDE);
    double factor = bracket.hasPassing() ? stride : 1 / stride;
    double nearer = step(bracket.hasPassing() ? bracket.passing() : bracket.failing(), factor);
    return probes(nearer, step(nearer, factor));
  }

  private double step(double level, double factor) {
    return axis.step(level, factor, LoadAxis.RESOLUTION);
  }

  /** In ascending order, so that of two that contradict each other the lower counts. */
  private List<TrialLoad> probes(double one, double other) {
    List<TrialLoad> inside =
        DoubleStream.of(one, other)
            .map(level -> axis.snap(level, LoadAxis.RESOLUTION))
            .filter(bracket::contains)
            .distinct()
            .sorted()
            .mapToObj(trials::at)
            .toList();
    if (!inside.isEmpty()) {
      return inside;
    }
    // Both were rounded onto the ends of a narrow bracket.
    double middle = (bracket.passing() + bracket.failing()) / 2;
    return List.of(trials.at(axis.snap(middle, LoadAxis.RESOLUTION)));
  }
}
