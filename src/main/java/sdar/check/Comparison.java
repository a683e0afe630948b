package sdar.check;

import java.io.Serializable;
import sdar.measure.Estimate;
import sdar.measure.Measure;

/**
 * One measure, simulated and predicted. NaN stands for a value that one side does not have.
 *
 * @param node the node's number, or {@link #CELL}
 * @param measure what is compared
 * @param simulated the estimate, with its 95% interval
 * @param predicted the model's value
 * @param allowedGap the greatest gap that counts as agreement
 * @param verdict the outcome
 */
public record Comparison(
    int node,
    Measure measure,
    Estimate simulated,
    double predicted,
    double allowedGap,
    Verdict verdict)
    implements Serializable {
  public static final int CELL = -1;

  Comparison inconclusive() {
    return new Comparison(node, measure, simulated, predicted, allowedGap, Verdict.INCONCLUSIVE);
  }

  /** Simulated less predicted. */
  public double gap() {
    return simulated.value() - predicted;
  }
}
