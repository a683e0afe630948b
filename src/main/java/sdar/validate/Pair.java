package sdar.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sdar.experiment.page.Track;
import sdar.measure.Estimate;
import sdar.measure.Measure;

/** Two estimates of a measure at one load. */
record Pair(String load, Estimate value, Estimate base) {
  /** Those of every load at which both tracks have the measure. */
  static List<Pair> along(Track values, Track bases, Measure measure) {
    List<Pair> pairs = new ArrayList<>();
    for (String x : values.xs()) {
      Optional<Estimate> base = bases.at(x, measure);
      values.at(x, measure).ifPresent(v -> base.ifPresent(b -> pairs.add(new Pair(x, v, b))));
    }
    return pairs;
  }

  double relativeGap() {
    return Gaps.relative(value.value(), base.value());
  }

  /** As {@link Gaps#compare}. */
  int order() {
    return Gaps.compare(value, base);
  }

  /** Whether the gap is within a share of the base, but for chance. */
  boolean isWithin(double share) {
    return Math.abs(value.value() - base.value())
        <= share * base.value() + Gaps.chance(value, base);
  }
}
