package sdar.analysis;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sdar.measure.Measures;

/** What the model says of one node, or of the cell. Nodes that are alike share one object. */
public final class Prediction implements Serializable {
  private final Measures measures;
  private final @Nullable Distribution queueLength;
  private final boolean unstable;

  /** Not API. */
  public Prediction(Measures measures, @Nullable Distribution queueLength, boolean unstable) {
    this.measures = measures;
    this.queueLength = queueLength;
    this.unstable = unstable;
  }

  /** The measures that exist. The model gives no percentiles. */
  public Measures measures() {
    return measures;
  }

  /**
   * The share of time that the queue holds each number of packets; for the cell, the mean over the
   * nodes that are not saturated. Empty for a saturated or an unstable queue.
   */
  public Optional<Distribution> queueLength() {
    return Optional.ofNullable(queueLength);
  }

  /** Whether its backlog, or for the cell any node's, grows without bound. */
  public boolean unstable() {
    return unstable;
  }

  @Override
  public String toString() {
    return measures.toString();
  }
}
