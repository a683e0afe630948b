package sdar.config;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import sdar.scenario.Names;
import sdar.scenario.Settings;
import sdar.scenario.Syntax;

/**
 * Gathers a table's values by node. Nodes are all numbers or all names. Names are numbered in
 * alphabetical order, so the order of the rows does not matter.
 */
final class NodeColumn {
  static final List<String> KEYS =
      List.of(
          "node",
          "nodeid",
          "nodename",
          "station",
          "sta",
          "source",
          "src",
          "wscolsource",
          "wlansa",
          "wlanta",
          "sender",
          "mac",
          "macaddress");

  static final int MAX_NAME_LENGTH = 200;

  private static final Syntax<Integer> NUMBER = Syntax.whole(0, Settings.MAX_NODES - 1);
  private static final Pattern NUMERIC = Pattern.compile("[+-]?\\d+([.,]\\d*)?([eE][+-]\\d+)?");
  private static final Pattern MAC_ADDRESS =
      Pattern.compile("([0-9a-f]{2}[:-]){5}[0-9a-f]{2}|([0-9a-f]{4}\\.){2}[0-9a-f]{4}");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Sheet sheet;
  private final List<String> knownNames;
  private final Map<String, Integer> knownNumbers = new HashMap<>();
  private final Map<Integer, LongStream.Builder> numbered = new HashMap<>();
  private final Map<String, Named> named = new TreeMap<>();

  /** Saves parsing a spelling again. */
  private final Map<String, LongStream.Builder> bySpelling = new HashMap<>();

  private record Named(String name, LongStream.Builder values) {}

  /** For a table whose names must be among those known, if any are. */
  NodeColumn(Sheet sheet, List<String> knownNames) {
    this.sheet = sheet;
    this.knownNames = knownNames;
    for (int node = 0; node < knownNames.size(); node++) {
      knownNumbers.put(identity(knownNames.get(node)), node);
    }
  }

  /** Adds a value of the present row to the node that a cell names. */
  void add(String cell, long value) {
    LongStream.Builder values = bySpelling.get(cell);
    if (values == null) {
      values = valuesOf(cell);
      if (bySpelling.size() < 2 * Settings.MAX_NODES) {
        bySpelling.put(cell, values);
      }
    }
    values.add(value);
  }

  boolean isEmpty() {
    return numbered.isEmpty() && named.isEmpty();
  }

  /** The nodes' names in the order of their numbers; empty if the table gave numbers. */
  List<String> names() {
    return named.values().stream().map(Named::name).toList();
  }

  /** Each node's values. Only one call is possible, as it frees each node's pieces on the way. */
  long[][] takeValues() {
    bySpelling.clear();
    List<LongStream.Builder> nodes = new ArrayList<>();
    named.values().forEach(node -> nodes.add(node.values()));
    named.clear();
    int last = numbered.keySet().stream().max(Comparator.naturalOrder()).orElse(-1);
    for (int node = 0; node <= last; node++) {
      nodes.add(numbered.getOrDefault(node, LongStream.builder()));
    }
    numbered.clear();
    long[][] values = new long[nodes.size()][];
    Arrays.setAll(values, node -> nodes.set(node, LongStream.builder()).build().toArray());
    return values;
  }

  private LongStream.Builder valuesOf(String cell) {
    if (cell.length() > MAX_NAME_LENGTH) {
      throw sheet.problem("a node's name is longer than the limit of " + MAX_NAME_LENGTH);
    }
    if (Sheet.isSpreadsheetError(cell)) {
      throw sheet.problem(Names.quote(cell) + " is a spreadsheet's error, not a node; mend it");
    }
    boolean isNumber = NUMERIC.matcher(cell).matches();
    if (!isNumber && knownNames.isEmpty()) {
      return ofName(cell);
    }
    if (!named.isEmpty()) {
      throw sheet.problem(
          "node %s is a number, but %s above it is a name; name all nodes, or none"
              .formatted(cell, Names.quote(names().get(0))));
    }
    int node =
        isNumber ? NUMBER.read("node", NodeTables.withPoint(cell), sheet.place()) : known(cell);
    return numbered.computeIfAbsent(node, added -> LongStream.builder());
  }

  private LongStream.Builder ofName(String name) {
    if (!numbered.isEmpty()) {
      throw sheet.problem(
          "node " + Names.quote(name) + " is a name among numbers; name all nodes, or none");
    }
    Named node =
        named.computeIfAbsent(identity(name), added -> new Named(name, LongStream.builder()));
    if (named.size() > Settings.MAX_NODES) {
      throw sheet.problem(
          "there are more names than the limit of " + Settings.MAX_NODES + " nodes");
    }
    return node.values();
  }

  private int known(String name) {
    Integer node = knownNumbers.get(identity(name));
    if (node == null) {
      throw sheet.problem(
          "no node of the arrivals is called "
              + Names.quote(name)
              + Names.nearest(name, knownNames)
                  .map(near -> "; did you mean " + near + "?")
                  .orElse(""));
    }
    return node;
  }

  /** The same for all spellings of a name, and in an order that puts sta2 before sta10. */
  private static String identity(String name) {
    String lower = Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    if (MAC_ADDRESS.matcher(lower).matches()) {
      return " " + lower.replaceAll("[:.-]", "");
    }
    return DIGITS
        .matcher(lower)
        .replaceAll(digits -> Integer.toString(1000 + digits.group().length()) + digits.group());
  }
}
