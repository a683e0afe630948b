package sdar.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sdar.scenario.NodeTable;
import sdar.scenario.Numbers;

/** Reads the tables of arrivals and of backoffs. */
public final class NodeTables {
  private NodeTables() {}

  /** Each node's arrival instants. */
  public static NodeTable arrivals(Path file) {
    return read(file, 1, 9);
  }

  /** Each node's counters. Nodes may have the names that they have in the arrivals. */
  public static NodeTable backoffs(Path file, List<String> nodeNames) {
    return read(file, 0, 0);
  }

  private static NodeTable read(Path file, int nodeColumn, int decimals) {
    List<List<Long>> values = new ArrayList<>();
    for (String line : TextFiles.readAll(file, 1 << 28).lines().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      int node = Numbers.parse(cells[nodeColumn]).intValue();
      while (values.size() <= node) {
        values.add(new ArrayList<>());
      }
      values
          .get(node)
          .add(Numbers.parse(cells[1 - nodeColumn]).movePointRight(decimals).longValue());
    }
    return new NodeTable(
        file.toString(),
        values.stream().map(row -> row.stream().mapToLong(v -> v).toArray()).toArray(long[][]::new),
        List.of());
  }
}
