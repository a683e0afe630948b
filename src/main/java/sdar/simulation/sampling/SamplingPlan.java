package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import sdar.scenario.CellPart;
import sdar.scenario.Nanos;
import sdar.scenario.QueueProfile;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** What the replications of a run record: when, and for which rows. Threads may share it. */
public final class SamplingPlan implements Serializable {
  /** From this many on, whole replications are the samples; fewer would give a very wide t. */
  private static final int ENOUGH_REPLICATIONS = 5;

  /** The batches into which each of fewer replications is cut. */
  public static final int BATCHES = 20;

  private final Scenario scenario;
  private final int replications;
  private final List<RowKey> keys;
  private final List<CellPart> rows = new ArrayList<>();
  private final int[][] queuesByRow;

  /**
   * A plan for the rows by sender, and after them those by flow, by kind of station and some more.
   *
   * @param planned a scenario whose warm-up is set
   */
  public SamplingPlan(Scenario planned, int replications, List<CellPart> moreRows) {
    this.scenario = planned;
    this.replications = replications;
    keys = RowKey.all(planned);
    keys.forEach(key -> rows.add(key.part(planned)));
    Stream.of(planned.cellFlows().byFlow(), planned.cellFlows().byKind(), moreRows)
        .flatMap(List::stream)
        .distinct()
        .forEach(rows::add);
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

  /** The time that is measured, without any for draining. */
  public long lengthNanos() {
    return Nanos.ofSeconds(scenario.get(Settings.SECONDS));
  }

  /** When measuring has ended. */
  public long endNanos() {
    return warmupNanos() + lengthNanos() + scenario.drainNanos();
  }

  /** The names of the rows by sender, which come first. */
  public List<RowKey> keys() {
    return keys;
  }

  public int rowCount() {
    return rows.size();
  }

  public int cellRow() {
    return keys.size() - 1;
  }

  public CellPart row(int row) {
    return rows.get(row);
  }

  /** Whether a row's delays in order are kept apart. */
  boolean tracksOrder(int row) {
    return row(row).direction() != null && scenario.mayReorder();
  }

  /** The queues in which a row's packets wait, by their numbers in the cell; only to be read. */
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

  private int[] queueNumbers(CellPart part) {
    int each = queuesPerNode();
    List<Integer> senders = part.senders(scenario);
    int[] numbers = new int[senders.size() * each];
    int count = 0;
    for (int node : senders) {
      for (int queue = node * each; queue < (node + 1) * each; queue++) {
        if (part.includes(profileOf(queue).category())) {
          numbers[count++] = queue;
        }
      }
    }
    return Arrays.copyOf(numbers, count);
  }
}
