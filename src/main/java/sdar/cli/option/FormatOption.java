package sdar.cli.option;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.util.function.Supplier;
import sdar.cli.terminal.Terminal;
import sdar.report.Csv;
import sdar.report.Json;
import sdar.report.OutputRow;

/** The flag {@code --format}. A command holds it in a {@code @ParametersDelegate} field. */
public final class FormatOption {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Parameter(
      names = "--format",
      placeholder = "FORMAT",
      description = "table (the default) for people; csv or json for programs.")
  private Format format = Format.TABLE;

  public boolean isTable() {
    return format == Format.TABLE;
  }

  public boolean isJson() {
    return format == Format.JSON;
  }

  /** Writes a result to standard output, as its table or as its rows. */
  public void print(Terminal terminal, Supplier<String> table, Iterable<OutputRow> rows)
      throws IOException {
    switch (format) {
      case TABLE -> terminal.print(table.get());
      case CSV -> Csv.write(rows, terminal.out());
      case JSON -> Json.write(rows, terminal.out());
    }
    terminal.flush();
  }
}
