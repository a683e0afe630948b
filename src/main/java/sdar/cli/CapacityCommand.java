package sdar.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.util.List;
import sdar.check.CapacityAnswer;
import sdar.check.CapacityQuery;
import sdar.check.CapacitySearch;
import sdar.check.LoadScale;
import sdar.check.SearchOptions;
import sdar.cli.option.FormatOption;
import sdar.cli.option.LimitOptions;
import sdar.cli.option.ThreadsOption;
import sdar.cli.terminal.ProgressBar;
import sdar.cli.terminal.Terminal;
import sdar.report.CapacityReport;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.scenario.warning.ScenarioUse;

/** {@code sdar capacity}: the highest rate, or the most nodes, that meets some targets. */
final class CapacityCommand extends CellCommand {

  @ParametersDelegate private final FormatOption format = new FormatOption();

  @ParametersDelegate private final ThreadsOption threads = new ThreadsOption();

  @Parameter(
      names = "--find",
      placeholder = "WHAT",
      description =
          "What to raise: rate (the default), nodes or group.NAME.count. With --arrivals, the"
              + " default is the speed of the file.")
  private String find = "rate";

  @ParametersDelegate private final LimitOptions limits = new LimitOptions();

  @Override
  public List<String> examples() {
    return List.of(
        "sdar capacity --phy wifi6 --application video-call --find nodes",
        "sdar capacity models/paper-k5.toml --max-delay 0.005",
        "sdar capacity --controller dcf --max-p99-delay 0.05 --max-blocking 0.01",
        "sdar capacity --find nodes --rate 20 --max-p95-delay 0.02",
        "sdar capacity --direction both --traffic periodic --payload 208 --buffer 50 --find nodes --max-loss 0.02");
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {

    int threadCount = threads.count();
    // A model gives only the first guess, so a setting that no simulation uses gets a warning.
    Scenario scenario = model.scenario(ScenarioUse.SIMULATE, terminal);
    CapacityQuery query = limits.query("capacity", find, scenario);
    CapacityAnswer answer;
    try (ProgressBar bar = terminal.progress("searching")) {
      answer =
          CapacitySearch.run(scenario, query, new SearchOptions(threadCount, bar::setLabel, bar));
    }
    if (answer.result().kind() == LoadScale.Kind.NODES
        && model.flags().containsKey(Settings.NODES)) {
      terminal.warn("--nodes has no effect: it is what is searched for");
    }
    format.print(terminal, () -> CapacityReport.table(answer), CapacityReport.rows(answer));
    for (String note : answer.result().notes()) {
      if (answer.warnings().contains(note)) {
        terminal.warn(note);
      } else {
        terminal.note(note);
      }
    }
    return ExitCode.DONE;
  }
}
