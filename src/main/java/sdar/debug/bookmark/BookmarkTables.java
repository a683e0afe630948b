package sdar.debug.bookmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sdar.config.TomlNode;
import sdar.scenario.BadInputException;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * The dictated arrivals and backoffs at the end of a bookmark. They are TOML too, but may be
 * millions of numbers, which only a reader for this one shape gets through quickly.
 */
final class BookmarkTables {
  static final String HEADING = "[tables]";

  private static final Pattern ROW = Pattern.compile("(\\w+)\\.([0-9]{1,5}) = \\[([0-9, ]*)]");
  private static final Pattern COMMA = Pattern.compile(",");

  private final Map<String, List<long[]>> rows = new HashMap<>();
  private final Map<String, String> declaredNodes = new HashMap<>();

  private BookmarkTables() {}

  static void write(Scenario scenario, Appendable out) throws IOException {
    if (scenario.arrivals().isPresent() || scenario.backoffs().isPresent()) {
      out.append("\n" + HEADING + "\n");
      out.append("# For each node, its arrivals in nanoseconds and its counters in slots.\n");
      write(Settings.ARRIVALS.name(), scenario.arrivals(), out);
      write(Settings.BACKOFFS.name(), scenario.backoffs(), out);
    }
  }

  /** Reads the lines that follow the heading, which stands on a given line. */
  static BookmarkTables read(BufferedReader lines, Path file, int headingLine) throws IOException {
    BookmarkTables tables = new BookmarkTables();
    int number = headingLine;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (!line.isBlank() && !line.startsWith("#") && !tables.take(line.strip())) {
        throw new BadInputException(
            file + ":" + number, "this row of the tables is damaged; use the original file");
      }
    }
    return tables;
  }

  /** The table that a setting names. */
  NodeTable table(TomlNode setting, List<String> names) {
    List<long[]> values = rows.getOrDefault(setting.key(), List.of());
    if (!Integer.toString(values.size()).equals(declaredNodes.get(setting.key()))
        || (!names.isEmpty() && names.size() != values.size())) {
      throw setting.problem(
          "the table of " + setting.key() + " is missing or cut short; use the original file");
    }
    return new NodeTable(setting.text(), values.toArray(long[][]::new), names);
  }

  private static void write(String name, Optional<NodeTable> given, Appendable out)
      throws IOException {
    if (given.isEmpty()) {
      return;
    }
    NodeTable table = given.get();
    out.append(name + ".nodes = " + table.nodes() + "\n");
    for (int node = 0; node < table.nodes(); node++) {
      out.append(name + "." + node + " = [");
      for (int index = 0; index < table.count(node); index++) {
        out.append(index == 0 ? "" : ",").append(Long.toString(table.value(node, index)));
      }
      out.append("]\n");
    }
  }

  /** Takes a line, and says whether it is sound. */
  private boolean take(String line) {
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      String[] size = line.split("\\.nodes = ", -1);
      return size.length == 2 && declaredNodes.put(size[0], size[1]) == null;
    }
    List<long[]> table = rows.computeIfAbsent(row.group(1), name -> new ArrayList<>());
    try {
      table.add(
          row.group(3).isBlank()
              ? new long[0]
              : COMMA
                  .splitAsStream(row.group(3))
                  .map(String::strip)
                  .mapToLong(Long::parseLong)
                  .toArray());
    } catch (NumberFormatException e) {
      return false;
    }
    return Integer.parseInt(row.group(2)) == table.size() - 1;
  }
}
