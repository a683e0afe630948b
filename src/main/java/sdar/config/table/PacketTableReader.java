package sdar.config.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sdar.cell.Event;
import sdar.scenario.AccessCategory;
import sdar.scenario.NodeTable;
import sdar.scenario.table.NodeRows;
import sdar.scenario.table.NodeTableBuilder;
import sdar.text.Names;

/** Reads a table with a row for each packet: one that a user made, or a trace of a run. */
final class PacketTableReader {
  private static final List<String> TO_KEYS =
      List.of("to", "destination", "dest", "dst", "receiver");
  private static final List<String> BYTES_KEYS = List.of("bytes", "length", "framelen");

  /** Names of a size that could be in any unit. */
  private static final List<String> UNUSED_SIZE_KEYS = List.of("len", "size", "payload");

  /** A size whose title says that it is in bytes. A small b would be bits. */
  private static final Pattern SIZE_IN_BYTES =
      Pattern.compile(
          "(?i:(packet|pkt|frame)?[\\W_]*(bytes|length|len|size|payload)([\\W_]*(size|length))?)[\\W_]*(in\\W)?(B|(?i:bytes?|octets))\\W*");

  private static final Set<String> OTHER_EVENTS =
      Arrays.stream(Event.Kind.values())
          .filter(kind -> kind != Event.Kind.ARRIVAL)
          .map(kind -> Names.normal(kind.name()))
          .collect(Collectors.toUnmodifiableSet());

  private final CsvTable table;
  private final TimeColumn times;
  private final NodeTableBuilder builder = new NodeTableBuilder();
  private final AccessPointSearch accessPoint = new AccessPointSearch();
  private final NodeColumn nodes;
  private final CategoryColumn categories;
  private final int nodeColumn;
  private final int bytesColumn;
  private final int toColumn;
  private final int eventColumn;

  PacketTableReader(CsvTable table, TimeColumn times, int nodeColumn) {
    this.table = table;
    this.times = times;
    this.nodeColumn = nodeColumn;
    nodes = new NodeColumn(table, builder, List.of());
    categories = new CategoryColumn(table);
    int plainBytes = table.column(BYTES_KEYS);
    bytesColumn = plainBytes != CsvTable.ABSENT ? plainBytes : table.columnTitled(SIZE_IN_BYTES);
    toColumn = table.column(TO_KEYS);
    eventColumn = table.column(List.of("event"));
  }

  /** Reads from the present row on. */
  NodeTable read(Consumer<String> notes) {
    long otherEvents = 0;
    do {
      long nanos = times.read();
      if (OTHER_EVENTS.contains(Names.normal(table.cell(eventColumn)))) {
        otherEvents++;
      } else {
        addArrival(nanos);
      }
    } while (table.next());
    times.settle();
    if (nodes.nodes().isEmpty()) {
      throw ArrivalsReader.noArrival(table);
    }
    CsvTable.noteLeftOut(otherEvents, "whose event is not arrival", notes);
    noteUnusedColumns(notes);
    if (nodes.nodes().get(0).size() == 0 && !accessPoint.hasRows()) {
      notes.accept(
          "nodes count from 0, and node 0 has no row, so it is a silent node of the cell.");
    }
    return build(notes);
  }

  /** A trace has many columns that say nothing of arrivals. */
  private void noteUnusedColumns(Consumer<String> notes) {
    int vagueSize =
        bytesColumn == CsvTable.ABSENT ? table.column(UNUSED_SIZE_KEYS) : CsvTable.ABSENT;
    if (vagueSize != CsvTable.ABSENT) {
      notes.accept(table.title(vagueSize) + " is not used; to give sizes, call the column bytes.");
    }
    List<String> unused =
        table.titlesBeside(
            List.of(
                times.column(), nodeColumn, bytesColumn, toColumn, categories.column(), vagueSize));
    if (eventColumn == CsvTable.ABSENT && !unused.isEmpty()) {
      notes.accept(
          "%s not used; a table may have time_s, node, bytes, to and category."
              .formatted(
                  unused.stream().map(Names::quote).collect(Collectors.joining(", "))
                      + (unused.size() == 1 ? " is" : " are")));
    }
  }

  private void addArrival(long nanos) {
    NodeRows sender = nodes.node(table.required(nodeColumn));
    String to = table.cell(toColumn);
    boolean isForAll = to.equalsIgnoreCase("all");
    NodeRows receiver = to.isEmpty() ? null : isForAll ? builder.everyone() : nodes.node(to);
    if (sender.equals(receiver)) {
      throw table.problem("the node sends to itself; write another node under 'to', or nothing");
    }
    if (isForAll) {
      accessPoint.addBroadcast(sender);
    } else {
      accessPoint.addRow(sender, receiver);
    }
    int bytes =
        table.cell(bytesColumn).isEmpty() ? 0 : table.whole(bytesColumn, 1, NodeRows.MAX_BYTES);
    AccessCategory category = categories.read();
    // A trace says best effort also where there is no EDCA, so that alone must not turn EDCA on.
    boolean isTraceDefault =
        eventColumn != CsvTable.ABSENT && category == AccessCategory.BEST_EFFORT;
    builder.add(sender, nanos, bytes, isTraceDefault ? null : category, receiver);
  }

  /** Numbers the access point last. Numbered nodes that this moves keep their numbers as names. */
  private NodeTable build(Consumer<String> notes) {
    List<NodeRows> order = new ArrayList<>(nodes.nodes());
    List<String> names = new ArrayList<>(nodes.names());
    int index = accessPoint.indexIn(order, names);
    if (accessPoint.hasTwoCandidates() && !names.isEmpty()) {
      notes.accept(
          "of its two nodes, %s is taken as the access point%s."
              .formatted(
                  Names.quote(names.get(index)),
                  AccessPointSearch.hasUsualName(index, names)
                      ? ", for its name"
                      : "; to choose, call one of them ap"));
    }
    if (index >= 0 && index < order.size() - 1) {
      if (names.isEmpty()) {
        IntStream.range(0, order.size()).forEach(node -> names.add(Integer.toString(node)));
        notes.accept(
            "node %s is at one end of every row, so it is the access point, which comes last."
                .formatted(index));
      }
      order.add(order.remove(index));
      names.add(names.remove(index));
    } else if (index < 0 && accessPoint.hasRows()) {
      notes.accept("no node is at one end of every row, so none is taken as the access point.");
    }
    NodeTable arrivals = builder.sortedFrom(times.originNanos()).build(table.file(), order, names);
    return arrivals.withAccessPoints(index < 0 ? 0 : 1);
  }
}
