package sdar.cli;

import static java.util.Objects.requireNonNull;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sdar.config.TomlFile;
import sdar.experiment.Experiment;
import sdar.experiment.ResultsTable;
import sdar.experiment.RunExecutor;
import sdar.experiment.RunId;
import sdar.experiment.Shard;
import sdar.experiment.SweepAxis;
import sdar.experiment.SweepPlan;
import sdar.experiment.SweepResults;
import sdar.experiment.WorkerThreads;
import sdar.experiment.folder.SweepFolder;
import sdar.experiment.page.SweepPage;
import sdar.files.AtomicFile;
import sdar.scenario.BadInputException;

/** {@code sdar sweep}: does the runs of an experiment that its folder lacks. */
final class SweepCommand implements Command {
  private static final int FAILURES_SHOWN = 5;

  private final ModelOptions model = new ModelOptions();

  @Parameter(
      names = "--out",
      placeholder = "DIR",
      description = "The folder for the journal, results.csv and report.html.")
  private @Nullable Path out;

  @Parameter(names = "--dry-run", description = "Check every run and count them; write nothing.")
  private boolean dryRun;

  @Parameter(
      names = "--shard",
      placeholder = "I/N",
      description = "Do only part I of N. A last sweep without it gathers the parts.")
  private @Nullable String shardText;

  @ParametersDelegate private final ExecutorOptions executor = new ExecutorOptions();

  @Override
  public Optional<ModelOptions> model() {
    return Optional.of(model);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sdar sweep models/knee.toml --out out/knee",
        "sdar sweep models/knee.toml --dry-run",
        "sdar sweep models/knee.toml --out out/knee-20 --nodes 20 --threads 4",
        "sdar sweep models/knee.toml --out out/knee --shard 2/8");
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    Path file =
        model
            .file()
            .orElseThrow(
                () ->
                    new BadInputException("name an experiment, as in '" + examples().get(0) + "'"));
    if (out == null && !dryRun) {
      throw new BadInputException("--out is missing; name a folder for the results");
    }
    executor.check();
    Shard shard = shardText == null ? null : Shard.parse(shardText, "--shard");
    SweepPlan plan = plan(file, terminal);
    List<SweepPlan.Run> share = shard == null ? plan.runs() : shard.of(plan.runs());
    if (dryRun) {
      describe(plan, shard, share, terminal);
      return ExitCode.DONE;
    }
    Path path = requireNonNull(out);
    try (SweepFolder folder = SweepFolder.open(path, plan, shard)) {
      work(plan, share, folder, terminal);
      if (shard == null) {
        publish(folder.results(), file, path, terminal);
      } else {
        terminal.status(
            "Shard " + shard + " has ended. After the last, sweep without --shard to gather them.");
      }
      return reportFailures(plan, share, folder, terminal);
    }
  }

  private SweepPlan plan(Path file, Terminal terminal) {
    Experiment experiment = Experiment.read(TomlFile.read(file), model.catalog(), model.flags());
    SweepPlan plan = new SweepPlan(experiment);
    if (experiment.axes().isEmpty()) {
      terminal.warn(file + " has no axis, so there is one run; list some below a line [sweep].");
    }
    experiment.notes().forEach(terminal::note);
    plan.warnings().forEach(terminal::warn);
    return plan;
  }

  private void describe(
      SweepPlan plan, @Nullable Shard shard, List<SweepPlan.Run> share, Terminal terminal)
      throws IOException {
    Predicate<RunId> done = out == null ? id -> false : SweepFolder.peek(out, plan);
    int all = plan.runs().size();
    terminal.println(
        runs(all) + ": " + (all - plan.solves()) + " simulated, " + plan.solves() + " solved");
    for (SweepAxis axis : plan.experiment().axes()) {
      int count = axis.values().size();
      terminal.println("  " + axis.name() + ": " + count + (count == 1 ? " value" : " values"));
    }
    if (shard != null) {
      terminal.println("Shard " + shard + " has " + runs(share.size()) + ".");
    }
    long finished = share.stream().map(SweepPlan.Run::id).filter(done).count();
    if (finished > 0) {
      terminal.println(finished + " already done, " + (share.size() - finished) + " to do");
    }
  }

  private void work(
      SweepPlan plan, List<SweepPlan.Run> share, SweepFolder folder, Terminal terminal) {
    if (folder.damagedLines() > 0) {
      terminal.warn("Passed over the journals' damaged lines (" + folder.damagedLines() + ").");
    }
    if (folder.runsLeftOut() > 0) {
      terminal.note(
          "The journal keeps "
              + runs(folder.runsLeftOut())
              + " of other axis values, which the results leave out.");
    }
    List<SweepPlan.Run> missing = share.stream().filter(run -> !folder.has(run.id())).toList();
    terminal.status(
        runs(share.size())
            + ": "
            + (share.size() - missing.size())
            + " already done, "
            + missing.size()
            + " to do");
    if (!missing.isEmpty()) {
      Thread farewell = new Thread(() -> terminal.status("Stopped; the same command carries on."));
      Runtime.getRuntime().addShutdownHook(farewell);
      try (RunExecutor runner = executor.start(model.plugins());
          ProgressBar bar = terminal.progress("sweeping")) {
        new WorkerThreads(runner, executor.threads(runner), bar)
            .run(plan.experiment(), missing, folder::record);
      } finally {
        withdraw(farewell);
      }
    }
  }

  private static void withdraw(Thread shutdownHook) {
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException alreadyStopping) {
      // The hook is running, as it should.
    }
  }

  private void publish(SweepResults results, Path file, Path folder, Terminal terminal)
      throws IOException {
    Path table = folder.resolve(SweepFolder.RESULTS);
    AtomicFile.writeText(table, text -> ResultsTable.write(results, text));
    String command = "sdar sweep " + model.asTyped() + " --out " + ModelOptions.quoted(folder);
    SweepPage.Origin origin =
        new SweepPage.Origin("Sweep of " + file.getFileName(), command, "sdar " + Help.version());
    terminal.status("Wrote " + table + " and " + SweepPage.write(results, origin, folder) + ".");
  }

  private static ExitCode reportFailures(
      SweepPlan plan, List<SweepPlan.Run> share, SweepFolder folder, Terminal terminal) {
    List<SweepPlan.Run> failed = share.stream().filter(run -> !folder.has(run.id())).toList();
    if (failed.isEmpty()) {
      return ExitCode.DONE;
    }
    terminal.error(
        failed.size()
            + " of "
            + runs(share.size())
            + " failed; the same command tries them again.");
    for (SweepPlan.Run run : failed.subList(0, Math.min(failed.size(), FAILURES_SHOWN))) {
      String label = plan.experiment().point(run.point()).label();
      terminal.status(
          "  " + (label.isEmpty() ? "" : label + ": ") + folder.read(run.id()).failure());
    }
    return ExitCode.FAILED;
  }

  private static String runs(int count) {
    return count + (count == 1 ? " run" : " runs");
  }
}
