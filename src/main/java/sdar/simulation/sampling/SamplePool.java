package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * All that one replication recorded, to which later ones can be added. They are added in the order
 * of their numbers, so that the sums do not depend on which thread finished first.
 */
public final class SamplePool implements Serializable {
  private final SamplingPlan plan;
  private final RowSamples[] rows;

  /** For each row, the first of those with which it shares its samples. */
  private final int[] owners;

  private final BacklogRecord backlog = new BacklogRecord();
  private final BitSet growing = new BitSet();
  private final BitSet untimed = new BitSet();
  private BroadcastAirtime broadcasts = BroadcastAirtime.NONE;

  SamplePool(SamplingPlan plan) {
    this.plan = plan;
    rows = new RowSamples[plan.rowCount()];
    Arrays.setAll(rows, this::emptyRow);
    owners = IntStream.range(0, rows.length).toArray();
  }

  public SamplingPlan plan() {
    return plan;
  }

  public RowSamples row(int row) {
    return rows[row];
  }

  /** Before the first sample, lets the rows with equal keys share their samples. */
  void share(IntFunction<Object> keyOfRow) {
    Map<Object, Integer> firstByKey = new HashMap<>();
    for (int row = 0; row < rows.length; row++) {
      owners[row] =
          Objects.requireNonNullElse(firstByKey.putIfAbsent(keyOfRow.apply(row), row), row);
      rows[row] = rows[owners[row]];
    }
  }

  /** Gives each row a copy of its own. */
  void stopSharing() {
    for (int row = 0; row < rows.length; row++) {
      if (owners[row] != row) {
        rows[row] = emptyRow(row);
        rows[row].copyFrom(rows[owners[row]]);
        owners[row] = row;
      }
    }
  }

  /** The rows to add to; the others share theirs. */
  int[] ownRows() {
    return IntStream.range(0, rows.length).filter(row -> owners[row] == row).toArray();
  }

  public BacklogRecord backlog() {
    return backlog;
  }

  /** The numbers of the queues whose backlog kept growing in some replication. */
  public BitSet growing() {
    return growing;
  }

  /** The numbers of the queues whose backlog was too long to keep every arrival time. */
  public BitSet untimed() {
    return untimed;
  }

  public BroadcastAirtime broadcasts() {
    return broadcasts;
  }

  void add(BroadcastAirtime more) {
    broadcasts = broadcasts.plus(more);
  }

  public void addAll(SamplePool later) {
    add(later.broadcasts);
    if (!Arrays.equals(owners, later.owners)) {
      stopSharing();
    }
    for (int row : ownRows()) {
      rows[row].addAll(later.rows[row]);
    }
    backlog.addAll(later.backlog);
    growing.or(later.growing);
    untimed.or(later.untimed);
  }

  private RowSamples emptyRow(int row) {
    return new RowSamples(plan.scenario().nodes(), plan.tracksOrder(row));
  }
}
