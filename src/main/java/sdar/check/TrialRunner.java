package sdar.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sdar.check.TrialCell.Reading;
import sdar.simulation.run.OrderedTasks;
import sdar.text.Numbers;

/** Keeps the trial loads of a search, and spreads their replications over threads. */
final class TrialRunner {
  /** Fewer replications say too little about their spread. */
  private static final int FEWEST_TO_FAIL = 4;

  private final LoadAxis axis;
  private final CapacityQuery query;
  private final SearchOptions options;
  private final Map<Double, TrialLoad> loads = new HashMap<>();
  private long work;

  TrialRunner(LoadAxis axis, CapacityQuery query, SearchOptions options) {
    this.axis = axis;
    this.query = query;
    this.options = options;
  }

  TrialLoad at(double level) {
    return loads.computeIfAbsent(level, unused -> new TrialLoad(level, axis.at(level), query));
  }

  /** The load at a level, with the rounds that a rough estimate needs. */
  TrialLoad tried(double level) {
    while (!at(level).isTried()) {
      runRound(List.of(at(level)));
    }
    return at(level);
  }

  /** Whether the estimates of a few replications meet the limits. */
  boolean seemsToPass(double level) {
    options.steps().accept("scouting " + axis.describe(level));
    return at(level).verdict(runAll(at(level).scouts())).worstExcess() <= 1;
  }

  /** The packets simulated so far, about. */
  long work() {
    return work;
  }

  /**
   * Runs one more round at each of some loads, side by side. One that has clearly failed by half
   * way stops.
   */
  void runRound(List<TrialLoad> some) {
    String others =
        some.subList(0, some.size() - 1).stream()
            .map(load -> Numbers.format(load.level()) + " and ")
            .collect(joining());
    options.steps().accept("trying " + others + axis.describe(some.get(some.size() - 1).level()));
    Map<TrialLoad, List<Supplier<Reading>>> early = new LinkedHashMap<>();
    Map<TrialLoad, List<Supplier<Reading>>> late = new LinkedHashMap<>();
    for (TrialLoad load : some) {
      List<Supplier<Reading>> round = load.nextRound();
      int cut = Math.min(round.size(), Math.max(FEWEST_TO_FAIL, round.size() / 4 * 2));
      early.put(load, round.subList(0, cut));
      late.put(load, round.subList(cut, round.size()));
    }
    read(early);
    late.keySet().removeIf(load -> load.verdict().isClearlyMissed());
    late.values().removeIf(List::isEmpty);
    if (!late.isEmpty()) {
      read(late);
    }
  }

  private void read(Map<TrialLoad, List<Supplier<Reading>>> replications) {
    Iterator<Reading> readings =
        runAll(replications.values().stream().flatMap(List::stream).toList()).iterator();
    replications.forEach(
        (load, its) -> {
          for (int index = 0; index < its.size(); index++) {
            Reading reading = readings.next();
            load.add(reading);
            work += reading.work();
          }
        });
  }

  /** The results of some tasks, in their order. */
  <T> List<T> runAll(List<Supplier<T>> tasks) {
    List<T> results = new ArrayList<>();
    options.progress().at(0, tasks.size());
    OrderedTasks.run(
        tasks.size(),
        options.threads(),
        index -> tasks.get(index).get(),
        result -> {
          results.add(result);
          options.progress().at(results.size(), tasks.size());
        });
    return results;
  }
}
