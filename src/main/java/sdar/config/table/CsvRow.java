package sdar.config.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a row of a table into cells. It is more forgiving than a CSV library, because Wireshark
 * writes a quote within quotes as {@code ""}, as {@code \"} or just as it is, by its version.
 */
final class CsvRow {
  private CsvRow() {}

  /**
   * The cells without their padding and quotes, or null if the text ends within quotes. A space as
   * the separator stands for any run of spaces and tabs.
   */
  static @Nullable List<String> split(String row, char separator) {
    return split(row, separator, -1);
  }

  /**
   * As {@link #split(String, char)}, for rows that end with free text at a given index. If that is
   * in quotes, it reaches to the row's last quote, whatever it holds.
   */
  static @Nullable List<String> split(String row, char separator, int freeTextIndex) {
    String text = separator == ' ' ? row.strip().replace('\t', ' ') : row;
    List<String> cells = new ArrayList<>();
    for (int start = 0, end = 0; end < text.length(); start = end + 1) {
      start = afterSpaces(text, start);
      if (start < text.length() && text.charAt(start) == '"') {
        boolean isFreeText = cells.size() == freeTextIndex && text.lastIndexOf('"') > start;
        int closing = isFreeText ? text.lastIndexOf('"') : closingQuote(text, start + 1, separator);
        if (closing < 0) {
          return null;
        }
        cells.add(text.substring(start + 1, closing).replace("\"\"", "\"").strip());
        end = cellEnd(text, closing, separator);
      } else {
        end = cellEnd(text, start, separator);
        cells.add(text.substring(start, end).strip());
      }
    }
    return cells;
  }

  private static int closingQuote(String text, int from, char separator) {
    boolean doublesQuotes = true;
    for (int at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 1)) {
      int next = separator == ' ' ? at + 1 : afterSpaces(text, at + 1);
      if (next == text.length() || text.charAt(next) == separator) {
        return at;
      }
      doublesQuotes &= text.charAt(at + 1) == '"';
      boolean escapedAtEnd = text.charAt(at - 1) == '\\' && at + 2 == text.length();
      if (doublesQuotes && !escapedAtEnd) {
        at++;
      }
    }
    return -1;
  }

  private static int cellEnd(String text, int from, char separator) {
    int at = text.indexOf(separator, from);
    return at < 0 ? text.length() : at;
  }

  private static int afterSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }
}
