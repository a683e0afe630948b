package sdar.scenario;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A sequence of whole numbers for each node: arrival instants in nanoseconds, or counters. */
public final class NodeTable implements Serializable {
  private final String source;
  private final long[][] values;
  private final List<String> names;

  /**
   * Takes over the arrays, which may be large: the caller must not change them afterwards. Not API.
   *
   * @param source where the table came from, as results name it
   * @param values for each node from 0, its values in order
   * @param names the nodes' names, or an empty list if they are only numbered
   */
  public NodeTable(String source, long[][] values, List<String> names) {
    if (!names.isEmpty() && names.size() != values.length) {
      throw new IllegalArgumentException("there must be one name for each node, or none");
    }
    this.source = source;
    this.values = values;
    this.names = List.copyOf(names);
  }

  /** A table of numbered nodes, with one array for each. */
  public static NodeTable of(String source, long[]... values) {
    return new NodeTable(
        source, Arrays.stream(values).map(long[]::clone).toArray(long[][]::new), List.of());
  }

  /** Where it came from, as results name it. */
  public String source() {
    return source;
  }

  /** The highest node number, plus 1. */
  public int nodes() {
    return values.length;
  }

  /** The nodes' names, or an empty list. */
  public List<String> names() {
    return names;
  }

  /** The number of values of a node; 0 for a node past the table's last. */
  public int count(int node) {
    return node < values.length ? values[node].length : 0;
  }

  /** One of the {@link #count} values of a node, from index 0. */
  public long value(int node, int index) {
    return values[node][index];
  }

  /** The smallest value, or 0 if there is none. */
  long min() {
    return Arrays.stream(values).flatMapToLong(Arrays::stream).min().orElse(0);
  }

  /** The largest value, or 0 if there is none. Not API. */
  public long max() {
    return Arrays.stream(values).flatMapToLong(Arrays::stream).max().orElse(0);
  }

  boolean isSorted() {
    return Arrays.stream(values)
        .allMatch(row -> IntStream.range(1, row.length).allMatch(i -> row[i - 1] <= row[i]));
  }
}
