package sdar.gui.control;

import java.util.stream.Collectors;
import sdar.report.Breakdown;
import sdar.report.RunTable;
import sdar.report.table.ReadableText;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.SimulationResult;

/** What the Results window says of the one replication that the windows show. */
final class ResultsText {
  private static final int LEAST_COLUMNS = 80;
  private static final int MOST_COLUMNS = 120;

  private ResultsText() {}

  /** The table, and notes that are no wider. The scenario is the one that the user gave. */
  static String of(SimulationResult result, Scenario given) {
    String table = RunTable.of(result, Breakdown.usual(result.scenario()));
    int replications = given.get(Settings.REPLICATIONS);
    // First, since the verdict below it is of this replication alone.
    String scope =
        replications == 1
            ? ""
            : "This is the first of %s; 'sdar run' makes them all, and so gives a surer answer.\n\n"
                .formatted(ReadableText.count(replications, "replication"));
    int widest = table.lines().mapToInt(String::length).max().orElse(0);
    int columns = Math.min(Math.max(widest, LEAST_COLUMNS), MOST_COLUMNS);
    return result.notes().stream()
        .flatMap(note -> ReadableText.wrapped("Note: " + note, columns).stream())
        .collect(Collectors.joining("\n", scope + table + "\n", ""));
  }
}
