package sdar.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import sdar.check.CapacityQuery;
import sdar.check.Target;
import sdar.measure.Bounds;
import sdar.scenario.CellFlows;
import sdar.scenario.CellPart;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.FlowOutcome;
import sdar.simulation.SimulationResult;
import sdar.text.Numbers;
import sdar.text.Phrases;

/** A run, held against the limits of its flows. */
public final class Assessment {
  /** From this many replications on, their spread shows what the phases of periodic flows do. */
  static final int ENOUGH_PHASES = 5;

  private static final int MOST_NAMED = 3;
  private static final Comparator<Finding> BY_HARM =
      Comparator.comparing(Finding::verdict).thenComparingDouble(Finding::excess);

  private final SimulationResult result;
  private final Scenario cell;
  private final boolean hasFewPhases;

  /** The worst first. */
  private final List<Finding> findings;

  /** By flow, direction and first station. */
  private final Map<List<Object>, List<Finding>> byFlow = new HashMap<>();

  private Assessment(
      SimulationResult result, List<CellPart> parts, Function<CellPart, List<Target>> limits) {
    this.result = result;
    cell = result.scenario();
    hasFewPhases =
        !parts.isEmpty()
            && cell.get(Settings.REPLICATIONS) < ENOUGH_PHASES
            && isMostlyPeriodic(result);
    findings =
        parts.stream()
            .flatMap(
                part ->
                    limits.apply(part).stream()
                        .map(
                            target -> Finding.of(part, target, result.outcome(part), hasFewPhases)))
            .sorted(BY_HARM.reversed())
            .toList();
    for (Finding finding : findings) {
      CellPart part = finding.part();
      byFlow
          .computeIfAbsent(
              Arrays.asList(part.flow(), part.direction(), part.nodes().get(0)),
              unseen -> new ArrayList<>())
          .add(finding);
    }
  }

  /** Each kind of station against the limits that the model gives its flows, if there are any. */
  public static Assessment of(SimulationResult result) {
    return ofOwnLimits(result, result.scenario().cellFlows().byKind());
  }

  /** As {@link #of(SimulationResult)}, for each station of a run that has their rows. */
  public static Assessment byStation(SimulationResult result) {
    return ofOwnLimits(result, result.scenario().cellFlows().byStation());
  }

  /** The run must have a row for each of the query's limited parts. */
  static Assessment of(SimulationResult result, CapacityQuery query) {
    Scenario cell = result.scenario();
    return new Assessment(result, query.limitedParts(cell), part -> query.targetsFor(part, cell));
  }

  private static Assessment ofOwnLimits(SimulationResult result, List<CellPart> parts) {
    Scenario cell = result.scenario();
    if (!cell.cellFlows().haveLimits()) {
      return new Assessment(result, List.of(), part -> List.of());
    }
    CapacityQuery query =
        CapacityQuery.ofOwnLimits(Settings.NODES.name(), cell, Optional.empty(), false);
    return new Assessment(result, parts, part -> query.targetsFor(part, cell));
  }

  /** Whether periodic flows take most of the airtime, so that their phases decide who collides. */
  static boolean isMostlyPeriodic(SimulationResult result) {
    CellFlows flows = result.scenario().cellFlows();
    double periodic =
        flows.byKind().stream()
            .filter(kind -> flows.settingsOf(kind).isPeriodic())
            .mapToDouble(kind -> result.outcome(kind).measured().airtimeNanos())
            .sum();
    return 2 * periodic > result.cell().measured().airtimeNanos();
  }

  public SimulationResult result() {
    return result;
  }

  public boolean hasLimits() {
    return !findings.isEmpty();
  }

  /**
   * The limit that is missed by most, or else the nearest. It must {@linkplain #hasLimits have
   * some}.
   */
  public Finding worst() {
    return findings.get(0);
  }

  public FlowVerdict verdict() {
    return worst().verdict();
  }

  /** Where the greatest excess lies. */
  Bounds range() {
    return new Bounds(
        findings.stream().mapToDouble(one -> one.range().low()).max().orElseThrow(),
        findings.stream().mapToDouble(one -> one.range().high()).max().orElseThrow());
  }

