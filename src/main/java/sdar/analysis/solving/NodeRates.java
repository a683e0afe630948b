package sdar.analysis.solving;

import java.util.EnumMap;
import java.util.Map;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;

/**
 * Long-run rates and means, summed over some nodes. Every measure is a ratio of two of them.
 *
 * @param sending those of all the nodes
 * @param queueing those of the nodes that are not saturated
 */
public record NodeRates(Sending sending, Queueing queueing) {
  static final NodeRates NONE = new NodeRates(new Sending(0, 0, 0, 0, 0, 0, 0, 0), Queueing.NONE);
  static final NodeRates SILENT =
      new NodeRates(Sending.lossless(0, 0, 0, 0), Queueing.lossless(0, 0, 0, 0));

  /**
   * What nodes do on the air.
   *
   * @param failedPps the attempts that collide or are lost
   * @param busy the mean number of the nodes that hold a packet
   */
  public record Sending(
      double nodes,
      double attemptsPps,
      double collidedPps,
      double failedPps,
      double deliveredPps,
      double deliveredBytesPerSecond,
      double discardedPps,
      double busy) {
    /** Of one node that fails only by collision and never discards. Its bytes are not yet known. */
    public static Sending lossless(
        double attemptsPps, double collidedPps, double deliveredPps, double busy) {
      return new Sending(1, attemptsPps, collidedPps, collidedPps, deliveredPps, 0, 0, busy);
    }

    public Sending withPayload(double bytes) {
      return new Sending(
          nodes,
          attemptsPps,
          collidedPps,
          failedPps,
          deliveredPps,
          deliveredPps * bytes,
          discardedPps,
          busy);
    }

    private Sending plus(Sending other) {
      return new Sending(
          nodes + other.nodes,
          attemptsPps + other.attemptsPps,
          collidedPps + other.collidedPps,
          failedPps + other.failedPps,
          deliveredPps + other.deliveredPps,
          deliveredBytesPerSecond + other.deliveredBytesPerSecond,
          discardedPps + other.discardedPps,
          busy + other.busy);
    }
  }

  /**
   * What happens in their queues.
   *
   * @param packets the mean number held, which is infinite if a queue is unstable
   * @param packetsToDeliver those of them that will be delivered
   */
  public record Queueing(
      double nodes,
      double arrivedPps,
      double blockedPps,
      double discardedPps,
      double deliveredPps,
      double packets,
      double packetsToDeliver) {
    public static final Queueing NONE = new Queueing(0, 0, 0, 0, 0, 0, 0);

    /** Of one node that never discards. */
    public static Queueing lossless(
        double arrivedPps, double blockedPps, double deliveredPps, double packets) {
      return new Queueing(1, arrivedPps, blockedPps, 0, deliveredPps, packets, packets);
    }

    private Queueing plus(Queueing other) {
      return new Queueing(
          nodes + other.nodes,
          arrivedPps + other.arrivedPps,
          blockedPps + other.blockedPps,
          discardedPps + other.discardedPps,
          deliveredPps + other.deliveredPps,
          packets + other.packets,
          packetsToDeliver + other.packetsToDeliver);
    }
  }

  /** Of a node whose infinite queue grows without bound, so that it sends like a saturated one. */
  public static NodeRates unstable(Sending sending, double arrivedPps) {
    double endless = Double.POSITIVE_INFINITY;
    return new NodeRates(
        sending,
        new Queueing(
            1, arrivedPps, 0, sending.discardedPps, sending.deliveredPps, endless, endless));
  }

  public NodeRates withPayload(double bytes) {
    return new NodeRates(sending.withPayload(bytes), queueing);
  }

  NodeRates plus(NodeRates other) {
    return new NodeRates(sending.plus(other.sending), queueing.plus(other.queueing));
  }

  /** The measures that exist; NaN stands for no attempt probability. */
  Measures measures(double attemptProbability) {
    double departuresPps = sending.deliveredPps + sending.discardedPps;
    Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
    Map.ofEntries(
            Map.entry(Measure.COLLISION_PROBABILITY, sending.collidedPps / sending.attemptsPps),
            Map.entry(Measure.THROUGHPUT, sending.deliveredPps / sending.nodes),
            Map.entry(Measure.MEAN_SERVICE, sending.busy / departuresPps),
            Map.entry(Measure.DISCARD_PROBABILITY, sending.discardedPps / departuresPps),
            Map.entry(Measure.MEAN_DELAY, queueing.packetsToDeliver / queueing.deliveredPps),
            Map.entry(Measure.MEAN_QUEUE, queueing.packets / queueing.nodes),
            Map.entry(Measure.BLOCKING_PROBABILITY, queueing.blockedPps / queueing.arrivedPps),
            Map.entry(
                Measure.THROUGHPUT_MBPS, sending.deliveredBytesPerSecond * 8e-6 / sending.nodes),
            Map.entry(
                Measure.LOSS_PROBABILITY,
                (queueing.blockedPps + queueing.discardedPps) / queueing.arrivedPps),
            Map.entry(Measure.FAILURE_PROBABILITY, sending.failedPps / sending.attemptsPps),
            Map.entry(Measure.ATTEMPT_PROBABILITY, attemptProbability))
        .forEach(
            (measure, value) -> {
              if (Double.isFinite(value)) {
                estimates.put(measure, Estimate.of(value));
              }
            });
    return new Measures(estimates);
  }
}
