package sdar.debug.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sdar.cell.Cell;
import sdar.cell.Channel;
import sdar.cell.Event;

/** How a run has gone from time 0 until now, in bounded memory: what the live charts show. */
public final class LiveStatistics implements Serializable {
  /** Queue lengths are followed over time for this many nodes. */
  private static final int MOST_NODES_SAMPLED = 100;

  /** Longer queues are counted with this length. */
  public static final int LONGEST_QUEUE = 1000;

  private static final int MOST_SAMPLES = 256;

  /**
   * Sums from time 0 until an instant.
   *
   * @param timeNanos that instant
   * @param delivered packets acknowledged
   * @param failed attempts that failed
   * @param timed delivered packets that have a delay
   * @param delayNanos their delays
   * @param queues the sampled nodes' queues
   */
  public record Sample(
      long timeNanos, long delivered, long failed, long timed, double delayNanos, Queues queues)
      implements Serializable {}

  /** For each sampled node, the integral of its queue's length over time. */
  public static final class Queues implements Serializable {
    // Not a list: a snapshot would copy tens of thousands of boxes, one by one.
    private final double[] packetNanos;

    private Queues(Channel channel) {
      packetNanos = new double[Math.min(channel.scenario().nodes(), MOST_NODES_SAMPLED)];
      Arrays.setAll(packetNanos, node -> channel.node(node).totals().queueNanos());
    }

    public int nodes() {
      return packetNanos.length;
    }

    public double packetNanos(int node) {
      return packetNanos[node];
    }
  }

  private final Cell cell;
  private final List<Sample> samples = new ArrayList<>();
  private long intervalNanos = 100_000;
  private long delivered;
  private long failed;
  private long timed;
  private double delayNanos;

  private final long[] lengths;
  private final long[] lengthSinceNanos;
  private final double[] nanosAtLength = new double[LONGEST_QUEUE + 1];
  private final ContenderTimes contenders;

  public LiveStatistics(Cell cell) {
    int nodes = cell.channel().scenario().nodes();
    this.cell = cell;
    lengths = new long[nodes];
    lengthSinceNanos = new long[nodes];
    contenders = new ContenderTimes(cell.channel().scenario());
    cell.at(0, this::takeSample);
  }

  /** At most a few hundred samples, evenly spaced from time 0, and then the present. */
  public List<Sample> samples() {
    List<Sample> all = new ArrayList<>(samples);
    all.removeIf(sample -> sample.timeNanos() == cell.nowNanos());
    all.add(present());
    return all;
  }

  /** By length, the share of time that a queue has had it. Saturated nodes are left out. */
  public double[] queueDistribution() {
    double[] nanos = nanosAtLength.clone();
    for (int node = 0; node < lengths.length; node++) {
      addPendingLength(nanos, node, cell.nowNanos());
    }
    return shares(nanos);
  }

  /** By number, the share of time in slots that began with so many nodes holding a packet. */
  public double[] contenderDistribution() {
    return shares(contenders.nanos(cell.nowNanos()));
  }

  public void add(Event event) {
    switch (event.kind()) {
      case ARRIVAL, DISCARDED -> changeLength(event);
      case ATTEMPT -> contenders.attempt(event.timeNanos());
      case SUCCESS, COLLISION -> contenders.busyUntil(event.value());
      case FAILED -> failed++;
      case DELIVERED -> {
        changeLength(event);
        delivered++;
        if (event.value() >= 0 && !isSaturated(event.node())) {
          timed++;
          delayNanos += (double) event.value();
        }
      }
      default -> {}
    }
  }

  private void changeLength(Event event) {
    int node = event.node();
    long now = event.timeNanos();
    addPendingLength(nanosAtLength, node, now);
    int change = Long.signum(event.queueLength()) - Long.signum(lengths[node]);
    if (change != 0) {
      contenders.change(change, now);
    }
    lengths[node] = event.queueLength();
    lengthSinceNanos[node] = now;
  }

  private void addPendingLength(double[] nanos, int node, long now) {
    if (!isSaturated(node)) {
      nanos[(int) Math.min(lengths[node], LONGEST_QUEUE)] +=
          (double) (now - lengthSinceNanos[node]);
    }
  }

  private boolean isSaturated(int node) {
    return cell.channel().node(node).load().isSaturated();
  }

  private void takeSample() {
    samples.add(present());
    if (samples.size() > MOST_SAMPLES) {
      intervalNanos *= 2;
      samples.removeIf(sample -> sample.timeNanos() % intervalNanos != 0);
    }
    cell.at(cell.nowNanos() + intervalNanos, this::takeSample);
  }

  private Sample present() {
    return new Sample(
        cell.nowNanos(), delivered, failed, timed, delayNanos, new Queues(cell.channel()));
  }

  /** Each part's share of the whole, up to the last that has one. */
  private static double[] shares(double[] parts) {
    double whole = Arrays.stream(parts).sum();
    int length = parts.length;
    while (length > 0 && parts[length - 1] == 0) {
      length--;
    }
    return Arrays.stream(parts, 0, length).map(part -> part / whole).toArray();
  }
}
