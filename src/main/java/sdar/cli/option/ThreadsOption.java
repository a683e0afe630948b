package sdar.cli.option;

import com.beust.jcommander.Parameter;
import org.jspecify.annotations.Nullable;
import sdar.scenario.BadInputException;

/** The flag {@code --threads}. A command holds it in a {@code @ParametersDelegate} field. */
public final class ThreadsOption {
  private static final int MAX_THREADS = 4096;

  @Parameter(
      names = "--threads",
      placeholder = "N",
      description =
          "How many simulations run at once; the results are the same for any number. Default:"
              + " one for each core.")
  private @Nullable Integer threads;

  /** The number that was given, or else that of the cores. */
  public int count() {
    if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
      throw new BadInputException(
          "--threads", threads + " is out of range; it takes 1 to " + MAX_THREADS);
    }
    return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
  }
}
