package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sdar.cell.Cell;
import sdar.cell.queue.TransmitQueue;
import sdar.measure.Counts;
import sdar.measure.Totals;
import sdar.measure.delay.DelayHistogram;

/**
 * Records the measured time of one replication. It stops at the end of each batch for the samples,
 * and in between for the backlog, whose correlation shows whether the batches are long enough.
 */
public final class BatchRecorder implements Serializable {
  private static final int WINDOWS_IN_A_BATCH = 4;

  private final Cell cell;
  private final SamplingPlan plan;
  private final SamplePool pool;
  private final List<TransmitQueue> queues = new ArrayList<>();
  private final int windowsInABatch;
  private final double[] backlogByWindow;
  private GrowthTest growth;
  private int window;
  private double backlogNanos;

  // The sums at the start of the present sample.
  private final Totals[] allBefore;
  private final Totals[] unsaturatedBefore;
  private long busyNanosBefore;
  private long sampleStartNanos;

  private BatchRecorder(Cell cell, SamplingPlan plan) {
    this.cell = cell;
    this.plan = plan;
    pool = new SamplePool(plan);
    cell.channel().nodes().forEach(node -> queues.addAll(node.queues()));
    windowsInABatch = plan.usesBatches() ? WINDOWS_IN_A_BATCH : 1;
    backlogByWindow = new double[SamplingPlan.BATCHES * windowsInABatch];
    growth = new GrowthTest(queues);
    allBefore = new Totals[queues.size()];
    Arrays.fill(allBefore, Totals.NONE);
    unsaturatedBefore = allBefore.clone();
  }

  /** Starts to record a cell that has just been started. */
  public static BatchRecorder attach(Cell cell, SamplingPlan plan) {
    BatchRecorder recorder = new BatchRecorder(cell, plan);
    // With no warm-up, what arrives at time 0 is measured too.
    if (plan.warmupNanos() > 0) {
      cell.at(plan.warmupNanos(), recorder::endWarmUp);
    }
    cell.at(recorder.startOfWindow(1), recorder::endWindow);
    return recorder;
  }

  /** What it recorded, once the cell has reached the end of the measured time. */
  public Optional<SamplePool> samples() {
    return window == backlogByWindow.length ? Optional.of(pool) : Optional.empty();
  }

  private void endWarmUp() {
    for (TransmitQueue queue : queues) {
      if (isUsed(queue)) {
        takeSample(queue, 0);
        queue.takeDelays();
      }
    }
    busyNanosBefore = cell.channel().busyNanos();
    sampleStartNanos = cell.nowNanos();
    growth = new GrowthTest(queues);
    readBacklog();
  }

  private void endWindow() {
    backlogByWindow[window++] = readBacklog();
    boolean last = window == backlogByWindow.length;
    if (window % windowsInABatch == 0) {
      growth.endBatch();
      if (last || plan.usesBatches()) {
        endSample();
      }
    }
    if (last) {
      endReplication();
    } else {
      cell.at(startOfWindow(window + 1), this::endWindow);
    }
  }

  /** Notes the present backlog, and gives its integral over the time since the last call. */
  private double readBacklog() {
    double before = backlogNanos;
    long packets = 0;
    backlogNanos = 0;
    for (TransmitQueue queue : queues) {
      if (isUsed(queue)) {
        Totals sums = queue.unsaturatedTotals();
        backlogNanos += sums.queueNanos();
        packets += sums.growth();
      }
    }
    pool.backlog().see(packets);
    return backlogNanos - before;
  }

  private void endSample() {
    double nanos = (double) (cell.nowNanos() - sampleStartNanos);
    Sample idle = Sample.of(Totals.NONE, Totals.NONE, nanos);
    Sample[] samples = new Sample[queues.size()];
    DelayHistogram[] delays = new DelayHistogram[queues.size()];
    for (TransmitQueue queue : queues) {
      if (isUsed(queue)) {
        samples[queue.number()] = takeSample(queue, nanos);
        delays[queue.number()] = queue.takeDelays();
      }
    }
    long busyNanos = cell.channel().busyNanos();
    for (int row = 0; row < plan.rowCount(); row++) {
      Sample sum = null;
      for (int queue : plan.queuesOf(row)) {
        if (samples[queue] != null) {
          sum = sum == null ? samples[queue] : sum.with(samples[queue]);
        }
      }
      sum = sum == null ? idle : sum;
      if (row == plan.cellRow()) {
        sum = sum.withAirtime((double) (busyNanos - busyNanosBefore));
      }
      pool.row(row).addSample(sum, pooled(delays, plan.queuesOf(row)));
    }
    busyNanosBefore = busyNanos;
    sampleStartNanos = cell.nowNanos();
  }

  /** The delays of some queues together; those of an unused queue are null. */
  private DelayHistogram pooled(DelayHistogram[] delays, int[] numbers) {
    if (numbers.length == 1 && delays[numbers[0]] != null) {
      return delays[numbers[0]];
    }
    DelayHistogram pooled = new DelayHistogram(plan.scenario().nodes());
    for (int queue : numbers) {
      if (delays[queue] != null) {
        pooled.addAll(delays[queue]);
      }
    }
    return pooled;
  }

  /** What a queue did since the last call. */
  private Sample takeSample(TransmitQueue queue, double nanos) {
    int number = queue.number();
    Totals all = queue.totals();
    Totals unsaturated = queue.unsaturatedTotals();
    Sample sample =
        Sample.of(
            all.minus(allBefore[number]), unsaturated.minus(unsaturatedBefore[number]), nanos);
    allBefore[number] = all;
    unsaturatedBefore[number] = unsaturated;
    return sample;
  }

  private void endReplication() {
    for (int row = 0; row < plan.rowCount(); row++) {
      for (int queue : plan.queuesOf(row)) {
        pool.row(row).addCounts(Counts.of(allBefore[queue]));
      }
    }
    queues.forEach(queue -> pool.untimed().set(queue.number(), !queue.hasTimedEveryPacket()));
    growth.report(pool, plan.endNanos() - plan.warmupNanos());
    pool.backlog().addReplication(backlogByWindow);
  }

  /** Under EDCA most queues have no flow, and so nothing to record. */
  private static boolean isUsed(TransmitQueue queue) {
    return !queue.flows().isEmpty();
  }

  private long startOfWindow(int index) {
    int windows = backlogByWindow.length;
    long length = plan.endNanos() - plan.warmupNanos();
    return plan.warmupNanos() + length / windows * index + length % windows * index / windows;
  }
}
