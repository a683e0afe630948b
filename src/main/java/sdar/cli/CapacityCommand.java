package sdar.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.check.Capacity;
import sdar.check.CapacityResult;
import sdar.check.LoadScale;
import sdar.check.Target;
import sdar.debug.Durations;
import sdar.measure.Measure;
import sdar.report.CapacityReport;
import sdar.scenario.BadInputException;
import sdar.scenario.Job;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** {@code sdar capacity}: the highest rate, or the most nodes, that meets some targets. */
final class CapacityCommand implements Command {
  private final ModelOptions model = new ModelOptions();

  @ParametersDelegate private final FormatOption format = new FormatOption();

  @Parameter(
      names = "--find",
      placeholder = "WHAT",
      description = "rate (the default), which scales all rates alike; or nodes.")
  private LoadScale.Kind find = LoadScale.Kind.RATE;

  @Parameter(
      names = "--max-delay",
      placeholder = "TIME",
      description = "A limit on the mean delay: seconds, or with a unit as in 10ms.")
  private @Nullable String meanDelay;

  @Parameter(
      names = "--max-p95-delay",
      placeholder = "TIME",
      description = "A limit on the 95th percentile of delay.")
  private @Nullable String p95Delay;

  @Parameter(
      names = "--max-p99-delay",
      placeholder = "TIME",
      description = "A limit on the 99th percentile of delay.")
  private @Nullable String p99Delay;

  @Parameter(
      names = "--max-blocking",
      placeholder = "PROBABILITY",
      description = "A limit on the share of arrivals that find the buffer full.")
  private @Nullable Double blocking;

  @Override
  public Optional<ModelOptions> model() {
    return Optional.of(model);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sdar capacity models/paper-k5.toml --max-delay 0.005",
        "sdar capacity --controller dcf --max-p99-delay 0.05 --max-blocking 0.01",
        "sdar capacity --find nodes --rate 20 --traffic on-off --max-p95-delay 0.02");
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    List<Target> targets = targets();
    Scenario scenario = model.scenario(Job.SIMULATE_AND_SOLVE, terminal);
    if (find == LoadScale.Kind.NODES && model.flags().containsKey(Settings.NODES)) {
      terminal.warn("--nodes has no effect: it is what is searched for");
    }
    if (model.flags().containsKey(Settings.METHOD)) {
      terminal.warn("--method has no effect: the search uses the reduced chain, then simulates");
    }
    CapacityResult result;
    try (ProgressBar bar = terminal.progress("searching")) {
      result = Capacity.find(scenario, find, targets, bar);
    }
    format.print(terminal, () -> CapacityReport.table(result), CapacityReport.rows(result));
    result.notes().forEach(terminal::note);
    return ExitCode.DONE;
  }

  private List<Target> targets() {
    List<Target> targets =
        Stream.of(
                delayTarget("--max-delay", Measure.MEAN_DELAY, meanDelay),
                delayTarget("--max-p95-delay", Measure.P95_DELAY, p95Delay),
                delayTarget("--max-p99-delay", Measure.P99_DELAY, p99Delay),
                target("--max-blocking", Measure.BLOCKING_PROBABILITY, blocking))
            .flatMap(Optional::stream)
            .toList();
    if (targets.isEmpty()) {
      throw new BadInputException(
          "capacity needs a target: --max-delay, --max-p95-delay, --max-p99-delay or --max-blocking");
    }
    return targets;
  }

  private static Optional<Target> delayTarget(String flag, Measure measure, @Nullable String time) {
    return target(
        flag, measure, time == null ? null : Nanos.toSeconds(Durations.parse(time, flag)));
  }

  private static Optional<Target> target(String flag, Measure measure, @Nullable Double limit) {
    try {
      return Optional.ofNullable(limit).map(given -> new Target(measure, given));
    } catch (BadInputException e) {
      throw new BadInputException(flag, String.valueOf(e.getMessage()));
    }
  }
}
