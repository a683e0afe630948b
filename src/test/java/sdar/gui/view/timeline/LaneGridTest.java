package sdar.gui.view.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class LaneGridTest {
  @Property(tries = 200, seed = "1")
  void aLaneIsFoundWhereItIsDrawn(
      @ForAll @IntRange(min = 1, max = 200) int lanes,
      @ForAll @IntRange(min = 60, max = 900) int height,
      @ForAll @LongRange(min = 0, max = 36_000_000_000_000L) long from) {
    LaneGrid grid = new LaneGrid(900, height, 74, lanes, lanes / 2, new TimeWindow(from, 8_000));
    for (int lane = grid.firstLane(); lane <= grid.lastLane(); lane++) {
      assertThat(grid.laneAt((int) grid.lane(lane).getCenterY())).hasValue(lane);
    }
    assertThat(grid.nanosAt(grid.x(from + 2_000))).isEqualTo(from + 2_000);
  }

  @Test
  void theRulerWritesAsManyDecimalsAsItsStepNeeds() {
    assertThat(TimeRuler.label(1_500_000, 500_000, 3_000_000)).isEqualTo("1.5 ms");
    assertThat(TimeRuler.label(2_000_000, 500_000, 3_000_000)).isEqualTo("2.0 ms");
    assertThat(TimeRuler.label(600_000_020_000L, 20_000, 600_000_100_000L))
        .isEqualTo("600.00002 s");
    assertThat(TimeRuler.label(20_000_000_000L, 10_000_000_000L, 60_000_000_000L))
        .isEqualTo("20 s");
  }
}
