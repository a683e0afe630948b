package sdar.simulation;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sdar.measure.Outcome;
import sdar.scenario.AccessCategory;
import sdar.scenario.Scenario;
import sdar.simulation.estimation.IntervalWarning;
import sdar.simulation.sampling.QueueSet;
import sdar.simulation.sampling.RowKey;

/**
 * What a simulation found.
 *
 * @param scenario what was run, with the warm-up and length that were chosen; it runs to this
 *     result
 * @param nodes each node's outcome
 * @param cell throughput and queue length as means per node, counts as sums, the rest pooled
 * @param notes why a measure is missing or should be doubted, as sentences for the user
 */
public record SimulationResult(
    Scenario scenario,
    List<Outcome> nodes,
    Outcome cell,
    List<String> notes,
    Map<RowKey, Outcome> rows,
    Map<QueueSet, Outcome> moreRows,
    List<IntervalWarning> doubts)
    implements Serializable {
  public SimulationResult {
    nodes = List.copyOf(nodes);
    notes = List.copyOf(notes);
    rows = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
    moreRows = Map.copyOf(moreRows);
    doubts = List.copyOf(doubts);
  }

  /** One category of a node; empty without EDCA, or if the node has no traffic in it. */
  public Optional<Outcome> node(int node, AccessCategory category) {
    return Optional.ofNullable(rows.get(RowKey.ofNode(node).in(category)));
  }

  /** One category of the whole cell; empty without EDCA, or if it has no traffic. */
  public Optional<Outcome> cell(AccessCategory category) {
    return Optional.ofNullable(rows.get(RowKey.CELL.in(category)));
  }

  /** A group's stations, pooled as the cell's nodes are; empty if there is no such group. */
  public Optional<Outcome> group(String name) {
    return keyOfGroup(name).map(rows::get);
  }

  /** One category of a group; empty also without EDCA, or if the group has no traffic in it. */
  public Optional<Outcome> group(String name, AccessCategory category) {
    return keyOfGroup(name).map(key -> rows.get(key.in(category)));
  }

  /** False if a note warns that the cell's intervals may not cover its long-run values. */
  public boolean hasReliableIntervals() {
    return doubts.isEmpty();
  }

  /** The {@code seconds} that should make the intervals reliable, if the run was too short. */
  public OptionalDouble secondsNeeded() {
    return doubts.stream()
        .mapToDouble(IntervalWarning::secondsNeeded)
        .filter(seconds -> seconds > 0)
        .max();
  }

  /** Every row that {@code run} writes, in order. Not API. */
  @Override
  public Map<RowKey, Outcome> rows() {
    return rows;
  }

  /** The further rows that the run's options asked for. Not API. */
  @Override
  public Map<QueueSet, Outcome> moreRows() {
    return moreRows;
  }

  /** One of the further rows that the run's options asked for. Not API. */
  public Outcome outcome(QueueSet queues) {
    return Objects.requireNonNull(moreRows.get(queues), "the run was not asked for these queues");
  }

  /** Why the cell's intervals are not reliable. Not API. */
  @Override
  public List<IntervalWarning> doubts() {
    return doubts;
  }

  /** This result with one more note. Not API. */
  public SimulationResult withNote(String note) {
    List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new SimulationResult(scenario, nodes, cell, more, rows, moreRows, doubts);
  }

  /** A group of one station has no rows of its own. */
  private Optional<RowKey> keyOfGroup(String name) {
    return scenario.groups().stream()
        .filter(group -> group.name().equals(name) && group.count() > 0)
        .map(group -> group.count() == 1 ? RowKey.ofNode(group.firstNode()) : RowKey.ofGroup(name))
        .findFirst();
  }
}
