package sdar.config.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sdar.cell.Event;
import sdar.config.text.TextLines;
import sdar.scenario.AccessCategory;
import sdar.scenario.BadInputException;
import sdar.scenario.Names;
import sdar.scenario.NodeTable;
import sdar.scenario.table.NodeRows;
import sdar.scenario.table.NodeTableBuilder;

/** Reads a table of arrivals: one made by hand, a Wireshark export, or a trace of our own. */
public final class ArrivalsReader {
  /** The node columns of captures, in which a frame may have no sender. */
  private static final Set<String> CAPTURE_KEYS =
      Set.of("source", "wscolsource", "wlansa", "wlanta");

  private static final List<String> LENGTH_KEYS =
      List.of("length", "framelen", "len", "size", "bytes", "payload");
  private static final Set<String> OTHER_EVENTS =
      Arrays.stream(Event.Kind.values())
          .filter(kind -> kind != Event.Kind.ARRIVAL)
          .map(kind -> Names.normal(kind.name()))
          .collect(Collectors.toUnmodifiableSet());

  private static final Pattern IPV4 = Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}");
  private static final Pattern IPV6 =
      Pattern.compile("[\\da-f:]*::[\\da-f:]*|([\\da-f]+:){7}[\\da-f]+");

  private final TextLines lines;
  private final String file;
  private final CsvTable table;
  private final TimeColumn times;
  private final NodeColumn nodes;
  private final NodeTableBuilder builder = new NodeTableBuilder();
  private final AccessPointSearch accessPoint = new AccessPointSearch();
  private final CategoryColumn categories;
  private final int bytesColumn;
  private final int toColumn;
  private final int nodeColumn;
  private final int eventColumn;
  private final int frameColumn;
  private final int infoColumn;
  private final boolean isCapture;
  private long arrivals;
  private long withoutSender;
  private long beacons;
  private long otherEvents;

  private String lastFrame = "";
  private long lastNanos;
  private long laterFramesAtEarlierTimes;

  public ArrivalsReader(TextLines lines) {
    this.lines = lines;
    file = lines.file().toString();
    table = CsvTable.find(lines, TimeColumn.KEYS, NodeColumn.KEYS, "time_s,node");
    times = new TimeColumn(table);
    nodes = new NodeColumn(table, builder, List.of());
    categories = new CategoryColumn(table);
    bytesColumn = table.column(List.of("bytes"));
    toColumn = table.column(List.of("to"));
    nodeColumn = table.column(NodeColumn.KEYS);
    eventColumn = table.column(List.of("event"));
    isCapture = CAPTURE_KEYS.contains(table.key(nodeColumn));
    frameColumn = isCapture ? table.column(List.of("no")) : CsvTable.ABSENT;
    infoColumn = isCapture ? table.column(List.of("info")) : CsvTable.ABSENT;
  }

  public NodeTable read(Consumer<String> notes) {
    while (table.next()) {
      takeRow();
    }
    checkColumn();
    tell(nodes.names(), notes);
    doubtNodes(nodes.names(), notes);
    return build(notes);
  }

  /** Numbers the access point last. Numbered nodes that this moves keep their numbers as names. */
  private NodeTable build(Consumer<String> notes) {
    List<NodeRows> order = new ArrayList<>(nodes.nodes());
    List<String> names = new ArrayList<>(nodes.names());
    int index = accessPoint.indexIn(order);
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
    NodeTable arrivals = builder.sortedFrom(times.originNanos()).build(file, order, names);
    return arrivals.withAccessPoints(index < 0 ? 0 : 1);
  }

  private void addArrival(long nanos) {
    NodeRows sender = nodes.node(table.required(nodeColumn));
    NodeRows receiver = table.cell(toColumn).isEmpty() ? null : nodes.node(table.cell(toColumn));
    if (sender.equals(receiver)) {
      throw table.problem("the node sends to itself; write another node under 'to', or nothing");
    }
    if (receiver != null) {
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

  private void takeRow() {
    long nanos = times.read();
    watchOrder(nanos);
    if (OTHER_EVENTS.contains(table.cell(eventColumn).toLowerCase(Locale.ROOT))) {
      otherEvents++;
    } else if (isCapture && isControlFrame(table.cell(nodeColumn))) {
      withoutSender++;
    } else {
      addArrival(nanos);
      arrivals++;
      beacons += table.cell(infoColumn).startsWith("Beacon frame") ? 1 : 0;
    }
  }

  /** An ACK or a CTS has no source. That of an RTS is marked as only a transmitter's address. */
  private static boolean isControlFrame(String source) {
    return source.isEmpty() || source.endsWith("(TA)") || source.endsWith("(BSSID)");
  }

  private void watchOrder(long nanos) {
    String frame = table.cell(frameColumn);
    int byLength = Integer.compare(frame.length(), lastFrame.length());
    if (nanos < lastNanos && (byLength != 0 ? byLength : frame.compareTo(lastFrame)) > 0) {
      laterFramesAtEarlierTimes++;
    }
    lastFrame = frame;
    lastNanos = nanos;
  }

  private void checkColumn() {
    times.settle();
    if (arrivals == 0) {
      throw new BadInputException(file, "no row under the header is an arrival; add some");
    }
    if (laterFramesAtEarlierTimes > Math.max(2, (arrivals + withoutSender) / 4)) {
      throw new BadInputException(
          file,
          "the times fall as often as they rise, like gaps between frames; in Wireshark, choose"
              + " View > Time Display Format > Seconds Since First Captured Packet, and export again");
    }
  }

  /** Names the ways in which the table may hold other nodes or packets than its user thinks. */
  private void doubtNodes(List<String> names, Consumer<String> notes) {
    if (names.isEmpty() && nodes.nodes().get(0).size() == 0 && !accessPoint.hasRows()) {
      notes.accept(
          "nodes count from 0, and node 0 has no row, so it is a silent node of the cell.");
    }
    if (isCapture && names.stream().map(ArrivalsReader::ipVersion).distinct().count() > 1) {
      notes.accept(
          "the sources mix kinds of address, so one station may count as several nodes; in"
              + " Wireshark, set the Source column's type to Hardware src addr.");
    }
    if (beacons > 0) {
      notes.accept(
          "beacons count as arrivals (%s of %s); to keep only new data, export with the display"
                  .formatted(beacons, arrivals)
              + " filter wlan.fc.type == 2 && wlan.fc.retry == 0.");
    }
  }

  /** 0 for any other name. */
  private static int ipVersion(String name) {
    if (IPV4.matcher(name).matches()) {
      return 4;
    }
    return IPV6.matcher(name).matches() ? 6 : 0;
  }

  private void tell(List<String> names, Consumer<String> notes) {
    if (lines.hasGuessedEncoding() && !names.isEmpty()) {
      notes.accept("it was read as Windows-1252; if names look wrong, save it as UTF-8.");
    }
    int length = table.column(LENGTH_KEYS);
    if (length != CsvTable.ABSENT && bytesColumn == CsvTable.ABSENT) {
      notes.accept(table.title(length) + " is not used: every packet has the size of payload.");
    }
    if (times.originNanos() > 0) {
      notes.accept("the times are a clock's, so they count from the earliest row.");
    }
    CsvTable.noteLeftOut(withoutSender, "with no source, such as ACKs", notes);
    CsvTable.noteLeftOut(otherEvents, "whose event is not arrival", notes);
    table.noteComments(notes);
  }
}
