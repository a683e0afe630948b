package sdar.analysis.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sdar.analysis.Branch;
import sdar.analysis.Distribution;
import sdar.analysis.Prediction;

/**
 * What a model finds for a node. Nodes that are alike share one object.
 *
 * @param length the share of time at each queue length; none if it is saturated or unstable
 * @param attemptProbability in a slot, if it is saturated or unstable; otherwise NaN
 */
public record SolvedNode(
    NodeRates rates, @Nullable Distribution length, double attemptProbability) {
  public static final SolvedNode SILENT =
      new SolvedNode(NodeRates.SILENT, Distribution.certain(0), Double.NaN);

  /** The predictions for each of a cell's nodes, and for all of them together. */
  public static Branch branch(
      Branch.Kind kind, List<SolvedNode> nodes, Distribution contenders, Distribution overTime) {
    IdentityHashMap<SolvedNode, Prediction> predictions = new IdentityHashMap<>();
    List<Prediction> byNode = new ArrayList<>();
    Map<Prediction, Integer> counts = new LinkedHashMap<>();
    NodeRates all = NodeRates.NONE;
    for (SolvedNode node : nodes) {
      Prediction prediction = predictions.computeIfAbsent(node, SolvedNode::prediction);
      byNode.add(prediction);
      counts.merge(prediction, 1, Integer::sum);
      all = all.plus(node.rates);
    }
    List<Distribution.Weighted> lengths = new ArrayList<>();
    counts.forEach(
        (node, count) ->
            node.queueLength().ifPresent(n -> lengths.add(new Distribution.Weighted(n, count))));
    Distribution length = lengths.isEmpty() ? null : Distribution.mixture(lengths);
    Prediction cell = new SolvedNode(all, length, meanAttemptProbability(nodes)).prediction();
    return new Branch(kind, byNode, cell, contenders, overTime);
  }

  private static double meanAttemptProbability(List<SolvedNode> nodes) {
    double[] known =
        nodes.stream()
            .mapToDouble(SolvedNode::attemptProbability)
            .filter(Double::isFinite)
            .toArray();
    // Measured from the first, so that the mean of equal values is that value to the last digit.
    return known.length == 0
        ? Double.NaN
        : known[0] + Arrays.stream(known).map(each -> each - known[0]).sum() / known.length;
  }

  private Prediction prediction() {
    boolean unstable = Double.isInfinite(rates.queueing().packets());
    return new Prediction(rates.measures(attemptProbability), unstable ? null : length, unstable);
  }
}
