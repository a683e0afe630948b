package sdar.config;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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

  private static final Pattern IPV4 = Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}");
  private static final Pattern IPV6 =
      Pattern.compile("[\\da-f:]*::[\\da-f:]*|([\\da-f]+:){7}[\\da-f]+");

  private final Lines lines;
  private final String file;
  private final Sheet sheet;
  private final TimeColumn times;
  private final NodeColumn nodes;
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
    infoColumn = isCapture ? sheet.column(List.of("info")) : Sheet.ABSENT;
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
    Consumer<String> aboutFile = sentence -> notes.accept(file + ": " + sentence);
    tell(names, aboutFile);
    doubtNodes(names, instants, aboutFile);
    return new NodeTable(file, instants, names);
  }

  private void takeRow() {
    long nanos = times.read();
    watchOrder(nanos);
    if (OTHER_EVENTS.contains(sheet.cell(eventColumn).toLowerCase(Locale.ROOT))) {
      otherEvents++;
    } else if (isCapture && isControlFrame(sheet.cell(nodeColumn))) {
      withoutSender++;
    } else {
      nodes.add(sheet.required(nodeColumn), nanos);
      arrivals++;
      beacons += sheet.cell(infoColumn).startsWith("Beacon frame") ? 1 : 0;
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

  /** Names the ways in which the table may hold other nodes or packets than its user thinks. */
  private void doubtNodes(List<String> names, long[][] instants, Consumer<String> notes) {
    if (instants[0].length == 0) {
      notes.accept(
          "nodes count from 0, and node 0 has no row, so it is a silent node of the cell.");
    }
    if (isCapture && names.stream().map(ArrivalRows::ipVersion).distinct().count() > 1) {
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
