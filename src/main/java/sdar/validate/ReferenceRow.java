package sdar.validate;

import java.util.EnumMap;
import java.util.Map;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.report.ResultRows;
import sdar.scenario.Catalog;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;

/** A row of a reference table: a cell's settings, and what another program found for it. */
record ReferenceRow(Map<String, String> columns) {
  Scenario scenario() {
    ScenarioBuilder builder = Scenario.builder();
    columns.forEach(
        (name, text) -> Catalog.BUILT_IN.find(name).ifPresent(unused -> builder.set(name, text)));
    return builder.build();
  }

  /** A column's text, or an empty one. */
  String text(String column) {
    return columns.getOrDefault(column, "");
  }

  /** The node that it is about, or the {@link ResultRows#CELL}. */
  int node() {
    return text("node").matches("[0-9]+") ? Integer.parseInt(text("node")) : ResultRows.CELL;
  }

  Measures measures() {
    Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      if (!text(measure.column()).isEmpty()) {
        estimates.put(
            measure, new Estimate(number(measure.column()), number(measure.column() + "_ci"), 0));
      }
    }
    return new Measures(estimates);
  }

  private double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }
}
