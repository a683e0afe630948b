package sdar.config.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sdar.config.text.TextLines;
import sdar.scenario.NodeTable;
import sdar.scenario.table.NodeRows;
import sdar.scenario.table.NodeTableBuilder;

/** Reads a video trace in the format of EvalVid's mp4trace, which has no header, as one node. */
final class VideoTraceReader {
  private static final Pattern ROW =
      Pattern.compile(
          "\\s*\\d{1,12}\\s+[HIPBS]\\s+(?<bytes>\\d{1,8})\\s+(?<packets>\\d{1,4})"
              + "\\s+(?<seconds>\\d{1,8}(?:\\.\\d{1,12})?)\\s*");

  /** A row may stand for thousands of packets, so the size of the file does not bound them. */
  private static final int MOST_PACKETS = 10_000_000;

  private VideoTraceReader() {}

  static boolean isRow(String line) {
    return ROW.matcher(line).matches();
  }

  static NodeTable read(TextLines lines, Consumer<String> notes) {
    NodeTableBuilder builder = new NodeTableBuilder();
    NodeRows node = builder.newNode();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank()) {
        continue;
      }
      Matcher row = ROW.matcher(line);
      if (!row.matches()) {
        throw lines.problem(
            "a video trace's row holds a frame's number, type, bytes, packets and time in seconds");
      }
      int bytes = Integer.parseInt(row.group("bytes"));
      int packets = Integer.parseInt(row.group("packets"));
      if (packets == 0 || bytes < packets || bytes > packets * NodeRows.MAX_BYTES) {
        throw lines.problem("%s bytes cannot make %s packets".formatted(bytes, packets));
      }
      if (node.size() + packets > MOST_PACKETS) {
        throw lines.problem("the trace has more packets than the limit of " + MOST_PACKETS);
      }
      long nanos = new BigDecimal(row.group("seconds")).movePointRight(9).longValue();
      for (int packet = 0; packet < packets; packet++) {
        builder.add(node, nanos, (bytes + packet) / packets, null, null);
      }
    }
    notes.accept(
        "read as a video trace (frame, type, bytes, packets, time) of %s packets at one node;"
                .formatted(node.size())
            + " a frame's packets share its bytes equally, with no headers added.");
    return builder.sortedFrom(0).build(lines.file().toString(), List.of(node), List.of());
  }
}
