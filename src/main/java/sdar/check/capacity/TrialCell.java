package sdar.check.capacity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sdar.cell.Cell;
import sdar.cell.queue.TransmitQueue;
import sdar.check.Target;
import sdar.measure.Totals;
import sdar.measure.delay.DelayHistogram;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.run.InterruptibleRun;
import sdar.simulation.run.ScenarioParts;

/** One replication of the search, measured by kind of node. Saturated flows are not counted. */
final class TrialCell {
  /**
   * The search's replications count down from here, so they never meet a run's, which count up from
   * 0.
   */
  private static final int FIRST_REPLICATION = -100;

  /** Setting a node up takes about as long as this many of its packets. */
  private static final int PACKETS_TO_SET_UP = 100;

  /**
   * What a replication showed.
   *
   * @param kinds in the order of the load's kinds
   * @param queueSeconds the integral of the whole cell's backlog over the measured time
   * @param work about how many packets could have been simulated in the same computing time
   */
  record Reading(List<KindSample> kinds, double queueSeconds, double seconds, long work) {}

  private final Cell cell;
  private final List<NodeKind> kinds;
  private final List<Target> targets;
  private final List<TransmitQueue> queues;
  private List<Totals> atStart;
  private long startNanos;

  /** A cell at time 0, whose random streams no confirming run shares. */
  TrialCell(Scenario scenario, int index, List<NodeKind> kinds, List<Target> targets) {
    this.kinds = kinds;
    this.targets = targets;
    cell = new Cell(scenario, FIRST_REPLICATION - index, ScenarioParts.INSTANCE);
    cell.start();
    queues = cell.channel().nodes().stream().flatMap(node -> node.queues().stream()).toList();
    atStart = queues.stream().map(queue -> Totals.NONE).toList();
  }

  List<TransmitQueue> queues() {
    return queues;
  }

  List<TransmitQueue> queuesOf(NodeKind kind) {
    return kind.queues().nodes().stream()
        .flatMap(node -> cell.channel().nodes().get(node).queues().stream())
        .filter(queue -> kind.queues().includes(queue.category()))
        .toList();
  }

  void runTo(double seconds) {
    InterruptibleRun.runTo(cell, Nanos.ofSeconds(seconds), () -> {});
  }

  /** Leaves what came before out of the reading. */
  void startMeasuring() {
    atStart = queues.stream().map(TransmitQueue::unsaturatedTotals).toList();
    startNanos = cell.nowNanos();
    queues.forEach(TransmitQueue::takeDelays);
  }

  Reading read() {
    List<KindSample> samples = new ArrayList<>();
    for (NodeKind kind : kinds) {
      Totals sums = Totals.NONE;
      Map<Target, Long> late = new HashMap<>();
      for (TransmitQueue queue : queuesOf(kind)) {
        sums = sums.plus(measured(queue));
        DelayHistogram delays = queue.takeDelays();
        for (Target target : targets) {
          if (target.limitsPercentile()) {
            late.merge(target, delays.countAbove(target.limit() * 1e9), Long::sum);
          }
        }
      }
      samples.add(new KindSample(sums, late));
    }
    double queueNanos = 0;
    long work = (long) PACKETS_TO_SET_UP * cell.channel().nodes().size();
    for (TransmitQueue queue : queues) {
      queueNanos += measured(queue).queueNanos();
      work += queue.totals().arrived() + queue.totals().failed();
    }
    return new Reading(
        samples, queueNanos / 1e9, Nanos.toSeconds(cell.nowNanos() - startNanos), work);
  }

  private Totals measured(TransmitQueue queue) {
    return queue.unsaturatedTotals().minus(atStart.get(queue.number()));
  }
}
