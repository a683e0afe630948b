package sdar.experiment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sdar.measure.Counts;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.report.Csv;
import sdar.report.ResultRows;
import sdar.report.Row;
import sdar.report.Value;
import sdar.scenario.Job;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

/** The rows of {@code results.csv}: those of {@code sdar run}, with a few more columns. */
public final class ResultsTable {
  private static final RowResult NOTHING =
      new RowResult(RowKey.CELL, new Measures(Map.of()), Map.of(), false);

  private ResultsTable() {}

  public static void write(SweepResults results, Appendable out) throws IOException {
    List<String> columns = rows(results.get(0)).get(0).columns();
    out.append(Csv.header(columns));
    for (PointResult finding : results) {
      for (Row row : rows(finding)) {
        out.append(Csv.line(row, columns));
      }
    }
  }

  /** For each answer a row per node and one for the cell; for a failed run, only the cell's. */
  static List<Row> rows(PointResult finding) {
    Scenario scenario = finding.point().scenario();
    Row shared = settingsAndStatus(finding);
    if (finding.result().failed()) {
      Row empty = row(scenario, "", NOTHING).put("unstable", Value.MISSING);
      return List.of(empty.putAll(shared));
    }
    List<Row> rows = new ArrayList<>();
    for (BranchResult branch : finding.result().branches()) {
      branch.rows().forEach(each -> rows.add(row(scenario, branch.branch(), each).putAll(shared)));
    }
    return rows;
  }

  private static Row row(Scenario scenario, String branch, RowResult reading) {
    Measure attempts = Measure.ATTEMPT_PROBABILITY;
    Row counted = ResultRows.counts(Counts.NONE);
    counted.columns().forEach(column -> counted.put(column, Value.MISSING));
    reading.counts().forEach((column, count) -> counted.put(column, (long) count));
    return ResultRows.node(scenario, reading.key().nodeNumber().orElse(ResultRows.CELL))
        .put("branch", branch)
        .putAll(ResultRows.simulated(reading.measures()))
        .put(attempts.column(), reading.measures().valueOr(attempts, Double.NaN))
        .putAll(counted)
        .put("unstable", reading.unstable());
  }

  /** As {@code seconds} is for a solved point. An axis keeps its value, as it tells rows apart. */
  private static boolean isForTheOtherJob(Setting<?> setting, SweepPoint point) {
    return point.scenario().placeOf(setting).isPresent()
        && !point.values().containsKey(setting.name())
        && point.job().whyIgnored(setting, point.scenario()).isPresent()
        && Job.SIMULATE_AND_SOLVE.whyIgnored(setting, point.scenario()).isEmpty();
  }

  private static Row settingsAndStatus(PointResult finding) {
    SweepPoint point = finding.point();
    RunResult result = finding.result();
    Row row = ResultRows.settings(point.job(), point.scenario());
    for (Setting<?> setting : point.scenario().catalog().settings()) {
      if (isForTheOtherJob(setting, point)) {
        row.put(setting.name(), Value.MISSING);
      }
    }
    row.put(Settings.CONTROLLER.name(), point.controller());
    result.chosen().forEach((name, text) -> row.put(name, Value.ofSetting(text)));
    String factor = point.values().get(SweepAxis.RATE_FACTOR);
    if (factor != null) {
      row.put(SweepAxis.RATE_FACTOR, Value.ofSetting(factor));
    }
    return row.put("status", result.failed() ? "failed" : "ok")
        .put("note", result.failed() ? result.failure() : String.join(" ", result.notes()));
  }
}
