package sdar.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One row of a result: values by column name, in the order first put. */
public final class Row {
  private final Map<String, Value> values = new LinkedHashMap<>();

  public Row put(String column, Value value) {
    values.put(column, value);
    return this;
  }

  public Row put(String column, String words) {
    return put(column, Value.of(words));
  }

  public Row put(String column, long count) {
    return put(column, Value.of(count));
  }

  /** Puts a measure; NaN stands for a missing one. */
  public Row put(String column, double measure) {
    return put(column, Value.of(measure));
  }

  public Row put(String column, boolean truth) {
    return put(column, Value.of(truth));
  }

  public Row putAll(Row other) {
    values.putAll(other.values);
    return this;
  }

  /** The value in a column; missing if the row has no such column. */
  Value get(String column) {
    return values.getOrDefault(column, Value.MISSING);
  }

  public List<String> columns() {
    return List.copyOf(values.keySet());
  }

  public Map<String, Value> values() {
    return Collections.unmodifiableMap(values);
  }
}
