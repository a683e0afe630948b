package sdar.analysis;

import java.util.EnumMap;
import java.util.Map;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;

/**
 * Long-run rates and means, summed over some nodes. Every measure is a ratio of two of them. Not
 * API.
 *
 * @param sending those of all the nodes
 * @param queueing those of the nodes that are not saturated
 */
public record NodeRates(Sending sending, Queueing queueing) {
  public static final NodeRates NONE = new NodeRates(new Sending(0, 0, 0, 0, 0), Queueing.NONE);
  public static final NodeRates SILENT =
      new NodeRates(new Sending(1, 0, 0, 0, 0), new Queueing(1, 0, 0, 0, 0));

  /** {@code busy} is the mean number of the nodes that hold a packet. */
  public record Sending(
      double nodes, double attemptsPps, double failuresPps, double deliveredPps, double busy) {}

  /** {@code packets} is the mean number held, which is infinite if a queue is unstable. */
  public record Queueing(
      double nodes, double arrivedPps, double blockedPps, double deliveredPps, double packets) {
    public static final Queueing NONE = new Queueing(0, 0, 0, 0, 0);
  }

  public NodeRates plus(NodeRates other) {
    return new NodeRates(
        new Sending(
            sending.nodes + other.sending.nodes,
            sending.attemptsPps + other.sending.attemptsPps,
            sending.failuresPps + other.sending.failuresPps,
            sending.deliveredPps + other.sending.deliveredPps,
            sending.busy + other.sending.busy),
        new Queueing(
            queueing.nodes + other.queueing.nodes,
            queueing.arrivedPps + other.queueing.arrivedPps,
            queueing.blockedPps + other.queueing.blockedPps,
            queueing.deliveredPps + other.queueing.deliveredPps,
            queueing.packets + other.queueing.packets));
  }

  /** The measures that exist; NaN stands for no attempt probability. */
  public Measures measures(double attemptProbability) {
    Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
    Map.of(
            Measure.COLLISION_PROBABILITY, sending.failuresPps / sending.attemptsPps,
            Measure.THROUGHPUT, sending.deliveredPps / sending.nodes,
            Measure.MEAN_SERVICE, sending.busy / sending.deliveredPps,
            Measure.DISCARD_PROBABILITY, sending.deliveredPps > 0 ? 0 : Double.NaN,
            Measure.MEAN_DELAY, queueing.packets / queueing.deliveredPps,
            Measure.MEAN_QUEUE, queueing.packets / queueing.nodes,
            Measure.BLOCKING_PROBABILITY, queueing.blockedPps / queueing.arrivedPps,
            Measure.ATTEMPT_PROBABILITY, attemptProbability)
        .forEach(
            (measure, value) -> {
              if (Double.isFinite(value)) {
                estimates.put(measure, Estimate.of(value));
              }
            });
    return new Measures(estimates);
  }
}
