package sdar.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import sdar.analysis.Analysis;
import sdar.analysis.Branch;
import sdar.analysis.Prediction;
import sdar.analysis.Solution;
import sdar.analysis.solving.CoverageGap;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.scenario.CellPart;
import sdar.scenario.Method;
import sdar.scenario.Scenario;

/** The capacity by the best analytic model that is quick, as the first guess of a search. */
final class ModelGuess {
  private static final double FIRST_STEP = 0.05;
  private static final double RESOLUTION = 2e-3;

  /** A solution is costly, so within a bracket this narrow the answer is interpolated... */
  private static final double NARROW = 0.03;

  /** ...unless the measure jumps by more than this factor in it, as it does at a collapse. */
  private static final double JUMP = 2;

  /** The model of EDCA is rough, and so is asked until its answer moves by less than this. */
  private static final double ROUGH = 0.05;

  /** A measure that is further from its limit than this factor says little about where that is. */
  private static final double FAR = 30;

  private final LoadAxis axis;
  private final CapacityQuery query;
  private final Map<Double, Double> excesses = new HashMap<>();
  private boolean unsolved;

  private ModelGuess(LoadAxis axis, CapacityQuery query) {
    this.axis = axis;
    this.query = query;
  }

  /** Empty if no load meets the limits, or if some load on the way had no quick model. */
  static OptionalDouble of(LoadAxis axis, CapacityQuery query) {
    // The models predict what a node sends, and not each flow's share of that.
    if (query.targets().stream().anyMatch(Target::isMinimum)) {
      return OptionalDouble.empty();
    }
    ModelGuess guess = new ModelGuess(axis, query);
    double level = axis.at(axis.start()).mac().edca() ? guess.roughlyHighest() : guess.highest();
    return guess.unsolved || level == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(LoadAxis.rounded(level, 4));
  }

  /** In few solutions: by long steps to a bracket, and in that by interpolation. */
  private double roughlyHighest() {
    // The start of a count overlooks that aggregates grow with it.
    double step = axis.isCount() ? 1 : 0.3;
    LoadBracket bracket = axis.bisect(level -> excess(level) <= 1, axis.start(), step, 1.1);
    while (!unsolved && bracket.hasPassing() && bracket.hasFailing()) {
      double level = between(bracket.passing(), bracket.failing());
      double next = axis.snap(level, ROUGH);
      if (Math.min(level / bracket.passing(), bracket.failing() / level) < 1 + ROUGH
          || !bracket.contains(next)) {
        unsolved = Double.isNaN(excess(bracket.failing()));
        return axis.isCount() ? Math.floor(level) : level;
      }
      bracket = bracket.with(next, excess(next) <= 1);
    }
    return bracket.passing();
  }

  /** Where a power law through a passing and a failing level meets the limit; else their middle. */
  private double between(double low, double high) {
    boolean smooth = excess(low) > 1 / FAR && excess(high) < FAR;
    double share =
        smooth ? -StrictMath.log(excess(low)) / StrictMath.log(excess(high) / excess(low)) : 0.5;
    return low * StrictMath.pow(high / low, share);
  }

  private double highest() {
    LoadBracket rough = axis.bisect(level -> excess(level) <= 1, axis.start(), FIRST_STEP, NARROW);
    if (!rough.hasPassing() || !rough.hasFailing()) {
      return rough.passing();
    }
    double below = StrictMath.log(excess(rough.passing()));
    double above = StrictMath.log(excess(rough.failing()));
    if (!axis.isCount() && above - below < StrictMath.log(JUMP)) {
      return rough.passing() + (rough.failing() - rough.passing()) * below / (below - above);
    }
    DoublePredicate passes = level -> level < rough.failing() && excess(level) <= 1;
    return axis.bisect(passes, rough.passing(), NARROW, RESOLUTION).passing();
  }

  /**
   * The highest prediction as a multiple of its limit. A cell that can collapse counts as that. It
   * is NaN for a crowd, which the model of EDCA may yet cover at a lower load.
   */
  private double excess(double level) {
    return unsolved ? Double.POSITIVE_INFINITY : excesses.computeIfAbsent(level, this::solve);
  }

  private double solve(double level) {
    Scenario cell = axis.at(level);
    Optional<Solution> solution = Analysis.solveIfQuick(cell);
    List<CoverageGap> gaps =
        solution.stream()
            .flatMap(solved -> solved.kinds().stream())
            .flatMap(kind -> kind.gaps().stream())
            .toList();
    if (gaps.contains(CoverageGap.CROWDED)) {
      return Double.NaN;
    }
    if (solution.isEmpty() || gaps.stream().anyMatch(CoverageGap::isOfTheCell)) {
      unsolved = true;
      return Double.POSITIVE_INFINITY;
    }
    return LimitedFlows.of(cell, query).stream()
        .mapToDouble(part -> excessOf(part, solution.get(), cell))
        .max()
        .orElseThrow();
  }

  /** A flow is taken to fare as the queue that it waits in. */
  private double excessOf(CellPart part, Solution solution, Scenario cell) {
    List<Target> targets = query.targetsFor(part, cell);
    if (solution.method() == Method.EDCA) {
      return QueueExcess.of(part, targets, solution);
    }
    Branch branch = solution.mostCongested();
    boolean wholeCell = query.pooled() && query.limitsFor().isEmpty();
    Prediction prediction =
        wholeCell ? branch.cell() : branch.nodes().get(part.senders(cell).get(0));
    return prediction.unstable()
        ? Double.POSITIVE_INFINITY
        : targets.stream()
            .mapToDouble(target -> target.excess(value(target, prediction.measures())))
            .max()
            .orElse(0);
  }

  /** The models have no percentiles, so for those they take delays as exponential. */
  private static double value(Target target, Measures measures) {
    double delay = measures.valueOr(Measure.MEAN_DELAY, Double.POSITIVE_INFINITY);
    double blocking = measures.valueOr(Measure.BLOCKING_PROBABILITY, 0);
    return switch (target.measure()) {
      case MEAN_DELAY -> delay;
      case BLOCKING_PROBABILITY -> blocking;
      case LOSS_PROBABILITY ->
          blocking + (1 - blocking) * measures.valueOr(Measure.DISCARD_PROBABILITY, 0);
      default -> -StrictMath.log(KindSample.allowed(target)) * delay;
    };
  }
}
