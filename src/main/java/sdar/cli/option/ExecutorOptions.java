package sdar.cli.option;

import com.beust.jcommander.Parameter;
import org.jspecify.annotations.Nullable;
import sdar.config.Plugins;
import sdar.experiment.RunExecutor;
import sdar.experiment.spark.SparkExecutor;
import sdar.scenario.BadInputException;

/** Where the runs of a sweep are done, and how many at once. */
public final class ExecutorOptions {
  private static final int MAX_THREADS = 4096;

  enum Executor {
    LOCAL,
    SPARK
  }

  @Parameter(
      names = "--threads",
      placeholder = "N",
      description = "How many runs are done at once. Default: one for each core.")
  private @Nullable Integer threads;

  @Parameter(
      names = "--executor",
      placeholder = "WHERE",
      description =
          "Where the runs are done: local, or spark when started by spark-submit. Default: local.")
  private Executor executor = Executor.LOCAL;

  /** Refuses what cannot work, before anything is written. */
  public void check() {
    if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
      throw new BadInputException(
          "--threads", threads + " is out of range; it takes 1 to " + MAX_THREADS);
    }
    if (executor == Executor.SPARK
        && ExecutorOptions.class.getResource("/org/apache/spark/SparkContext.class") == null) {
      throw new BadInputException(
          "--executor",
          "Spark is not on the class path; start with 'spark-submit --master URL sdar.jar sweep ...'");
    }
  }

  public RunExecutor start(Plugins plugins) {
    return executor == Executor.SPARK ? SparkExecutor.start(plugins.jars()) : RunExecutor.LOCAL;
  }

  public int threads(RunExecutor runner) {
    return threads == null ? runner.width() : threads;
  }
}
