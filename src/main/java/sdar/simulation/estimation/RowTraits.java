package sdar.simulation.estimation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import sdar.measure.Measure;
import sdar.scenario.Backoff;
import sdar.scenario.CellFeature;
import sdar.scenario.Nanos;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.scenario.profile.Flow;
import sdar.scenario.profile.NodeProfile;
import sdar.scenario.profile.QueueProfile;
import sdar.simulation.sampling.QueueSet;
import sdar.simulation.sampling.SamplingPlan;

/**
 * What the scenario alone says of a row.
 *
 * @param nodes how many nodes it covers
 * @param unsaturatedNodes how many of them have a queue length, as not all their flows are
 *     saturated
 * @param hasTraffic whether any of its flows has a rate above 0
 * @param impossible the probabilities that must be exactly 0
 */
record RowTraits(int nodes, int unsaturatedNodes, boolean hasTraffic, Set<Measure> impossible) {

  /** The traits of each of a plan's rows. */
  static List<RowTraits> of(SamplingPlan plan) {
    Scenario scenario = plan.scenario();
    boolean collides =
        IntStream.range(0, scenario.nodes()).filter(node -> sends(scenario, node)).count() > 1;
    boolean fails = collides || scenario.features().contains(CellFeature.FRAME_ERRORS);
    return IntStream.range(0, plan.rowCount())
        .mapToObj(row -> of(plan, row, impossible(plan, row, collides, fails)))
        .toList();
  }

  private static boolean sends(Scenario scenario, int node) {
    return scenario.loads().get(node).ratePps() > 0
        || scenario.arrivals().filter(table -> table.count(node) > 0).isPresent();
  }

  private static RowTraits of(SamplingPlan plan, int row, Set<Measure> impossible) {
    QueueSet queues = plan.row(row);
    int unsaturated = 0;
    boolean hasTraffic = false;
    boolean allSaturated = true;
    for (int node : queues.nodes()) {
      List<Flow> flows =
          plan.scenario().profiles().get(node).flows().stream()
              .filter(flow -> flow.ratePps() > 0 && queues.includes(flow.category()))
              .toList();
      hasTraffic |= !flows.isEmpty();
      allSaturated &= flows.stream().allMatch(Flow::isSaturated);
      unsaturated += flows.isEmpty() || !flows.stream().allMatch(Flow::isSaturated) ? 1 : 0;
    }
    // Silent nodes must not give saturated traffic a queue of 0, though in a plain cell they do.
    if (hasTraffic && allSaturated && !plan.scenario().isPlain()) {
      unsaturated = 0;
    }
    return new RowTraits(queues.nodes().size(), unsaturated, hasTraffic, impossible);
  }

  private static Set<Measure> impossible(
      SamplingPlan plan, int row, boolean collides, boolean fails) {
    Scenario scenario = plan.scenario();
    List<QueueProfile> queues = IntStream.of(plan.queuesOf(row)).mapToObj(plan::profileOf).toList();
    List<NodeProfile> nodes = plan.row(row).nodes().stream().map(scenario.profiles()::get).toList();
    boolean blocks = queues.stream().anyMatch(queue -> queue.buffer() != NodeLoad.UNBOUNDED);
    boolean discards =
        fails
            && !scenario.controller().attemptsByChance()
            && queues.stream().anyMatch(queue -> queue.backoff().attempts() != Backoff.UNLIMITED);
    boolean expires = nodes.stream().anyMatch(node -> node.lifetimeNanos() != Nanos.NEVER);
    Set<Measure> impossible = EnumSet.noneOf(Measure.class);
    addUnless(collides, Measure.COLLISION_PROBABILITY, impossible);
    addUnless(fails, Measure.FAILURE_PROBABILITY, impossible);
    addUnless(blocks, Measure.BLOCKING_PROBABILITY, impossible);
    addUnless(discards, Measure.DISCARD_PROBABILITY, impossible);
    addUnless(blocks || discards || expires, Measure.LOSS_PROBABILITY, impossible);
    return impossible;
  }

  private static void addUnless(boolean possible, Measure measure, Set<Measure> impossible) {
    if (!possible) {
      impossible.add(measure);
    }
  }
}
