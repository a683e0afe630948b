package sdar.report.runpage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import sdar.cell.CellListener;
import sdar.cell.Event;
import sdar.report.plot.DataPoint;
import sdar.scenario.Nanos;

/**
 * Each node's queue length over a run of any length, in fixed memory: when the run outgrows the
 * intervals, neighbours merge. Packets of saturated flows are left out, as in the mean queue
 * length.
 */
public final class QueueHistory implements CellListener {
  private static final int INTERVALS = 256;

  /** One node's queue. */
  private final class Queue {
    /** For each interval, the integral of the length over it, and the greatest length in it. */
    private final double[] packetNanos = new double[INTERVALS];

    private final long[] longest = new long[INTERVALS];
    private long length;
    private long sinceNanos;

    void advanceTo(long nanos) {
      while (length > 0 && sinceNanos < nanos) {
        int interval = (int) (sinceNanos / intervalNanos);
        long until = Math.min(nanos, (interval + 1) * intervalNanos);
        packetNanos[interval] += (double) length * (double) (until - sinceNanos);
        longest[interval] = Math.max(longest[interval], length);
        sinceNanos = until;
      }
      sinceNanos = nanos;
    }

    void mergeNeighbours() {
      for (int into = 0; into < INTERVALS / 2; into++) {
        packetNanos[into] = packetNanos[2 * into] + packetNanos[2 * into + 1];
        longest[into] = Math.max(longest[2 * into], longest[2 * into + 1]);
      }
      Arrays.fill(packetNanos, INTERVALS / 2, INTERVALS, 0);
      Arrays.fill(longest, INTERVALS / 2, INTERVALS, 0);
    }
  }

  private final Queue[] queues;
  private long intervalNanos = 1000;

  public QueueHistory(int nodes) {
    queues = new Queue[nodes];
    Arrays.setAll(queues, node -> new Queue());
  }

  @Override
  public void on(Event event) {
    int change =
        switch (event.kind()) {
          case ARRIVAL -> 1;
          case BLOCKED, DELIVERED, DISCARDED, EXPIRED -> -1;
          default -> 0;
        };
    if (change != 0 && !event.saturated()) {
      cover(event.timeNanos());
      queues[event.node()].advanceTo(event.timeNanos());
      queues[event.node()].length += change;
    }
  }

  /** The mean length of some nodes' queues in each interval, against the time in seconds. */
  List<DataPoint> means(List<Integer> nodes, long endNanos) {
    return points(
        endNanos,
        interval ->
            nodes.stream().mapToDouble(node -> queues[node].packetNanos[interval]).sum()
                / nodes.size()
                / (double) Math.min(intervalNanos, endNanos - interval * intervalNanos));
  }

  /** The longest of some nodes' queues in each interval. */
  List<DataPoint> peaks(List<Integer> nodes, long endNanos) {
    return points(
        endNanos,
        interval ->
            (double)
                nodes.stream().mapToLong(node -> queues[node].longest[interval]).max().orElse(0));
  }

  /** The length of an interval, once points have been asked for. */
  long intervalNanos() {
    return intervalNanos;
  }

  /** A point in the middle of each interval. */
  private List<DataPoint> points(long endNanos, IntToDoubleFunction value) {
    cover(endNanos);
    Arrays.stream(queues).forEach(queue -> queue.advanceTo(endNanos));
    List<DataPoint> points = new ArrayList<>();
    for (int interval = 0; interval * intervalNanos < endNanos; interval++) {
      long from = interval * intervalNanos;
      long middle = (from + Math.min(endNanos, from + intervalNanos)) / 2;
      points.add(DataPoint.at(Nanos.toSeconds(middle), value.applyAsDouble(interval)));
    }
    return points;
  }

  private void cover(long nanos) {
    while (nanos > INTERVALS * intervalNanos) {
      Arrays.stream(queues).forEach(Queue::mergeNeighbours);
      intervalNanos *= 2;
    }
  }
}
