package sdar.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import sdar.analysis.solving.CollapseTimes;
import sdar.analysis.solving.SolvedKind;
import sdar.measure.Measure;
import sdar.saturation.Saturation;
import sdar.saturation.Stability;
import sdar.saturation.attempt.FixedPoint;
import sdar.saturation.attempt.SdarLimits;
import sdar.scenario.CellPart;
import sdar.scenario.Method;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;

/**
 * What the coupled-queue model predicts for a cell.
 *
 * @param scenario what was solved
 * @param method the chain that was used: never {@code AUTO}
 * @param states the size of that chain, as it was solved
 * @param branches the only solution, or the light and then the congested one
 * @param saturation the figures of 1, 2, … saturated nodes, up to all of the cell's; none if they
 *     do not all send alike
 * @param notes as sentences: first that the cell can collapse, if so; then why a measure is missing
 * @param collapse the times between its states
 * @param kinds the queues of method edca; none under the other methods
 */
public record Solution(
    Scenario scenario,
    Method method,
    long states,
    List<Branch> branches,
    List<Saturation> saturation,
    List<String> notes,
    CollapseTimes collapse,
    List<SolvedKind> kinds)
    implements Serializable {
  public Solution {
    branches = List.copyOf(branches);
    saturation = List.copyOf(saturation);
    notes = List.copyOf(notes);
    kinds = List.copyOf(kinds);
  }

  /** Not API. */
  @Override
  public List<SolvedKind> kinds() {
    return kinds;
  }

  /** Under method edca, what some nodes send, pooled as in a simulation's rows. Not API. */
  public Prediction of(CellPart senders) {
    return KindPredictions.pooled(scenario, kinds, senders);
  }

  /** Not API. */
  @Override
  public CollapseTimes collapse() {
    return collapse;
  }

  /**
   * The mean time until a cell that starts empty first holds half of what its buffers can. It is
   * given for alike nodes with finite buffers, if there is a congested branch or the only one is
   * more than half full.
   */
  public OptionalDouble collapseSeconds() {
    return DoubleStream.of(collapse.toHalfFull()).filter(Double::isFinite).findFirst();
  }

  /** The only branch, or the light one. */
  public Branch lightest() {
    return branches.get(0);
  }

  /** The only branch, or the congested one. */
  public Branch mostCongested() {
    return branches.get(branches.size() - 1);
  }

  /** Whether there are two branches. */
  public boolean canCollapse() {
    return branches.size() > 1;
  }

  /** Its notes without those on missing measures, which a simulation gives too. Not API. */
  public List<String> notesOnTheCell() {
    if (method == Method.EDCA) {
      return KindPredictions.onGaps(scenario, kinds);
    }
    return notes.stream()
        .filter(note -> !SolutionNotes.onMissingMeasures(scenario, mostCongested()).contains(note))
        .toList();
  }

  /** Its notes, with a caution where only a simulation would show its error. Not API. */
  public List<String> notesWhenUnchecked() {
    List<String> all = new ArrayList<>(notes);
    if (method == Method.EDCA) {
      if (kinds.stream().anyMatch(kind -> kind.covers(Measure.THROUGHPUT))) {
        all.add(
            "Method edca predicts no service time or loss, and its collision and failure probabilities can be off by a third, or by 0.01.");
        all.add(
            "In about one unusual cell in 50, a measure that it does predict is off by a fifth or more; 'sdar check' tells.");
      }
      return all;
    }
    if (isOptimistic()) {
      all.add(
          "This near to capacity the reduced chain underestimates delay and blocking, with long"
              + " buffers many times over; confirm them with 'sdar check'.");
    }
    double collisions =
        mostCongested().cell().measures().valueOr(Measure.COLLISION_PROBABILITY, 0.0);
    if (method == Method.DCF) {
      branches.stream()
          .flatMap(branch -> ModelLimit.of(this, branch).stream())
          .map(ModelLimit::reason)
          .distinct()
          .forEach(all::add);
    } else {
      SdarLimits.warning(FixedPoint.backoffOf(scenario), collisions).ifPresent(all::add);
    }
    return all;
  }

  /**
   * Whether this is the reduced chain's one solution for a load that nearly fills the channel,
   * where it is known to underestimate delay and blocking.
   */
  public boolean isOptimistic() {
    double loadPps = scenario.loads().stream().mapToDouble(NodeLoad::ratePps).sum();
    return method == Method.REDUCED
        && !canCollapse()
        && !lightest().cell().unstable()
        && loadPps > 0.85 * saturation.get(0).cellThroughputPps()
        && saturation.stream().anyMatch(some -> loadPps < some.cellThroughputPps());
  }

  /** What the load alone proves; empty unless all traffic goes into infinite buffers. */
  public Optional<Stability> stability() {
    return saturation.isEmpty() ? Optional.empty() : Stability.of(scenario, saturation);
  }
}
