package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.scenario.profile.QueueProfile;

/** What the replications of a run record: when, and for which rows. Threads may share it. */
public final class SamplingPlan implements Serializable {
  /** From this many on, whole replications are the samples; fewer would give a very wide t. */
  private static final int ENOUGH_REPLICATIONS = 5;

  /** The batches into which each of fewer replications is cut. */
  public static final int BATCHES = 20;

  private final Scenario scenario;
  private final int replications;
  private final List<RowKey> keys;
  private final List<QueueSet> rows = new ArrayList<>();
  private final int[][] queuesByRow;

  /**
   * A plan for the usual rows, and after them some more.
   *
   * @param planned a scenario whose warm-up is set
   */
  public SamplingPlan(Scenario planned, int replications, List<QueueSet> moreRows) {
    this.scenario = planned;
    this.replications = replications;
    keys = RowKey.all(planned);
    keys.forEach(key -> rows.add(key.queues(planned)));
    rows.addAll(moreRows);
    queuesByRow = rows.stream().map(this::queueNumbers).toArray(int[][]::new);
  }

  public Scenario scenario() {
    return scenario;
  }

  public int replications() {
    return replications;
  }

  /** Whether the samples are batches, rather than whole replications. */
  public boolean usesBatches() {
    return replications < ENOUGH_REPLICATIONS;
  }

  /** When measuring starts. */
  public long warmupNanos() {
    return Nanos.ofSeconds(scenario.get(Settings.WARMUP));
  }

  /** When measuring ends. */
  public long endNanos() {
    return warmupNanos() + Nanos.ofSeconds(scenario.get(Settings.SECONDS));
  }

  /** The names of the usual rows, which come first. */
  public List<RowKey> keys() {
    return keys;
  }

  public int rowCount() {
    return rows.size();
  }

  public int cellRow() {
    return keys.size() - 1;
  }

  public QueueSet row(int row) {
    return rows.get(row);
  }

  /** A row's queues, by their numbers in the cell; only to be read. */
  public int[] queuesOf(int row) {
    return queuesByRow[row];
  }

  /** The node that holds the queue with a number. */
  public int nodeOf(int queue) {
    return queue / queuesPerNode();
  }

  public QueueProfile profileOf(int queue) {
    return scenario.profiles().get(nodeOf(queue)).queues().get(queue % queuesPerNode());
  }

  private int queuesPerNode() {
    return scenario.profiles().get(0).queues().size();
  }

  private int[] queueNumbers(QueueSet set) {
    int each = queuesPerNode();
    return set.nodes().stream()
        .flatMapToInt(node -> IntStream.range(node * each, (node + 1) * each))
        .filter(queue -> set.includes(profileOf(queue).category()))
        .toArray();
  }
}
