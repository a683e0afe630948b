package sdar.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sdar.measure.Measure;
import sdar.saturation.FixedPoint;
import sdar.saturation.Saturation;
import sdar.saturation.SdarLimits;
import sdar.saturation.Stability;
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
 * @param saturation the figures of 1, 2, … saturated nodes, up to all of the cell's
 * @param notes as sentences: first that the cell can collapse, if so; then why a measure is missing
 */
public record Solution(
    Scenario scenario,
    Method method,
    long states,
    List<Branch> branches,
    List<Saturation> saturation,
    List<String> notes)
    implements Serializable {
  public Solution {
    branches = List.copyOf(branches);
    saturation = List.copyOf(saturation);
    notes = List.copyOf(notes);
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

  /** Its notes, with a caution where only a simulation would show its error. Not API. */
  public List<String> notesWhenUnchecked() {
    String caution =
        "This near to capacity the reduced chain underestimates delay and blocking, with long"
            + " buffers many times over; confirm them with 'sdar check'.";
    List<String> all = new ArrayList<>(notes);
    if (isOptimistic()) {
      all.add(caution);
    }
    double collisions =
        mostCongested().cell().measures().valueOr(Measure.COLLISION_PROBABILITY, 0.0);
    SdarLimits.warning(FixedPoint.backoffOf(scenario), collisions).ifPresent(all::add);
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
    return Stability.of(scenario, saturation);
  }
}
