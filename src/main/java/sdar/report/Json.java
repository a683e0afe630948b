package sdar.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.StringJoiner;

/** Writes rows as a JSON array of flat objects, one to a line. */
public final class Json {
  private Json() {}

  public static void write(Iterable<OutputRow> rows, Appendable out) throws IOException {
    out.append('[');
    String separator = "\n";
    for (OutputRow row : rows) {
      StringJoiner object = new StringJoiner(", ", "  {", "}");
      row.values().forEach((column, value) -> object.add(string(column) + ": " + literal(value)));
      out.append(separator).append(object.toString());
      separator = ",\n";
    }
    out.append("\n]\n");
  }

  private static String literal(OutputValue value) {
    if (value.isText()) {
      return string(value.text());
    }
    return value.text().isEmpty() ? "null" : value.text();
  }

  private static String string(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
