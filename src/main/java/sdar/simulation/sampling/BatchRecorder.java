package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sdar.cell.Cell;
import sdar.cell.PartFlows;
import sdar.measure.Counts;
import sdar.measure.Totals;
import sdar.measure.delay.FlowDelays;
import sdar.measure.sums.Sample;
import sdar.queue.PacketFlow;
import sdar.queue.TransmitQueue;
import sdar.scenario.Nanos;

/**
 * Records the measured time of one replication. It stops at the end of each batch for the samples,
 * and in between for the backlog, whose correlation shows whether the batches are long enough.
 */
public final class BatchRecorder implements Serializable {
  private static final int WINDOWS_IN_A_BATCH = 4;

  /** The end of draining is found to within one part in so many. */
  private static final int DRAIN_STEPS = 100;

  private final Cell cell;
  private final SamplingPlan plan;
  private final SamplePool pool;
  private final List<TransmitQueue> queues = new ArrayList<>();
  private final int windowsInABatch;
  private final double[] backlogByWindow;
  private GrowthTest growth;
  private int window;
  private double backlogNanos;

  /** In the order in which they were first met. Offered and dictated packets may add some. */
  private final Map<PacketFlow, FlowReading> readings = new LinkedHashMap<>();

  private final FlowReading[][] readingsByRow;
  private final int[] queuedNodesByRow;

  private BroadcastAirtime broadcastsInWarmUp = BroadcastAirtime.NONE;
  private long busyNanosBefore;
  private long sampleStartNanos;

  /** What one flow did in the latest sample. */
  private static final class FlowReading implements Serializable {
    Totals allSoFar = Totals.NONE;
    Totals unsaturatedSoFar = Totals.NONE;
    Totals all = Totals.NONE;
    Totals unsaturated = Totals.NONE;
    FlowDelays delays;

    FlowReading(int nodesInCell) {
      delays = new FlowDelays(nodesInCell);
    }

    void read(PacketFlow flow) {
      Totals allNow = flow.totals();
      Totals unsaturatedNow = flow.unsaturatedTotals();
      all = allNow.minus(allSoFar);
      unsaturated = unsaturatedNow.minus(unsaturatedSoFar);
      allSoFar = allNow;
      unsaturatedSoFar = unsaturatedNow;
      delays = flow.takeDelays();
    }
  }

  private BatchRecorder(Cell cell, SamplingPlan plan) {
    this.cell = cell;
    this.plan = plan;
    pool = new SamplePool(plan);
    cell.channel().nodes().forEach(node -> queues.addAll(node.queues()));
    windowsInABatch = plan.usesBatches() ? WINDOWS_IN_A_BATCH : 1;
    backlogByWindow = new double[SamplingPlan.BATCHES * windowsInABatch];
    growth = new GrowthTest(cell.channel().scenario(), queues);
    readingsByRow = new FlowReading[plan.rowCount()][];
    queuedNodesByRow = new int[plan.rowCount()];
    Arrays.setAll(queuedNodesByRow, row -> findFlows(row).queuedNodes());
    pool.share(this::whatDecidesSamples);
  }

  /** A node, its one busy category and its uplink are often three rows of the same flows. */
  private Object whatDecidesSamples(int row) {
    return List.of(
        List.of(readingsByRow[row]),
        plan.row(row).nodes().size(),
        queuedNodesByRow[row],
        plan.tracksOrder(row),
        row == plan.cellRow());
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
    findNewFlows();
    readFlows();
    busyNanosBefore = cell.channel().busyNanos();
    broadcastsInWarmUp = BroadcastAirtime.of(cell.channel());
    sampleStartNanos = cell.nowNanos();
    growth = new GrowthTest(cell.channel().scenario(), queues);
    readBacklog();
  }

  private void endWindow() {
    long now = cell.nowNanos();
    if (window == backlogByWindow.length - 1 && now < plan.endNanos() && hasBacklog()) {
      long step = Math.max(Nanos.PER_MICROSECOND, (now - startOfWindow(window + 1)) / DRAIN_STEPS);
      cell.at(Math.min(now + step, plan.endNanos()), this::endWindow);
      return;
    }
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

  private boolean hasBacklog() {
    findNewFlows();
    return readings.keySet().stream().anyMatch(flow -> flow.totals().growth() > 0);
  }

  /** Notes the present backlog, and gives its integral over the time since the last call. */
  private double readBacklog() {
    double before = backlogNanos;
    long packets = 0;
    backlogNanos = 0;
    findNewFlows();
    for (PacketFlow flow : readings.keySet()) {
      Totals sums = flow.unsaturatedTotals();
      backlogNanos += sums.queueNanos();
      packets += sums.growth();
    }
    pool.backlog().see(packets);
    return backlogNanos - before;
  }

  private void endSample() {
    readFlows();
    double nanos = (double) (cell.nowNanos() - sampleStartNanos);
    long busyNanos = cell.channel().busyNanos();
    for (int row : pool.ownRows()) {
      Totals all = Totals.NONE;
      Totals unsaturated = Totals.NONE;
      for (FlowReading flow : readingsByRow[row]) {
        all = all.plus(flow.all);
        unsaturated = unsaturated.plus(flow.unsaturated);
      }
      Sample sample =
          Sample.of(all, unsaturated, nanos, plan.row(row).nodes().size(), queuedNodesByRow[row]);
      if (row == plan.cellRow()) {
        sample = sample.withAirtime((double) (busyNanos - busyNanosBefore));
      }
      pool.row(row).addSample(sample, delaysOf(readingsByRow[row]));
    }
    busyNanosBefore = busyNanos;
    sampleStartNanos = cell.nowNanos();
  }

  private FlowDelays delaysOf(FlowReading[] flows) {
    if (flows.length == 1) {
      return flows[0].delays;
    }
    FlowDelays pooled = new FlowDelays(plan.scenario().nodes());
    for (FlowReading flow : flows) {
      pooled.addAll(flow.delays);
    }
    return pooled;
  }

  private void readFlows() {
    readings.forEach((flow, reading) -> reading.read(flow));
  }

  private void findNewFlows() {
    int flows = 0;
    for (TransmitQueue queue : queues) {
      flows += queue.flowCount();
    }
    if (flows > readings.size()) {
      pool.stopSharing();
      IntStream.range(0, plan.rowCount()).forEach(this::findFlows);
    }
  }

  private PartFlows findFlows(int row) {
    PartFlows found = PartFlows.of(cell.channel(), plan.row(row));
    readingsByRow[row] =
        found.flows().stream()
            .map(
                flow ->
                    readings.computeIfAbsent(
                        flow, unseen -> new FlowReading(plan.scenario().nodes())))
            .toArray(FlowReading[]::new);
    return found;
  }

  private void endReplication() {
    for (int row : pool.ownRows()) {
      for (FlowReading flow : readingsByRow[row]) {
        pool.row(row).addCounts(Counts.of(flow.allSoFar));
      }
    }
    queues.forEach(queue -> pool.untimed().set(queue.number(), !queue.hasTimedEveryPacket()));
    growth.report(pool, plan.lengthNanos());
    pool.add(BroadcastAirtime.of(cell.channel()).minus(broadcastsInWarmUp));
    pool.backlog().addReplication(backlogByWindow);
  }

  private long startOfWindow(int index) {
    int windows = backlogByWindow.length;
    long length = plan.lengthNanos();
    return plan.warmupNanos() + length / windows * index + length % windows * index / windows;
  }
}
