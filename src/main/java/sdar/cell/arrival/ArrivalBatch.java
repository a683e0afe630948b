package sdar.cell.arrival;

import java.util.Arrays;
import java.util.List;
import sdar.cell.Channel;
import sdar.cell.queue.PacketFlow;
import sdar.cell.queue.QueueController;
import sdar.cell.queue.TransmitQueue;
import sdar.scenario.Nanos;

/**
 * The arrivals of a span of time, drawn node by node and then sorted. Each node has its own random
 * stream, so they are the same as if they were drawn in time order. Drawing them in that order
 * would take a search among the nodes for each one.
 */
final class ArrivalBatch {
  /** A batch of this many stays in the processor's nearest cache. */
  private static final int USUAL_SIZE = 1024;

  /** Each node has a cost in each batch, which this many arrivals share. */
  private static final int LEAST_PER_NODE = 16;

  /** A batch repays its fixed costs if it holds one part in this many of its best size. */
  static final int LEAST_FILLING = 8;

  // An arrival is one number: its offset from the start, then its flow, then its size, which is
  // below 4096.
  private static final int BYTES_BITS = 12;
  private static final int FLOW_BITS = 15;
  static final int TIME_SHIFT = FLOW_BITS + BYTES_BITS;
  private static final long LONGEST_SPAN_NANOS = Long.MAX_VALUE >> TIME_SHIFT;

  private final PacketFlow[] flows;
  private final ArrivalSorter sorter = new ArrivalSorter();
  private long[] arrivals = new long[USUAL_SIZE];
  private int size;
  private long startNanos;
  private long endNanos;

  /** For the flows of a cell, in the order in which their arrivals of one instant are taken. */
  ArrivalBatch(List<PacketFlow> flows) {
    this.flows = flows.toArray(PacketFlow[]::new);
  }

  /** How long a full batch lasts; never if the cell's arrivals do not suit one. */
  static long spanNanos(int nodes, int flows, double cellRatePps) {
    double nanos = Math.max(USUAL_SIZE, LEAST_PER_NODE * nodes) / cellRatePps * Nanos.PER_SECOND;
    boolean repays = nanos >= 1 && nanos / LEAST_FILLING < (double) LONGEST_SPAN_NANOS;
    return repays && flows <= 1 << FLOW_BITS
        ? Math.min((long) nanos, LONGEST_SPAN_NANOS)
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
      PacketFlow flow = flows[lowBits(arrival >>> BYTES_BITS, FLOW_BITS)];
      TransmitQueue queue = flow.queue();
      if (queue.arrive(flow, lowBits(arrival, BYTES_BITS), nowNanos)) {
        controller.wake(queue, nowNanos, nextNanos);
      }
      nowNanos = nextNanos;
    }
  }

  private static int lowBits(long value, int bits) {
    return (int) value & ((1 << bits) - 1);
  }

  private long instantOf(long arrival) {
    return startNanos + (arrival >>> TIME_SHIFT);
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
        (instantNanos - startNanos) << TIME_SHIFT | (long) flow << BYTES_BITS | bytes;
  }

  /** Puts the arrivals in time order, with the end behind them. */
  void close() {
    sorter.sort(arrivals, size, endNanos - startNanos);
    add(endNanos, 0, 0);
    size--;
  }
}
