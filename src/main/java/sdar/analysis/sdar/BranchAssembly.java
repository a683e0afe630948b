package sdar.analysis.sdar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sdar.analysis.Branch;
import sdar.analysis.Distribution;
import sdar.analysis.NodeRates;
import sdar.analysis.Prediction;
import sdar.scenario.NodeLoad;

/** Turns a solved cell into a prediction for each node and for the whole. */
final class BranchAssembly {
  /** What is known of any node with a certain load. */
  private record Part(NodeRates flows, Prediction prediction) {}

  private final SolvedQueues solution;
  private final Map<NodeLoad, Part> parts = new HashMap<>();
  private final double attemptProbability;

  private BranchAssembly(SolvedQueues solution) {
    this.solution = solution;
    attemptProbability =
        solution.queues().saturated() > 0 ? solution.attemptProbability() : Double.NaN;
    for (TaggedQueue queue : solution.solved()) {
      parts.put(queue.group().load(), part(queue.flows(), Double.NaN, queue.length()));
    }
  }

  static Branch of(Branch.Kind kind, SolvedQueues solution, List<NodeLoad> loads) {
    return new BranchAssembly(solution).branch(kind, loads);
  }

  private Branch branch(Branch.Kind kind, List<NodeLoad> loads) {
    List<Prediction> nodes = new ArrayList<>();
    Map<Prediction, Integer> counts = new LinkedHashMap<>();
    NodeRates all = NodeRates.NONE;
    for (NodeLoad load : loads) {
      Part part = parts.computeIfAbsent(load, this::outsideChain);
      nodes.add(part.prediction);
      counts.merge(part.prediction, 1, Integer::sum);
      all = all.plus(part.flows);
    }
    List<Distribution.Weighted> lengths = new ArrayList<>();
    counts.forEach(
        (node, count) ->
            node.queueLength().ifPresent(n -> lengths.add(new Distribution.Weighted(n, count))));
    Distribution length = lengths.isEmpty() ? null : Distribution.mixture(lengths);
    Prediction cell = part(all, attemptProbability, length).prediction;
    return new Branch(kind, nodes, cell, solution.contenders(), solution.contendersOverTime());
  }

  /** A node that is silent, saturated, or unstable and so as good as saturated. */
  private Part outsideChain(NodeLoad load) {
    if (load.ratePps() == 0) {
      return part(NodeRates.SILENT, Double.NaN, Distribution.certain(0));
    }
    NodeRates.Sending sending = solution.saturatedSending();
    NodeRates.Queueing queueing =
        load.isSaturated()
            ? NodeRates.Queueing.NONE
            : new NodeRates.Queueing(
                1, load.ratePps(), 0, sending.deliveredPps(), Double.POSITIVE_INFINITY);
    return part(new NodeRates(sending, queueing), attemptProbability, null);
  }

  private static Part part(
      NodeRates flows, double attemptProbability, @Nullable Distribution length) {
    boolean unstable = Double.isInfinite(flows.queueing().packets());
    return new Part(
        flows,
        new Prediction(flows.measures(attemptProbability), unstable ? null : length, unstable));
  }
}