  /** The parts that do not clearly meet their limits, the worst first. */
  List<CellPart> troubled() {
    return findings.stream()
        .filter(one -> one.verdict() != FlowVerdict.OK)
        .map(Finding::part)
        .distinct()
        .toList();
  }

  /** That of the worst of a row's stations; empty if it has no limit. */
  public Optional<FlowVerdict> verdictOf(FlowOutcome row) {
    return row.stations().stream()
        .flatMap(
            station ->
                byFlow
                    .getOrDefault(List.of(row.flow(), row.direction(), station), List.of())
                    .stream())
        .filter(one -> one.part().includes(row.category()))
        .map(Finding::verdict)
        .max(Comparator.naturalOrder());
  }

  /** What fails and by how much, what the run cannot tell, and what works; empty without limits. */
  public Optional<String> sentence() {
    Map<CellPart, Finding> worstOfEach = new LinkedHashMap<>();
    findings.forEach(finding -> worstOfEach.putIfAbsent(finding.part(), finding));
    Map<FlowVerdict, List<CellPart>> parts =
        worstOfEach.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    part -> Objects.requireNonNull(worstOfEach.get(part)).verdict()));
    List<CellPart> failing = parts.getOrDefault(FlowVerdict.FAILS, List.of());
    List<CellPart> unsure = parts.getOrDefault(FlowVerdict.UNSURE, List.of());
    List<CellPart> working = parts.getOrDefault(FlowVerdict.OK, List.of());
    List<String> clauses = new ArrayList<>();
    if (!failing.isEmpty()) {
      List<CellPart> others = failing.subList(1, failing.size());
      clauses.add(
          "%s fails, with %s"
                  .formatted(
                      Finding.subject(failing.get(0), cell),
                      figures(failing.get(0), FlowVerdict.FAILS))
              + (others.isEmpty()
                  ? ""
                  : ", and so " + (others.size() == 1 ? "does " : "do ") + names(others)));
    }
    if (!unsure.isEmpty()) {
      clauses.add(
          "this run cannot tell for %s, with %s, but one with %s should"
              .formatted(names(unsure), figures(unsure.get(0), FlowVerdict.UNSURE), longerRun()));
    }
    if (!working.isEmpty()) {
      clauses.add(
          clauses.isEmpty()
              ? "every flow with a limit works; the nearest to one is %s, with %s"
                  .formatted(worst().part().name(cell), worst().words())
              : names(working) + (working.size() == 1 ? " works" : " work"));
    }
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(Phrases.sentence(String.join("; ", clauses)));
  }

  /**
   * The flag for a run that should tell. More seconds show no more phases, and no more of a file.
   */
  private String longerRun() {
    double growth =
        findings.stream()
            .filter(one -> one.verdict() == FlowVerdict.UNSURE)
            .mapToDouble(Finding::growthToTell)
            .max()
            .orElseThrow();
    int replications = cell.get(Settings.REPLICATIONS);
    if (hasFewPhases || cell.arrivals().isPresent() || replications >= ENOUGH_PHASES) {
      return "--replications "
          + Numbers.format(Math.ceil(Math.max(2 * ENOUGH_PHASES, growth * replications)), 2);
    }
    return "--seconds " + Numbers.format(growth * cell.get(Settings.SECONDS), 2);
  }

  private String figures(CellPart part, FlowVerdict verdict) {
    return Phrases.and(
        findings.stream()
            .filter(one -> one.part().equals(part) && one.verdict() == verdict)
            .map(Finding::words)
            .distinct()
            .toList());
  }

  private String names(List<CellPart> parts) {
    int named = parts.size() > MOST_NAMED ? MOST_NAMED - 1 : parts.size();
    List<String> names =
        new ArrayList<>(parts.stream().limit(named).map(part -> part.name(cell)).toList());
    if (named < parts.size()) {
      names.add(Phrases.count(parts.size() - named, "other flow"));
    }
    return Phrases.and(names);
  }
}
