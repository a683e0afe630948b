package sdar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** What a command line did, run inside the test's own JVM. */
public record SdarRun(int exitCode, String out, String err) {
  /** Runs the words of a line, parted at spaces, and then further arguments as they are. */
  public static SdarRun run(String line, Object... more) {
    List<String> args = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" +")));
    for (Object argument : more) {
      args.add(argument.toString());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.run(args, out, err);
    return new SdarRun(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Standard output, read as CSV. */
  public List<Map<String, String>> rows() {
    try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(out))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first row of the cell as a whole. */
  public Map<String, String> cellRow() {
    return rows().stream()
        .filter(row -> row.get("node").equals("all"))
        .filter(row -> List.of("all", "").contains(row.getOrDefault("category", "all")))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no row for the cell in " + this));
  }
}
