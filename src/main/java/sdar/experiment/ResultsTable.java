package sdar.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sdar.measure.Counts;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.report.FlowRows;
import sdar.report.OutputRow;
import sdar.report.OutputValue;
import sdar.report.ResultRows;
import sdar.scenario.AccessCategory;
import sdar.scenario.Direction;
import sdar.scenario.Setting;
import sdar.scenario.Settings;
import sdar.scenario.warning.ScenarioUse;
import sdar.simulation.sampling.RowKey;

/** A point's rows in a sweep's CSV files: those of {@code sdar run}, with a few more columns. */
public final class ResultsTable {
  private static final RowResult NOTHING =
      new RowResult(RowKey.CELL, new Measures(Map.of()), Map.of(), false);

  private static final Set<String> COUNT_COLUMNS = RowResult.byColumn(Counts.NONE).keySet();

  private final PointResult found;
  private final OutputRow released;
  private final OutputRow added;

  ResultsTable(PointResult found) {
    this.found = found;
    released = releasedSettingsAndStatus(found);
    added = addedSettings(found.point());
  }

  /** Those of {@code run --by flow}, even if the point has no flows. */
  List<String> flowColumns() {
    FlowResult nothing =
        new FlowResult(
            "",
            Direction.UP,
            AccessCategory.BEST_EFFORT,
            0,
            NOTHING.measures(),
            Counts.NONE,
            false,
            "");
    return flowRow(found.point(), nothing).putAll(flowSettings()).columns();
  }

  /** The rows of {@code results.csv}, made as they are read. */
  public static Iterable<OutputRow> rows(SweepResults results) {
    return () ->
        results.stream().flatMap(found -> new ResultsTable(found).byNode().stream()).iterator();
  }

  /** The rows of {@code flows.csv}, made as they are read. */
  public static Iterable<OutputRow> flowRows(SweepResults results) {
    return () ->
        results.stream().flatMap(found -> new ResultsTable(found).byFlow().stream()).iterator();
  }

  List<OutputRow> byFlow() {
    OutputRow settings = flowSettings();
    List<OutputRow> rows = new ArrayList<>();
    for (BranchResult branch : found.result().branches()) {
      branch.flows().forEach(flow -> rows.add(flowRow(found.point(), flow).putAll(settings)));
    }
    return rows;
  }

  private static OutputRow flowRow(SweepPoint point, FlowResult flow) {
    return FlowRows.name(
            point.scenario(), flow.flow(), flow.direction(), flow.category(), flow.stations())
        .putAll(FlowRows.figures(flow.measures(), flow.counts(), flow.unstable(), flow.verdict()));
  }

  private OutputRow flowSettings() {
    return FlowRows.settings(new OutputRow().putAll(released).putAll(added));
  }

  /** The rows of each branch; for a failed run, only the cell's. */
  List<OutputRow> byNode() {
    if (found.result().failed()) {
      return List.of(row("", NOTHING).put("unstable", OutputValue.MISSING));
    }
    List<OutputRow> rows = new ArrayList<>();
    for (BranchResult branch : found.result().branches()) {
      branch.rows().forEach(each -> rows.add(row(branch.branch(), each)));
    }
    return rows;
  }

  /** Release 1.0's columns come first, so that none of them moves. */
  private OutputRow row(String branch, RowResult result) {
    SweepPoint point = found.point();
    Measure attempts = Measure.ATTEMPT_PROBABILITY;
    OutputRow row =
        ResultRows.node(point.scenario(), result.key())
            .put("branch", branch)
            .putAll(ResultRows.simulated(result.measures()))
            .put(attempts.column(), result.measures().valueOr(attempts, Double.NaN))
            .putAll(ResultRows.counts(Counts.NONE))
            .put("unstable", result.unstable())
            .putAll(released)
            .putAll(
                ResultRows.later(point.scenario(), result.key(), result.measures(), Counts.NONE))
            .put("collapse_s", found.result().collapseSeconds())
            .putAll(added)
            .putAll(ResultRows.broadcasts(result.measures(), released));
    // The analysis has no counts, and release 1.0 had fewer.
    COUNT_COLUMNS.forEach(column -> row.put(column, OutputValue.MISSING));
    result.counts().forEach((column, count) -> row.put(column, (long) count));
    // A plug-in's setting keeps its column if a later one has the same name.
    return row.putAll(released);
  }

  private static OutputRow addedSettings(SweepPoint point) {
    OutputRow row = settings(point.job().addedColumns(point.scenario()), point);
    // A path has a column only where it is given, and an axis may take it back with "none".
    point.values().keySet().stream()
        .filter(name -> name.contains(".") && !row.has(name))
        .forEach(name -> row.put(name, OutputValue.MISSING));
    return row;
  }

  private static OutputRow settings(Map<String, String> columns, SweepPoint point) {
    OutputRow row = new OutputRow();
    columns.forEach((name, text) -> row.put(name, OutputValue.ofSetting(text)));
    for (Setting<?> setting : point.scenario().settings()) {
      if (columns.containsKey(setting.name()) && isForTheOtherJob(setting, point)) {
        row.put(setting.name(), OutputValue.MISSING);
      }
    }
    return row;
  }

  /** As {@code seconds} is for a solved point. An axis keeps its value, as it tells rows apart. */
  private static boolean isForTheOtherJob(Setting<?> setting, SweepPoint point) {
    return point.scenario().placeOf(setting).isPresent()
        && !point.values().containsKey(setting.name())
        && point.job().whyIgnored(setting, point.scenario()).isPresent()
        && ScenarioUse.SIMULATE_AND_SOLVE.whyIgnored(setting, point.scenario()).isEmpty();
  }

  private static OutputRow releasedSettingsAndStatus(PointResult found) {
    SweepPoint point = found.point();
    RunResult result = found.result();
    OutputRow row = settings(point.job().releasedColumns(point.scenario()), point);
    row.put(Settings.CONTROLLER.name(), point.controller());
    result.chosen().forEach((name, text) -> row.put(name, OutputValue.ofSetting(text)));
    String factor = point.values().get(SweepAxis.RATE_FACTOR);
    if (factor != null) {
      row.put(SweepAxis.RATE_FACTOR, OutputValue.ofSetting(factor));
    }
    return row.put("status", result.failed() ? "failed" : "ok")
        .put("note", result.failed() ? result.failure() : String.join(" ", result.notes()));
  }
}
