package sdar.simulation.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sdar.measure.Counts;
import sdar.measure.delay.DelayHistogram;

/** The samples of one row of a result, with its delays and its counts. */
public final class RowSamples implements Serializable {
  /** Further samples are added to these in turn. Keeping more would hardly narrow an interval. */
  private static final int MOST_KEPT = 40;

  private final List<Sample> kept = new ArrayList<>();
  private final DelayHistogram delays;
  private final TailMoments tails;
  private int added;
  private Counts counts = Counts.NONE;

  RowSamples(int nodesInCell) {
    delays = new DelayHistogram(nodesInCell);
    tails = new TailMoments(nodesInCell);
  }

  public List<Sample> samples() {
    return Collections.unmodifiableList(kept);
  }

  /** All the samples as one. */
  public Sample total() {
    return kept.stream().reduce(Sample::then).orElseThrow();
  }

  public DelayHistogram delays() {
    return delays;
  }

  public TailMoments tails() {
    return tails;
  }

  /** The packets of the whole run, warm-up included. */
  public Counts counts() {
    return counts;
  }

  void addSample(Sample sample, DelayHistogram itsDelays) {
    keep(sample);
    delays.addAll(itsDelays);
    tails.addSample(itsDelays);
  }

  void addCounts(Counts more) {
    counts = counts.plus(more);
  }

  void addAll(RowSamples later) {
    later.kept.forEach(this::keep);
    delays.addAll(later.delays);
    tails.addAll(later.tails);
    addCounts(later.counts);
  }

  private void keep(Sample sample) {
    int place = added++ % MOST_KEPT;
    if (place < kept.size()) {
      kept.set(place, kept.get(place).then(sample));
    } else {
      kept.add(sample);
    }
  }
}
