package sdar.analysis.edca;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sdar.analysis.edca.CommonSwings.Sides;
import sdar.analysis.edca.TaggedKind.Response;
import sdar.analysis.solving.CoverageGap;
import sdar.analysis.solving.QueueRates;
import sdar.analysis.solving.SolvedKind;
import sdar.analysis.solving.TooLargeException;
import sdar.analysis.solving.WorkLimit;
import sdar.numeric.UnsettledException;
import sdar.scenario.Flow;
import sdar.scenario.Scenario;

/** Solves a cell under EDCA, and says which of the results can be trusted. */
public final class EdcaModel {
  /** Enough to tell a congested solution from a light one. */
  private static final double BRANCH_TOLERANCE = 1e-3;

  /** Hardly any cell settles in fewer. */
  private static final int FEWEST_ITERATIONS = 10;

  private final EdcaCell cell;
  private final List<QueueKind> kinds;

  private EdcaModel(Scenario scenario, WorkLimit limit) {
    cell = new EdcaCell(scenario, limit);
    kinds = cell.kinds;
  }

  /**
   * The results of each kind of queue that has traffic. At a glance they are rough, and without
   * step 5.
   *
   * @throws TooLargeException if that would take too long
   */
  public static List<SolvedKind> solve(Scenario scenario, WorkLimit limit) {
    EdcaModel model = new EdcaModel(scenario, limit);
    Optional<CoverageGap> gap =
        model.kinds.stream().flatMap(kind -> CellLimits.ofTraffic(kind).stream()).findFirst();
    if (gap.isPresent() || model.kinds.isEmpty()) {
      return gap.map(model::uncovered).orElse(List.of());
    }
    try {
      return model.solve();
    } catch (UnsettledException unsettled) {
      return model.uncovered(CoverageGap.UNSETTLED);
    }
  }

  private List<SolvedKind> solve() {
    cell.work.require(FEWEST_ITERATIONS * kinds.stream().mapToDouble(cell::workOfBackoff).sum());
    CoupledKinds coupled = new CoupledKinds(cell);
    List<Response> steady = coupled.settle(coupled.guess(false), cell.precision.tolerance);
    CommonSwings swings = swings(coupled, steady);
    List<SolvedQueue> queues =
        IntStream.range(0, kinds.size())
            .mapToObj(
                index ->
                    new SolvedQueue(
                        kinds.get(index),
                        steady.get(index),
                        swings.corrected(index),
                        swings.slope(index).times(0.01)))
            .toList();
    return CellLimits.ofSolution(queues)
        .or(() -> collapse(steady))
        .map(this::uncovered)
        .orElseGet(
            () ->
                queues.stream()
                    .map(queue -> queue.with(new QueueLimits(queue, queues).gaps()))
                    .toList());
  }

  /** Step 5, from the cell at a lower and a higher load. */
  private CommonSwings swings(CoupledKinds coupled, List<Response> steady) {
    if (cell.precision == Precision.ROUGH || kinds.stream().allMatch(QueueKind::isSaturated)) {
      return CommonSwings.none(rates(steady));
    }
    CoupledKinds lower = coupled.atLoad(1 - CommonSwings.STEP);
    CoupledKinds higher = coupled.atLoad(1 + CommonSwings.STEP);
    List<Response> frozenLower = lower.respondTo(CoupledKinds.behaviours(steady));
    List<Response> frozenHigher = higher.respondTo(CoupledKinds.behaviours(steady));
    List<Response> settledLower =
        lower.settle(CoupledKinds.behaviours(frozenLower), cell.precision.tolerance);
    List<Response> settledHigher =
        higher.settle(coupled.beyond(steady, settledLower), cell.precision.tolerance);
    return new CommonSwings(
        kinds.stream().mapToInt(kind -> kind.isSaturated() ? 0 : kind.count()).toArray(),
        rates(steady),
        new Sides(rates(settledLower), rates(settledHigher)),
        new Sides(rates(frozenLower), rates(frozenHigher)));
  }

  /**
   * Looks for a second solution from the congested end. Aggregates make up for the collisions of a
   * crowd, so only queues without them can collapse.
   */
  private Optional<CoverageGap> collapse(List<Response> light) {
    int crowd =
        kinds.stream()
            .filter(kind -> !kind.isSaturated() && !kind.aggregates())
            .mapToInt(QueueKind::count)
            .sum();
    if (cell.precision == Precision.ROUGH || crowd < 2) {
      return Optional.empty();
    }
    CoupledKinds coupled = new CoupledKinds(cell);
    List<Response> congested = coupled.settle(coupled.guess(true), BRANCH_TOLERANCE);
    return IntStream.range(0, kinds.size())
            .anyMatch(
                kind ->
                    congested.get(kind).rates().length()
                        > (1 + QueueLimits.MOST_SWING) * light.get(kind).rates().length())
        ? Optional.of(CoverageGap.CAN_COLLAPSE)
        : Optional.empty();
  }

  private List<SolvedKind> uncovered(CoverageGap gap) {
    return kinds.stream()
        .map(
            kind ->
                new SolvedKind(
                    kind.queues(),
                    kind.flows().stream().allMatch(Flow::isSaturated),
                    false,
                    0,
                    QueueRates.NONE,
                    QueueRates.NONE,
                    List.of(gap)))
        .toList();
  }

  private static List<QueueRates> rates(List<Response> responses) {
    return responses.stream().map(Response::rates).toList();
  }
}
