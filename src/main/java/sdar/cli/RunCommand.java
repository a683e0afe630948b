package sdar.cli;

import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import sdar.report.ResultRows;
import sdar.report.RunTable;
import sdar.scenario.Job;
import sdar.scenario.Scenario;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/** {@code sdar run}: simulates one cell. */
final class RunCommand implements Command {
  private final ModelOptions model = new ModelOptions();

  @ParametersDelegate private final FormatOption format = new FormatOption();

  @Override
  public Optional<ModelOptions> model() {
    return Optional.of(model);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sdar run models/paper-k5.toml",
        "sdar run models/paper-k5.toml --controller dcf --rate 60 --precision 0.01",
        "sdar run --rate 40,80,saturated --buffer inf --format csv",
        "sdar run --controller dcf --phy 11g --arrivals capture.csv");
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    SimulationResult result = simulate(model.scenario(Job.SIMULATE, terminal), terminal);
    format.print(terminal, () -> RunTable.of(result), ResultRows.of(result));
    result.notes().forEach(terminal::note);
    return ExitCode.DONE;
  }

  private static SimulationResult simulate(Scenario scenario, Terminal terminal) {
    try (ProgressBar bar = terminal.progress("simulating")) {
      return Simulation.run(scenario, null, bar);
    }
  }
}
