package sdar.config;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sdar.cell.Event;
import sdar.scenario.BadInputException;
import sdar.scenario.Names;
import sdar.scenario.NodeTable;

/** Reads a table of arrivals: one made by hand, a Wireshark export, or a trace of our own. */
final class ArrivalRows {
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

  private final Lines lines;
  private final String file;
  private final Sheet sheet;
  private final TimeColumn times;
  private final NodeColumn nodes;
  private final int nodeColumn;
  private final int eventColumn;
  private final int frameColumn;
  private final boolean isCapture;
  private long arrivals;
  private long withoutSender;
  private long otherEvents;

  private String lastFrame = "";
  private long lastNanos;
  private long laterFramesAtEarlierTimes;

  ArrivalRows(Lines lines) {
    this.lines = lines;
    file = lines.file().toString();
    sheet = Sheet.find(lines, TimeColumn.KEYS, NodeColumn.KEYS, "time_s,node");
    times = new TimeColumn(sheet);
    nodes = new NodeColumn(sheet, List.of());
    nodeColumn = sheet.column(NodeColumn.KEYS);
    eventColumn = sheet.column(List.of("event"));
    isCapture = CAPTURE_KEYS.contains(sheet.key(nodeColumn));
    frameColumn = isCapture ? sheet.column(List.of("no")) : Sheet.ABSENT;
  }

  NodeTable read(Consumer<String> notes) {
    while (sheet.next()) {
      takeRow();
    }
    checkColumn();
    List<String> names = nodes.names();
    long[][] instants = nodes.takeValues();
    long origin = times.originNanos();
    for (long[] ofNode : instants) {
      Arrays.setAll(ofNode, index -> ofNode[index] - origin);
      Arrays.sort(ofNode);
    }
    tell(names, sentence -> notes.accept(file + ": " + sentence));
    return new NodeTable(file, instants, names);
  }

  private void takeRow() {
    long nanos = times.read();
    watchOrder(nanos);
    if (OTHER_EVENTS.contains(sheet.cell(eventColumn))) {
      otherEvents++;
    } else if (isCapture && isControlFrame(sheet.cell(nodeColumn))) {
      withoutSender++;
    } else {
      nodes.add(sheet.required(nodeColumn), nanos);
      arrivals++;
    }
  }

  /** An ACK or a CTS has no source. That of an RTS is marked as only a transmitter's address. */
  private static boolean isControlFrame(String source) {
    return source.isEmpty() || source.endsWith("(TA)") || source.endsWith("(BSSID)");
  }

  private void watchOrder(long nanos) {
    String frame = sheet.cell(frameColumn);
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

  private void tell(List<String> names, Consumer<String> notes) {
    if (lines.hasGuessedEncoding() && !names.isEmpty()) {
      notes.accept("it was read as Windows-1252; if names look wrong, save it as UTF-8.");
    }
    int length = sheet.column(LENGTH_KEYS);
    if (length != Sheet.ABSENT) {
      notes.accept(sheet.title(length) + " is not used: every packet has the size of payload.");
    }
    if (times.originNanos() > 0) {
      notes.accept("the times are a clock's, so they count from the earliest row.");
    }
    NodeTables.leftOut(withoutSender, "with no source, such as ACKs", notes);
    NodeTables.leftOut(otherEvents, "whose event is not arrival", notes);
    NodeTables.leftOut(sheet.comments(), "starting with #", notes);
  }
}
