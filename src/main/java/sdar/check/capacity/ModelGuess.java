package sdar.check.capacity;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sdar.analysis.Analysis;
import sdar.analysis.Branch;
import sdar.analysis.Prediction;
import sdar.analysis.Solution;
import sdar.check.Target;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.scenario.Scenario;

/** The capacity by the best analytic model that is quick, as the first guess of a search. */
final class ModelGuess {
  private static final double FIRST_STEP = 0.1;
  private static final double RESOLUTION = 1e-3;

  private final LoadAxis axis;
  private final CapacityQuery query;
  private boolean unsolved;

  private ModelGuess(LoadAxis axis, CapacityQuery query) {
    this.axis = axis;
    this.query = query;
  }

  /** Empty if no load meets the limits, or if some load on the way had no quick model. */
  static OptionalDouble of(LoadAxis axis, CapacityQuery query) {
    ModelGuess guess = new ModelGuess(axis, query);
    LoadBracket found = axis.bisect(guess::passes, axis.start(), FIRST_STEP, RESOLUTION);
    return guess.unsolved || !found.hasPassing()
        ? OptionalDouble.empty()
        : OptionalDouble.of(found.passing());
  }

  /** A cell that can collapse must meet the limits when it has. */
  private boolean passes(double level) {
    if (unsolved) {
      return false;
    }
    Scenario cell = axis.at(level);
    Optional<Branch> branch = Analysis.solveIfQuick(cell).map(Solution::mostCongested);
    unsolved = branch.isEmpty();
    return !unsolved
        && NodeKinds.of(cell, query).stream()
            .map(kind -> prediction(branch.orElseThrow(), kind))
            .allMatch(this::meetsLimits);
  }

  private Prediction prediction(Branch branch, NodeKind kind) {
    List<Integer> nodes = kind.queues().nodes();
    boolean wholeCell = query.pooled() && query.limitsFor().isEmpty();
    return wholeCell ? branch.cell() : branch.nodes().get(nodes.get(0));
  }

  private boolean meetsLimits(Prediction prediction) {
    return !prediction.unstable()
        && query.targets().stream()
            .allMatch(target -> value(target, prediction.measures()) <= target.limit());
  }

  /** The models have no percentiles, so for those they take delays as exponential. */
  private static double value(Target target, Measures measures) {
    double delay = measures.valueOr(Measure.MEAN_DELAY, Double.NaN);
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
