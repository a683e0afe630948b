package sdar.config.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sdar.config.text.TextLines;
import sdar.scenario.BadInputException;
import sdar.scenario.NodeTable;
import sdar.scenario.Settings;
import sdar.scenario.table.NodeRows;
import sdar.scenario.table.NodeTableBuilder;

/** Reads the tables that dictate what chance would decide: backoff counters, and lost frames. */
public final class DictatedDrawsReader {
  private static final List<String> SLOTS_KEYS =
      List.of("slots", "backoff", "backoffslots", "counter", "slot");
  private static final List<String> FRAME_KEYS = List.of("frame", "framenumber", "mpdu");

  private final CsvTable table;
  private final NodeTableBuilder builder = new NodeTableBuilder();
  private final NodeColumn nodes;

  private DictatedDrawsReader(CsvTable table, List<String> nodeNames) {
    this.table = table;
    this.nodes = new NodeColumn(table, builder, nodeNames);
  }

  /** Each node's counters, in the order of the rows. */
  public static NodeTable backoffs(
      TextLines lines, List<String> nodeNames, Consumer<String> notes) {
    CsvTable table = CsvTable.find(lines, NodeColumn.KEYS, SLOTS_KEYS, "node,slots");
    DictatedDrawsReader reader = new DictatedDrawsReader(table, nodeNames);
    int nodeColumn = table.column(NodeColumn.KEYS);
    int slotsColumn = table.column(SLOTS_KEYS);
    CategoryColumn categories = new CategoryColumn(table);
    while (table.next()) {
      reader.builder.add(
          reader.nodes.node(table.required(nodeColumn)),
          table.whole(slotsColumn, 0, Settings.MAX_COUNTER),
          0,
          categories.read(),
          null);
    }
    if (reader.nodes.nodes().isEmpty()) {
      throw new BadInputException(table.file(), "no row is under the header; add some");
    }
    return reader.build(notes);
  }

  /** The numbers of each node's lost frames, in rising order. With no row, no frame is lost. */
  public static NodeTable errors(TextLines lines, List<String> nodeNames, Consumer<String> notes) {
    CsvTable table = CsvTable.find(lines, NodeColumn.KEYS, FRAME_KEYS, "node,frame");
    DictatedDrawsReader reader = new DictatedDrawsReader(table, nodeNames);
    int nodeColumn = table.column(NodeColumn.KEYS);
    int frameColumn = table.column(FRAME_KEYS);
    while (table.next()) {
      NodeRows node = reader.nodes.node(table.required(nodeColumn));
      int frame = table.whole(frameColumn, 1, Integer.MAX_VALUE);
      reader.builder.add(node, frame, 0, null, null);
    }
    reader.builder.sortedFrom(0);
    return withoutRepeats(reader.build(notes));
  }

  private NodeTable build(Consumer<String> notes) {
    if (!nodes.names().isEmpty()) {
      notes.accept(
          "no arrivals have these names, so they are nodes 0, 1, ... in alphabetical order.");
    }
    table.noteComments(notes);
    return builder.build(table.file(), nodes.nodes(), nodes.names());
  }

  private static NodeTable withoutRepeats(NodeTable sorted) {
    long[][] frames = new long[sorted.nodes()][];
    Arrays.setAll(
        frames,
        node ->
            IntStream.range(0, sorted.count(node))
                .filter(row -> row == 0 || sorted.value(node, row - 1) < sorted.value(node, row))
                .mapToLong(row -> sorted.value(node, row))
                .toArray());
    return new NodeTable(sorted.source(), frames, sorted.names());
  }
}
