package sdar.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * One row of a result: values by column name, in the order first put. A later value replaces an
 * earlier one. It only lists what was put, as a sweep joins millions of rows from their parts. So
 * make a new one for each line.
 */
public final class OutputRow {
  private final List<String> columns = new ArrayList<>();
  private final List<OutputValue> values = new ArrayList<>();

  public OutputRow put(String column, OutputValue value) {
    columns.add(column);
    values.add(value);
    return this;
  }

  public OutputRow put(String column, String words) {
    return put(column, OutputValue.of(words));
  }

  public OutputRow put(String column, long count) {
    return put(column, OutputValue.of(count));
  }

  /** Puts a measure; NaN stands for a missing one. */
  public OutputRow put(String column, double measure) {
    return put(column, OutputValue.of(measure));
  }

  public OutputRow put(String column, boolean truth) {
    return put(column, OutputValue.of(truth));
  }

  /** Adds a column after the settings, unless a plug-in's setting has its name. */
  public OutputRow putIfAbsent(String column, OutputValue value) {
    return has(column) ? this : put(column, value);
  }

  public OutputRow putAll(OutputRow other) {
    columns.addAll(other.columns);
    values.addAll(other.values);
    return this;
  }

  public boolean has(String column) {
    return columns.contains(column);
  }

  /** The value in a column; missing if the row has no such column. */
  OutputValue get(String column) {
    return has(column) ? values.get(columns.lastIndexOf(column)) : OutputValue.MISSING;
  }

  public List<String> columns() {
    return List.copyOf(values().keySet());
  }

  public Map<String, OutputValue> values() {
    Map<String, OutputValue> latest = new LinkedHashMap<>();
    forEachPut(latest::put);
    return Collections.unmodifiableMap(latest);
  }

  /** Hands over all that was put, in order, also the values that were replaced. */
  void forEachPut(BiConsumer<String, OutputValue> taker) {
    for (int index = 0; index < columns.size(); index++) {
      taker.accept(columns.get(index), values.get(index));
    }
  }
}
