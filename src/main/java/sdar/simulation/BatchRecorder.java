package sdar.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import sdar.cell.Node;
import sdar.measure.RatioEstimator;
import sdar.measure.Totals;

/** Cuts the measured time of one replication into batches, and hands what it saw to a pool. */
final class BatchRecorder implements Serializable {
  static final int BATCHES = 20;

  /** A shorter backlog shows nothing: a stable queue often has one. */
  private static final int TELLING_BACKLOG = 50;

  private final Replication cell;
  private final SamplePool pool;
  private final Totals[] atBatchStart;
  private final RatioEstimator[] growth;
  private final RatioEstimator cellGrowth = new RatioEstimator();
  private final double[] backlogByBatch = new double[BATCHES];
  private int batch;

  private BatchRecorder(Replication cell, SamplePool pool) {
    this.cell = cell;
    this.pool = pool;
    atBatchStart = new Totals[cell.scenario().nodes()];
    growth = new RatioEstimator[atBatchStart.length];
    Arrays.fill(atBatchStart, Totals.NONE);
    Arrays.setAll(growth, node -> new RatioEstimator());
  }

  static void attach(Replication cell, SamplePool pool) {
    BatchRecorder recorder = new BatchRecorder(cell, pool);
    // With no warm-up, what arrives at time 0 is measured too.
    if (cell.warmupNanos() > 0) {
      cell.at(cell.warmupNanos(), recorder::endWarmUp);
    }
    cell.at(recorder.startOfBatch(1), recorder::endBatch);
  }

  private void endWarmUp() {
    for (Node node : cell.channel().nodes()) {
      atBatchStart[node.id()] = node.totals();
      node.takeDelays();
    }
  }

  private void endBatch() {
    List<Node> nodes = cell.channel().nodes();
    Totals[] during = new Totals[nodes.size()];
    long grown = 0;
    for (Node node : nodes) {
      int id = node.id();
      Totals now = node.totals();
      during[id] = now.minus(atBatchStart[id]);
      atBatchStart[id] = now;
      growth[id].add((double) during[id].growth(), 1);
      grown += during[id].growth();
      backlogByBatch[batch] += node.load().isSaturated() ? 0 : during[id].queueNanos();
    }
    cellGrowth.add((double) grown, 1);
    pool.addBatch(during, startOfBatch(batch + 1) - startOfBatch(batch));
    if (++batch < BATCHES) {
      cell.at(startOfBatch(batch + 1), this::endBatch);
    } else {
      nodes.forEach(node -> pool.addEnd(node, keepsGrowing(node)));
      pool.endReplication(TimeSeries.isCorrelated(backlogByBatch));
    }
  }

  /**
   * Whether an infinite queue looks unstable: it has not emptied for half the run, or for a tenth
   * while it, or the cell's whole backlog, grew by more than chance.
   */
  private boolean keepsGrowing(Node node) {
    if (!node.load().isUnbounded() || node.queueLength() < TELLING_BACKLOG) {
      return false;
    }
    double busyShare = (double) node.busyNanos() / (double) (cell.endNanos() - cell.warmupNanos());
    return busyShare > 0.5 || (busyShare > 0.1 && (isUp(growth[node.id()]) || isUp(cellGrowth)));
  }

  private static boolean isUp(RatioEstimator growth) {
    return growth.ratio() > 2 * growth.standardError();
  }

  private long startOfBatch(int index) {
    long length = cell.endNanos() - cell.warmupNanos();
    return cell.warmupNanos() + length / BATCHES * index + length % BATCHES * index / BATCHES;
  }
}
