package sdar.gui.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class GeometryTest {
  /** The cell's pane in the default layout, on 1366×768 under a title bar. */
  private static final Rectangle2D SMALL_PANE = new Rectangle2D.Double(0, 0, 550, 270);

  @Property(tries = 200, seed = "1")
  void cardsLieInTheirPaneAndOverlapNothing(
      @ForAll @IntRange(min = 1, max = 150) int nodes,
      @ForAll @IntRange(min = 400, max = 1500) int width,
      @ForAll @IntRange(min = 240, max = 900) int height) {
    Rectangle2D pane = new Rectangle2D.Double(0, 0, width, height);
    CardGrid grid = new CardGrid(pane, nodes);
    List<Rectangle2D> placed = new ArrayList<>(List.of(grid.bar()));
    for (int node = 0; node < nodes; node++) {
      Rectangle2D card = grid.card(node);
      assertThat(pane.contains(card) && placed.stream().noneMatch(card::intersects)).isTrue();
      placed.add(card);
    }
  }

  @Test
  void onASmallScreenTenNodesHaveFullCardsAndAHundredAreLegible() {
    for (int nodes = 1; nodes <= 100; nodes++) {
      Rectangle2D card = new CardGrid(SMALL_PANE, nodes).card(0);
      assertThat(nodes <= 10 ? CardGrid.isFull(card) : new FlatCard(card).isLegible())
          .as("%s nodes", nodes)
          .isTrue();
    }
  }

  @Property(tries = 200, seed = "1")
  void aLaneIsFoundWhereItIsDrawn(
      @ForAll @IntRange(min = 1, max = 200) int nodes,
      @ForAll @IntRange(min = 60, max = 900) int height,
      @ForAll @LongRange(min = 0, max = 36_000_000_000_000L) long from) {
    LaneGrid grid = new LaneGrid(900, height, 74, nodes, nodes / 2, new TimeWindow(from, 8_000));
    for (int node = grid.firstNode(); node <= grid.lastNode(); node++) {
      assertThat(grid.laneAt((int) grid.lane(node).getCenterY())).hasValue(node);
    }
    assertThat(grid.nanosAt(grid.x(from + 2_000))).isEqualTo(from + 2_000);
  }

  @Test
  void theRulerWritesAsManyDecimalsAsItsStepNeeds() {
    assertThat(Ruler.label(1_500_000, 500_000, 3_000_000)).isEqualTo("1.5 ms");
    assertThat(Ruler.label(2_000_000, 500_000, 3_000_000)).isEqualTo("2.0 ms");
    assertThat(Ruler.label(600_000_020_000L, 20_000, 600_000_100_000L)).isEqualTo("600.00002 s");
    assertThat(Ruler.label(20_000_000_000L, 10_000_000_000L, 60_000_000_000L)).isEqualTo("20 s");
  }
}
