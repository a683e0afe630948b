package sdar.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import sdar.cell.Node;
import sdar.measure.Counts;
import sdar.measure.DelayHistogram;
import sdar.measure.Outcome;
import sdar.measure.Totals;
import sdar.scenario.Scenario;

/** Pools the batches of a scenario's replications into one result. */
final class SamplePool implements Serializable {
  /** From this many on, whole replications are the samples; fewer would give a very wide t. */
  private static final int ENOUGH_REPLICATIONS = 5;

  private final Scenario scenario;
  private final int replications;
  private final int batchesPerSample;
  private final RowStatistics[] nodes;
  private final RowStatistics cell;
  private final BitSet growing = new BitSet();
  private final BitSet untimed = new BitSet();

  private final Totals[] sample;
  private long sampleNanos;
  private int batches;
  private int correlatedReplications;

  SamplePool(Scenario scenario, int replications) {
    this.scenario = scenario;
    this.replications = replications;
    batchesPerSample = replications < ENOUGH_REPLICATIONS ? 1 : BatchRecorder.BATCHES;
    int count = scenario.nodes();
    nodes = new RowStatistics[count];
    Arrays.setAll(nodes, id -> new RowStatistics(1, isSaturated(id) ? 0 : 1, count));
    int queues = (int) scenario.loads().stream().filter(load -> !load.isSaturated()).count();
    cell = new RowStatistics(count, queues, count);
    sample = new Totals[count];
    Arrays.fill(sample, Totals.NONE);
  }

  void addBatch(Totals[] byNode, long nanos) {
    Arrays.setAll(sample, id -> sample[id].plus(byNode[id]));
    sampleNanos += nanos;
    if (++batches % batchesPerSample != 0) {
      return;
    }
    Totals all = Totals.NONE;
    Totals allQueued = Totals.NONE;
    for (int id = 0; id < nodes.length; id++) {
      Totals queued = isSaturated(id) ? Totals.NONE : sample[id];
      nodes[id].addSample(sample[id], queued, sampleNanos);
      all = all.plus(sample[id]);
      allQueued = allQueued.plus(queued);
    }
    cell.addSample(all, allQueued, sampleNanos);
    Arrays.fill(sample, Totals.NONE);
    sampleNanos = 0;
  }

  /** Adds what a node holds at the end of a replication. */
  void addEnd(Node node, boolean keepsGrowing) {
    Counts counts = Counts.of(node.totals());
    DelayHistogram delays = node.takeDelays();
    nodes[node.id()].addEnd(counts, delays);
    cell.addEnd(counts, delays);
    if (keepsGrowing) {
      growing.set(node.id());
    }
    if (!node.hasTimedEveryPacket()) {
      untimed.set(node.id());
    }
  }

  void endReplication(boolean correlated) {
    correlatedReplications += correlated ? 1 : 0;
  }

  boolean isComplete() {
    return batches == replications * BatchRecorder.BATCHES;
  }

  SimulationResult result() {
    StudentT student = StudentT.forSamples(batches / batchesPerSample);
    UnstableQueues instability = UnstableQueues.of(scenario, growing);
    List<Outcome> outcomes = new ArrayList<>();
    for (int id = 0; id < nodes.length; id++) {
      outcomes.add(nodes[id].outcome(student, instability.nodes().get(id), untimed.get(id)));
    }
    Outcome whole = cell.outcome(student, !instability.nodes().isEmpty(), !untimed.isEmpty());
    ResultNotes notes = new ResultNotes(scenario);
    notes.onMissingMeasures(outcomes, instability, untimed);
    if (!whole.unstable()) {
      notes.onHiddenOverload();
      notes.onIntervals(batchesPerSample == 1, 2 * correlatedReplications > replications);
    }
    return new SimulationResult(scenario, outcomes, whole, notes.sentences());
  }

  private boolean isSaturated(int node) {
    return scenario.loads().get(node).isSaturated();
  }
}
