package sdar.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sdar.cli.terminal.Terminal;
import sdar.scenario.BadInputException;
import sdar.validate.Validation;

/** {@code sdar validate}: the references beside our values, and the paper's figures and claims. */
final class ValidateCommand implements Command {
  @Parameter(
      names = "--out",
      placeholder = "DIR",
      description = "The folder for report.html, its plots and its inputs.")
  private @Nullable Path out;

  @Override
  public List<String> examples() {
    return List.of("sdar validate --out out/validation");
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    if (out == null) {
      throw new BadInputException("--out is missing; name a folder for the report");
    }
    Validation validation =
        Validation.run(out, "sdar " + HelpText.version(), stage -> terminal.status(stage + " ..."));
    terminal.print(validation.summary());
    terminal.flush();
    terminal.status("Wrote " + validation.report() + ".");
    return validation.agrees() ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }
}
