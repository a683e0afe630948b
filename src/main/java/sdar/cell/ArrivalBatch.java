package sdar.cell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sdar.queue.PacketFlow;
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

  // An arrival is one number: its offset from the start, then its flow, then its size.
  private static final int BYTES_BITS = 12;
  private static final int FLOW_BITS = 15;
  static final int TIME_SHIFT = FLOW_BITS + BYTES_BITS;
  private static final long LONGEST_SPAN_NANOS = Long.MAX_VALUE >> TIME_SHIFT;

  private final PacketFlow[] flows;
  private final ArrivalSorter sorter = new ArrivalSorter();
  private long[] arrivals = new long[USUAL_SIZE];
  private int size;
  private int taken;
  private long next;
  private long startNanos;
  private long endNanos;

  /** For the flows of a cell, in the order in which their arrivals of one instant are taken. */
  ArrivalBatch(List<PacketFlow> flows) {
    this.flows = flows.toArray(PacketFlow[]::new);
  }

  /** How long a full batch lasts; never if the cell's arrivals do not suit one. */
  static long spanNanos(int nodes, List<PacketFlow> flows, double cellRatePps) {
    double nanos = Math.max(USUAL_SIZE, LEAST_PER_NODE * nodes) / cellRatePps * Nanos.PER_SECOND;
    boolean repays = nanos >= 1 && nanos / LEAST_FILLING < (double) LONGEST_SPAN_NANOS;
    boolean fits =
        flows.size() <= 1 << FLOW_BITS
            && flows.stream()
                .flatMapToInt(flow -> IntStream.of(flow.sizes()))
                .allMatch(bytes -> bytes < 1 << BYTES_BITS);
    return repays && fits ? Math.min((long) nanos, LONGEST_SPAN_NANOS) : Nanos.NEVER;
  }

  long nextNanos() {
    return startNanos + (next >>> TIME_SHIFT);
  }

  PacketFlow nextFlow() {
    return flows[lowBits(next >>> BYTES_BITS, FLOW_BITS)];
  }

  int nextBytes() {
    return lowBits(next, BYTES_BITS);
  }

  /** Moves on to the following arrival, and tells whether there is one. */
  boolean advance() {
    if (taken == size) {
      return false;
    }
    next = arrivals[taken++];
    return true;
  }

  private static int lowBits(long value, int bits) {
    return (int) value & ((1 << bits) - 1);
  }

  /** Empties it, for the arrivals from one instant until before another. */
  void open(long fromNanos, long untilNanos) {
    startNanos = fromNanos;
    endNanos = untilNanos;
    size = 0;
    taken = 0;
  }

  /** Adds an arrival. Those of one instant keep the order in which they are added. */
  void add(long instantNanos, int flow, int bytes) {
    if (size == arrivals.length) {
      arrivals = Arrays.copyOf(arrivals, 2 * size);
    }
    arrivals[size++] =
        (instantNanos - startNanos) << TIME_SHIFT | (long) flow << BYTES_BITS | bytes;
  }

  /** Puts the arrivals in time order. */
  void close() {
    sorter.sort(arrivals, size, endNanos - startNanos);
    advance();
  }
}
