package sdar.cell.arrival;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import sdar.cell.Channel;
import sdar.cell.queue.PacketFlow;
import sdar.cell.queue.QueueController;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.Nanos;

/**
 * The arrivals of a span of time, drawn node by node and then sorted. Each node has its own random
 * stream, so they are the same as if they were drawn in time order. That takes a search among the
 * nodes for each one, while the cost of this does not grow with their number.
 */
final class ArrivalBatch implements Serializable {
  /** A batch of this many stays in the processor's nearest cache. */
  private static final int USUAL_SIZE = 1024;

  /** Each node has a cost in each batch, which this many arrivals share. */
  private static final int LEAST_PER_NODE = 16;

  // An arrival is one number: its offset from the start, then its flow, then its size.
  private static final int BYTES_BITS = 12;
  private static final int BYTES_MASK = (1 << BYTES_BITS) - 1;

  private final PacketFlow[] flows;
  private final int offsetShift;
  private final ArrivalSorter sorter;
  private long[] arrivals = new long[USUAL_SIZE];
  private int size;
  private long startNanos;
  private long endNanos;

  /** For the flows of a cell, in the order in which their arrivals of one instant are taken. */
  ArrivalBatch(List<PacketFlow> flows) {
    offsetShift = offsetShift(flows.size());
    this.flows = flows.toArray(new PacketFlow[1 << (offsetShift - BYTES_BITS)]);
    sorter = new ArrivalSorter(offsetShift);
  }

  /** How long a batch of the best size lasts; never if packets are too rare or dense for one. */
  static long spanNanos(int nodes, int flows, double cellRatePps) {
    double nanos = Math.max(USUAL_SIZE, LEAST_PER_NODE * nodes) / cellRatePps * Nanos.PER_SECOND;
    return nanos >= 1 && nanos < (double) (Long.MAX_VALUE >> offsetShift(flows))
        ? (long) nanos
        : Nanos.NEVER;
  }

  /** Takes in all its arrivals, with the controller's events before and between them. */
  void run(Channel channel, QueueController controller) {
    long[] sorted = arrivals;
    long nowNanos = instantOf(sorted[0]);
    for (int rank = 0; rank < size; rank++) {
      controller.actUntil(nowNanos);
      channel.setClock(nowNanos);
      long arrival = sorted[rank];
      long nextNanos = instantOf(sorted[rank + 1]);
      PacketFlow flow = flows[(int) (arrival >>> BYTES_BITS) & (flows.length - 1)];
      TransmitQueue queue = flow.queue();
      if (queue.arrive(flow, (int) arrival & BYTES_MASK, nowNanos)) {
        controller.wake(queue, nowNanos, nextNanos);
      }
      nowNanos = nextNanos;
    }
  }

  private static int offsetShift(int flows) {
    return BYTES_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(flows);
  }

  private long instantOf(long arrival) {
    return startNanos + (arrival >>> offsetShift);
  }

  /** Empties it, for the arrivals from one instant until before another. */
  void open(long fromNanos, long untilNanos) {
    startNanos = fromNanos;
    endNanos = untilNanos;
    size = 0;
  }

  /** Adds an arrival. Those of one instant keep the order in which they are added. */
  void add(long instantNanos, int flow, int bytes) {
    if (size == arrivals.length) {
      arrivals = Arrays.copyOf(arrivals, 2 * size);
    }
    arrivals[size++] =
        (instantNanos - startNanos) << offsetShift | (long) flow << BYTES_BITS | bytes;
  }

  /** Puts the arrivals in time order, with the end behind them. */
  void close() {
    sorter.sort(arrivals, size, endNanos - startNanos);
    add(endNanos, 0, 0);
    size--;
  }
}
