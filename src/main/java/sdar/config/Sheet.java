package sdar.config;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import sdar.scenario.BadInputException;
import sdar.scenario.Names;

/** The rows under a table's header. The header also tells which character parts the cells. */
final class Sheet {
  static final int ABSENT = -1;

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/?[AV]\\b|[A-Z/0]{3,8}[!?]|#{3,}[,;\\t])");
  private static final int MOST_LINES_ABOVE_HEADER = 100;
  private static final int MOST_LINES_IN_A_ROW = 100;

  private final Lines lines;
  private final char separator;
  private final List<String> header;
  private final List<String> keys;
  private final long headerLine;
  private List<String> row = List.of();
  private long rowLine;
  private long comments;

  private Sheet(Lines lines, char separator, List<String> header) {
    this.lines = lines;
    this.separator = separator;
    this.header = header;
    this.keys = header.stream().map(Sheet::keyOf).toList();
    this.headerLine = lines.number();
  }

  /**
   * Reads on to the first line that names two columns, each by any of its keys.
   *
   * @param example a valid header, for the message if there is none
   */
  static Sheet find(Lines lines, List<String> one, List<String> other, String example) {
    String first = "";
    long firstLine = 1;
    for (String line = lines.next();
        line != null && lines.number() <= MOST_LINES_ABOVE_HEADER;
        line = lines.next()) {
      for (char separator : SEPARATORS) {
        List<String> cells = Cells.of(line.replaceFirst("^# *", ""), separator);
        // Parted at spaces, a title may name both columns among its many words.
        if (cells != null
            && (separator != ' ' || cells.size() == 2)
            && hasAny(cells, one)
            && hasAny(cells, other)) {
          return new Sheet(lines, separator, cells);
        }
      }
      if (first.isEmpty()) {
        first = line.strip();
        firstLine = lines.number();
      }
    }
    throw first.isEmpty()
        ? lines.problem(1, "the file is empty; it needs a header " + example + " and rows")
        : lines.problem(
            firstLine,
            "no header names the columns " + example + "; the file starts " + Names.quote(first));
  }

  /** Whether a text starts as a failed formula's cell does, such as {@code #N/A}. */
  static boolean isSpreadsheetError(String text) {
    return SPREADSHEET_ERROR.matcher(text).lookingAt();
  }

  /** The column with the first of these keys that the header has, or {@link #ABSENT}. */
  int column(List<String> wanted) {
    for (String key : wanted) {
      int column = keys.indexOf(key);
      if (column != keys.lastIndexOf(key)) {
        throw lines.problem(
            headerLine, "two columns are called " + Names.quote(title(column)) + "; rename one");
      }
      if (column != ABSENT) {
        return column;
      }
    }
    return ABSENT;
  }

  /** A column's name as it was written. */
  String title(int column) {
    return header.get(column);
  }

  /** A column's name in lower case, and with only its letters and digits. */
  String key(int column) {
    return keys.get(column);
  }

  char separator() {
    return separator;
  }

  /** Moves to the next row, past empty rows, comments and repeats of the header. */
  boolean next() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      rowLine = lines.number();
      if (line.startsWith("#") && !isSpreadsheetError(line)) {
        comments++;
        continue;
      }
      row = cells(line);
      int width = row.size();
      while (width > 0 && row.get(width - 1).isEmpty()) {
        width--;
      }
      if (width > header.size()) {
        throw problem(
            "the row has %s cells and the header %s; %s"
                .formatted(
                    width,
                    header.size(),
                    separator == ','
                        ? "a comma parts cells here, so write decimals as 0.5"
                        : "give each column a name"));
      }
      if (width > 0 && !row.equals(header)) {
        return true;
      }
    }
    return false;
  }

  /** A cell of the present row; empty past its end, or in an absent column. */
  String cell(int column) {
    return column != ABSENT && column < row.size() ? row.get(column) : "";
  }

  /** A cell of the present row, which must not be empty. */
  String required(int column) {
    String cell = cell(column);
    if (cell.isEmpty()) {
      throw problem(Names.quote(title(column)) + " is empty; fill it in, or remove the row");
    }
    return cell;
  }

  /** The lines under the header that were passed over because they start with {@code #}. */
  long comments() {
    return comments;
  }

  /** The file and line of the present row. */
  String place() {
    return lines.file() + ":" + rowLine;
  }

  BadInputException problem(String causeAndMend) {
    return new BadInputException(place(), causeAndMend);
  }

  /** A cell in quotes may go on over several lines. */
  private List<String> cells(String firstLine) {
    String text = firstLine;
    List<String> cells = Cells.of(text, separator);
    while (cells == null) {
      String more = lines.next();
      if (more == null
          || text.length() > Lines.MAX_LENGTH
          || lines.number() - rowLine >= MOST_LINES_IN_A_ROW) {
        throw problem("a quote opens here and never closes; close it, or remove it");
      }
      text = text + "\n" + more;
      cells = Cells.of(text, separator);
    }
    return cells;
  }

  private static boolean hasAny(List<String> titles, List<String> keys) {
    return titles.stream().map(Sheet::keyOf).anyMatch(keys::contains);
  }

  private static String keyOf(String title) {
    StringBuilder key = new StringBuilder();
    title
        .toLowerCase(Locale.ROOT)
        .chars()
        .map(c -> c == 'µ' || c == 'μ' ? 'u' : c)
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }
}
