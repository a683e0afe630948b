package sdar.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes rows as RFC 4180 CSV, with line feeds. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  /** Where spreadsheets split fields at semicolons or tabs, quotes keep the rest of a name in. */
  private static final char[] QUOTED = {',', ';', '\t', '"', '\r', '\n'};

  private final List<String> columns;
  private final Map<String, Integer> places = new HashMap<>();

  /** For a table with these columns. */
  public Csv(List<String> columns) {
    this.columns = columns;
    IntStream.range(0, columns.size()).forEach(place -> places.put(columns.get(place), place));
  }

  /** Writes a header with the first row's columns, then every row. */
  public static void write(Iterable<OutputRow> rows, Appendable out) throws IOException {
    Csv table = null;
    for (OutputRow row : rows) {
      if (table == null) {
        table = new Csv(row.columns());
        out.append(table.header());
      }
      out.append(table.line(row));
    }
  }

  /** The header line, with its line feed. */
  public String header() {
    return columns.stream().map(Csv::text).collect(Collectors.joining(",", "", "\n"));
  }

  /** A row's line, with its line feed. Columns that the row lacks are empty. */
  public String line(OutputRow row) {
    OutputValue[] fields = new OutputValue[columns.size()];
    Arrays.fill(fields, OutputValue.MISSING);
    row.forEachPut(
        (column, value) -> {
          Integer place = places.get(column);
          if (place != null) {
            fields[place] = value;
          }
        });
    StringBuilder line = new StringBuilder(8 * fields.length);
    for (OutputValue value : fields) {
      line.append(value.isText() && !value.isVerbatim() ? text(value.text()) : value.text())
          .append(',');
    }
    line.setCharAt(line.length() - 1, '\n');
    return line.toString();
  }

  /** A field for words. An apostrophe goes before those that a spreadsheet would run. */
  static String text(String words) {
    String safe = startsFormula(words) || startsFormula(words.strip()) ? "'" + words : words;

    for (char special : QUOTED) {
      if (safe.indexOf(special) >= 0) {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }

  private static boolean startsFormula(String words) {
    return !words.isEmpty() && FORMULA_STARTS.indexOf(words.charAt(0)) >= 0;
  }
}
