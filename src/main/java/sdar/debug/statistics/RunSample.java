package sdar.debug.statistics;

import java.io.Serializable;
import java.util.List;
import sdar.cell.Channel;
import sdar.cell.queue.TransmitQueue;
import sdar.measure.Totals;

/**
 * A run's sums from time 0 until an instant.
 *
 * @param parts in the order of {@link LiveStatistics#parts}
 */
public record RunSample(long timeNanos, List<Sums> parts, QueueSample queues)
    implements Serializable {
  /**
   * The sums of one part of the cell.
   *
   * @param timed the delivered packets that have a delay; those of saturated flows have none
   * @param delayNanos their delays; NaN once a backlog was too long to keep them all
   */
  public record Sums(
      long delivered, long bytes, long attempts, long collided, long timed, double delayNanos)
      implements Serializable {

    static Sums of(Channel channel, ChartedPart part) {
      Totals all = Totals.NONE;
      Totals unsaturated = Totals.NONE;
      boolean known = true;
      for (int node = part.firstNode(); node < part.firstNode() + part.nodes(); node++) {
        for (TransmitQueue queue : channel.node(node).queues()) {
          if (part.contains(node, queue.category())) {
            all = all.plus(queue.totals());
            unsaturated = unsaturated.plus(queue.unsaturatedTotals());
            known &= queue.hasTimedEveryPacket();
          }
        }
      }
      return new Sums(
          all.delivered(),
          all.deliveredBytes(),
          all.attempts(),
          all.collided(),
          unsaturated.delivered(),
          known ? unsaturated.delayNanos() : Double.NaN);
    }
  }

  /** This sample as it would be had the one before it not been taken. */
  public RunSample absorbing(RunSample before) {
    return new RunSample(timeNanos, parts, queues.absorbing(before.queues));
  }
}
