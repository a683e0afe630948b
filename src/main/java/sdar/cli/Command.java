package sdar.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import sdar.cli.terminal.Terminal;

/**
 * One of sdar's commands. Its flags are fields with JCommander's {@code @Parameter}, each with a
 * {@code description} and, if it takes a value, a {@code placeholder}. A field may be a boolean, a
 * number, a string, a path, an enum, or a list of strings for a flag that can be repeated.
 */
interface Command {
  /**
   * Does the work.
   *
   * @throws IOException if the work failed; its message is shown, and the exit code is 3
   * @throws sdar.scenario.BadInputException for exit code 2
   */
  ExitCode run(Terminal terminal) throws IOException;

  /** Where its file, its settings flags and {@code --plugins} go, if it takes them. */
  default Optional<ModelOptions> model() {
    return Optional.empty();
  }

  /**
   * Takes the word that is neither a flag nor its value; false if the command has no use for it.
   */
  default boolean takeOperand(String word) {
    return false;
  }

  /** Command lines for its help. */
  List<String> examples();
}
