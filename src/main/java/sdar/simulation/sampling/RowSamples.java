package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sdar.measure.Counts;
import sdar.measure.delay.DelayHistogram;
import sdar.measure.delay.FlowDelays;
import sdar.measure.sums.Sample;

/** The samples of one row of a result, with its delays and its counts. */
public final class RowSamples implements Serializable {
  /** Further samples are added to these in turn. Keeping more would hardly narrow an interval. */
  private static final int MOST_KEPT = 40;

  private final List<Sample> kept = new ArrayList<>();
  private final SampledDelays atMac;
  private final @Nullable SampledDelays inOrder;
  private int added;
  private Counts counts = Counts.NONE;
  private @Nullable Sample total;

  RowSamples(int nodesInCell, boolean tracksOrder) {
    atMac = new SampledDelays(nodesInCell);
    inOrder = tracksOrder ? new SampledDelays(nodesInCell) : null;
  }

  public List<Sample> samples() {
    return Collections.unmodifiableList(kept);
  }

  /** All the samples as one. */
  public Sample total() {
    if (total == null) {
      total = kept.stream().reduce(Sample::then).orElseThrow();
    }
    return total;
  }

  public DelayHistogram delays() {
    return atMac.pooled();
  }

  public SampledDelays atMac() {
    return atMac;
  }

  public SampledDelays inOrder() {
    return Objects.requireNonNullElse(inOrder, atMac);
  }

  /** The packets of the whole run, warm-up included. */
  public Counts counts() {
    return counts;
  }

  void addSample(Sample sample, FlowDelays itsDelays) {
    keep(sample);
    atMac.addSample(itsDelays.atMac());
    if (inOrder != null) {
      inOrder.addSample(itsDelays.inOrder());
    }
  }

  void addCounts(Counts more) {
    counts = counts.plus(more);
  }

  void addAll(RowSamples later) {
    later.kept.forEach(this::keep);
    atMac.addAll(later.atMac);
    if (inOrder != null) {
      inOrder.addAll(later.inOrder());
    }
    addCounts(later.counts);
  }

  /** Makes an empty row equal to another. */
  void copyFrom(RowSamples original) {
    addAll(original);
    added = original.added;
  }

  private void keep(Sample sample) {
    total = null;
    int place = added++ % MOST_KEPT;
    if (place < kept.size()) {
      kept.set(place, kept.get(place).then(sample));
    } else {
      kept.add(sample);
    }
  }
}
