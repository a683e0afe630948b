package sdar.cell.property;

import java.util.function.Supplier;
import sdar.measure.Totals;
import sdar.scenario.Nanos;
import sim.util.Interval;

/** What can be said of some queues at any instant of a run, from their sums alone. */
public enum RunningMeasure {
  ARRIVED("arrived", "", "Packets offered, blocked or not."),
  DELIVERED("delivered", "", "Packets acknowledged."),
  BLOCKED("blocked", "", "Packets that found the buffer full."),
  DISCARDED("discarded", "", "Packets given up after failed attempts."),
  EXPIRED("expired", "", "Packets given up for their age."),
  THROUGHPUT("throughput", "packets/s", "Delivered packets a second, per node."),
  THROUGHPUT_MBPS("throughput", "Mb/s", "Delivered payload in Mb/s, per node."),
  COLLISION_PROBABILITY("collision probability", "", "The share of attempts that collided."),
  LOSS_PROBABILITY(
      "loss probability", "", "The share of arrivals that were blocked, discarded or expired."),
  MEAN_DELAY(
      "mean delay", "ms", "From arrival to delivery, in milliseconds. A saturated flow has none."),
  MEAN_QUEUE(
      "mean queue", "packets", "The time average of the packets at a node, if not saturated.");

  private final String label;
  private final String unit;
  private final String description;

  RunningMeasure(String label, String unit, String description) {
    this.label = label;
    this.unit = unit;
    this.description = description;
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  public boolean isCount() {
    return switch (this) {
      case ARRIVED, DELIVERED, BLOCKED, DISCARDED, EXPIRED -> true;
      default -> false;
    };
  }

  /** Its value in its unit; NaN if there is none, as for the delay before the first delivery. */
  public double of(QueueSums sums) {
    Totals all = sums.all();
    Totals queued = sums.unsaturated();
    double nodeSeconds = sums.nodes() * Nanos.toSeconds(sums.spanNanos());
    return switch (this) {
      case ARRIVED -> (double) all.arrived();
      case DELIVERED -> (double) all.delivered();
      case BLOCKED -> (double) all.blocked();
      case DISCARDED -> (double) all.discarded();
      case EXPIRED -> (double) all.expired();
      case THROUGHPUT -> (double) all.delivered() / nodeSeconds;
      case THROUGHPUT_MBPS -> (double) all.deliveredBytes() * Byte.SIZE / 1e6 / nodeSeconds;
      case COLLISION_PROBABILITY -> (double) all.collided() / (double) all.attempts();
      case LOSS_PROBABILITY ->
          (double) (queued.blocked() + queued.discarded() + queued.expired())
              / (double) queued.arrived();
      case MEAN_DELAY ->
          sums.timed() ? queued.delayNanos() / (double) queued.delivered() / 1e6 : Double.NaN;
      case MEAN_QUEUE ->
          sums.unsaturatedNodes() == 0
              ? Double.NaN
              : queued.queueNanos() / (double) sums.spanNanos() / sums.unsaturatedNodes();
    };
  }

  Property property(Supplier<QueueSums> sums) {
    if (isCount()) {
      return Property.count(label, description, () -> (long) of(sums.get()));
    }
    Property property = Property.number(label, unit, description, () -> of(sums.get()));
    return unit.isEmpty() ? property.within(new Interval(0.0, 1.0)) : property;
  }
}
