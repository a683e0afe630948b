package sdar.validate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toConcurrentMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sdar.experiment.BranchResult;
import sdar.experiment.RunResult;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.scenario.Scenario;

/** A reference table beside our own results. */
record ReferenceComparison(String title, AgreementRule rule, List<Line> lines) {
  /**
   * One row.
   *
   * @param ours empty if our run failed, or lacks the row's branch
   * @param failure why our run failed, or empty
   */
  record Line(ReferenceRow reference, Measures ours, String failure) {}

  /** Runs each cell of a table once, on all cores. */
  static ReferenceComparison of(String title, AgreementRule rule, List<ReferenceRow> references) {
    Map<Map<String, String>, Scenario> cells =
        references.stream()
            .map(ReferenceRow::scenario)
            .collect(toConcurrentMap(Scenario::given, rule::ours, (first, same) -> first));
    Map<Map<String, String>, RunResult> results =
        List.copyOf(cells.entrySet()).parallelStream()
            .collect(
                toConcurrentMap(
                    Map.Entry::getKey,
                    cell -> RunResult.of(rule.job(), cell.getValue(), (done, planned) -> {})));
    List<Line> lines =
        references.stream()
            .map(row -> line(row, requireNonNull(results.get(row.scenario().given()))))
            .toList();
    return new ReferenceComparison(title, rule, lines);
  }

  long agreeing() {
    return lines.stream().filter(this::agrees).count();
  }

  boolean agrees(Line line) {
    return rule.judged.stream().allMatch(measure -> agrees(line, measure));
  }

  /** Where a peer has no value, as for the delay of an unstable queue, we must have none. */
  boolean agrees(Line line, Measure measure) {
    Optional<Estimate> theirs = line.reference().measures().find(measure);
    Optional<Estimate> ours = line.ours().find(measure);
    if (theirs.isEmpty()) {
      return ours.isEmpty() || !line.reference().columns().containsKey(measure.column());
    }
    return ours.isPresent()
        && Math.abs(ours.get().value() - theirs.get().value())
            <= rule.allowedGap(measure, theirs.get(), ours.get());
  }

  private static Line line(ReferenceRow row, RunResult result) {
    String branch = row.text("branch");
    Measures ours =
        result.answers().stream()
            .filter(answer -> branch.isEmpty() || isBranch(answer, branch))
            .map(answer -> answer.of(row.node()).measures())
            .findFirst()
            .orElse(new Measures(Map.of()));
    return new Line(row, ours, result.failure());
  }

  private static boolean isBranch(BranchResult answer, String branch) {
    return answer.branch().isEmpty() || answer.branch().equals(branch);
  }
}
