package sdar.config;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import sdar.scenario.BadInputException;
import sdar.scenario.NodeTable;
import sdar.scenario.Settings;
import sdar.scenario.Syntax;

/**
 * Reads the tables of arrivals and of backoffs, in one pass. A fault is a {@link BadInputException}
 * with its line.
 */
public final class NodeTables {
  /** The largest file. Not API. */
  public static final long MAX_BYTES = 4L << 30;

  private static final List<String> SLOTS_KEYS =
      List.of("slots", "backoff", "backoffslots", "counter", "slot");
  private static final Syntax<Integer> SLOTS = Syntax.whole(0, Settings.MAX_COUNTER);

  private NodeTables() {}

  /**
   * Each node's arrival instants.
   *
   * @param notes hears what was left out or adjusted
   */
  public static NodeTable arrivals(Path file, Consumer<String> notes) {
    return Lines.read(file, MAX_BYTES, lines -> new ArrivalRows(lines).read(notes));
  }

  /**
   * Each node's counters, in the order of the rows.
   *
   * @param nodeNames the names that the nodes have in the arrivals, if they have any
   * @param notes hears what was left out or adjusted
   */
  public static NodeTable backoffs(Path file, List<String> nodeNames, Consumer<String> notes) {
    return Lines.read(
        file,
        MAX_BYTES,
        lines -> backoffs(lines, nodeNames, sentence -> notes.accept(file + ": " + sentence)));
  }

  /**
   * The numbers of each node's data frames that are lost, in rising order. Not API.
   *
   * @param nodeNames the names that the nodes have in the arrivals, if they have any
   * @param notes hears what was left out or adjusted
   */
  public static NodeTable errors(Path file, List<String> nodeNames, Consumer<String> notes) {
    return Lines.read(file, MAX_BYTES, lines -> errors(lines, nodeNames));
  }

  private static NodeTable errors(Lines lines, List<String> nodeNames) {
    Sheet sheet = Sheet.find(lines, NodeColumn.KEYS, List.of("frame"), "node,frame");
    int nodeColumn = sheet.column(NodeColumn.KEYS);
    int frameColumn = sheet.column(List.of("frame"));
    Syntax<Integer> frame = Syntax.whole(0, Integer.MAX_VALUE);
    NodeColumn nodes = new NodeColumn(sheet, nodeNames);
    while (sheet.next()) {
      nodes.add(
          sheet.required(nodeColumn),
          frame.read("frame", withPoint(sheet.required(frameColumn)), sheet.place()));
    }
    List<String> names = nodes.names();
    long[][] frames = nodes.takeValues();
    Arrays.setAll(frames, node -> Arrays.stream(frames[node]).sorted().distinct().toArray());
    return new NodeTable(lines.file().toString(), frames, names);
  }

  private static NodeTable backoffs(Lines lines, List<String> nodeNames, Consumer<String> notes) {
    Sheet sheet = Sheet.find(lines, NodeColumn.KEYS, SLOTS_KEYS, "node,slots");
    int nodeColumn = sheet.column(NodeColumn.KEYS);
    int slotsColumn = sheet.column(SLOTS_KEYS);
    NodeColumn nodes = new NodeColumn(sheet, nodeNames);
    while (sheet.next()) {
      nodes.add(sheet.required(nodeColumn), slots(sheet.required(slotsColumn), sheet));
    }
    if (nodes.isEmpty()) {
      throw new BadInputException(lines.file().toString(), "no row is under the header; add some");
    }
    List<String> names = nodes.names();
    if (!names.isEmpty()) {
      notes.accept(
          "no arrivals have these names, so they are nodes 0, 1, ... in alphabetical order.");
    }
    leftOut(sheet.comments(), "starting with #", notes);
    return new NodeTable(lines.file().toString(), nodes.takeValues(), names);
  }

  private static int slots(String cell, Sheet sheet) {
    boolean isShortAndPlain = cell.length() < 6 && cell.chars().allMatch(c -> c >= '0' && c <= '9');
    return isShortAndPlain
        ? Integer.parseInt(cell)
        : SLOTS.read("slots", withPoint(cell), sheet.place());
  }

  /** A whole number such as {@code 5,0}, with a point. Three zeros could be a thousand. */
  static String withPoint(String whole) {
    return whole.replaceFirst(",(?=0{1,2}$|0{4,}$)", ".");
  }

  static void leftOut(long rows, String which, Consumer<String> notes) {
    if (rows > 0) {
      notes.accept("left out " + rows + (rows == 1 ? " row " : " rows ") + which + ".");
    }
  }
}
