package sdar.experiment.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.report.plot.DataPoint;
import sdar.report.plot.Plot.Series;
import sdar.report.plot.SeriesStyle;

class SweepCurveTest {
  private static final Measure COLLISIONS = Measure.COLLISION_PROBABILITY;
  private static final double GAP = Double.NaN;

  private final SweepCurve curve = new SweepCurve();

  @Test
  void noLineCrossesTheJumpBetweenBranches() {
    curve.add("12", result(0.52));
    curve.add("9", result(0.05));
    curve.add("10", result(0.07, 0.49));
    curve.add("11", result(0.09, 0.51));
    List<Series> series = curve.series(COLLISIONS, SeriesStyle.swatch(0));
    assertThat(series.get(0).points().stream().map(DataPoint::y))
        .containsExactly(0.05, 0.07, 0.09, GAP, 0.52);
    assertThat(series.get(1).points().stream().map(DataPoint::y))
        .containsExactly(GAP, 0.49, 0.51, 0.52);
  }

  /** Student's t with 2 degrees of freedom has its 97.5% point at 4.303. */
  @Test
  void seedsArePooledWithAnIntervalFromTheirSpread() {
    List.of(0.1, 0.2, 0.3).forEach(value -> curve.add("1", result(value)));
    Estimate pooled = curve.at("1", COLLISIONS).orElseThrow();
    assertThat(pooled.value()).isCloseTo(0.2, within(1e-12));
    assertThat(pooled.halfWidth()).isCloseTo(4.303 * 0.1 / Math.sqrt(3), within(1e-4));
    assertThat(curve.at("1", Measure.MEAN_DELAY)).isEmpty();
  }

  private static List<Measures> result(double... branches) {
    return Arrays.stream(branches)
        .mapToObj(value -> new Measures(Map.of(COLLISIONS, Estimate.of(value))))
        .toList();
  }
}
