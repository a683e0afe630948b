package sdar.report.runpage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.report.plot.DataPoint;
import sdar.report.plot.ReportFigure;
import sdar.scenario.CellPart;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/** The plots show what the table says, though they come to it by another road. */
class RunPlotsTest {
  @Test
  void theQueuesAverageToTheMeanQueueLengthAndPeakAtTheBuffer() {
    // 256 whole intervals of 4.096 ms.
    long endNanos = 1_048_576_000;
    QueueHistory history = new QueueHistory(3);
    SimulationResult result =
        Simulation.run(
            Fixtures.scenario("rate=100,500,saturated buffer=3 warmup=0 seconds=1.048576"),
            history);

    for (int node = 0; node < 2; node++) {
      List<DataPoint> means = history.means(List.of(node), endNanos);
      assertThat(means).hasSize(256);
      assertThat(means.stream().mapToDouble(DataPoint::y).sum() / 256)
          .isCloseTo(result.nodes().get(node).measures().value(Measure.MEAN_QUEUE), within(1e-9));
    }
    assertThat(history.peaks(List.of(0, 1), endNanos).stream().mapToDouble(DataPoint::y).max())
        .hasValue(3);
    assertThat(history.peaks(List.of(2), endNanos)).allMatch(point -> point.y() == 0);
  }

  @Test
  void theCurvesCrossAtThePercentiles() {
    SimulationResult result = Simulation.run(Fixtures.scenario("rate=55 seconds=100 warmup=1"));
    List<ReportFigure> figures =
        RunPlots.delays(result, Map.of(CellPart.whole(result.scenario()), "all"), "", "");
    Measures cell = result.cell().measures();

    assertThat(firstDelay(figures.get(0), share -> share >= 0.5))
        .isCloseTo(cell.value(Measure.P50_DELAY), withinPercentage(1));
    assertThat(firstDelay(figures.get(1), share -> share <= 0.01))
        .isCloseTo(cell.value(Measure.P99_DELAY), withinPercentage(1));
  }

  @Test
  void aNodeThatOnlyReceivesHasNoBar() {
    SimulationResult result =
        Simulation.run(
            Fixtures.scenario("group.tv.direction=down group.cam.rate=20 seconds=1 warmup=0"));
    ReportFigure figure =
        RunPlots.bars(result, result.scenario().cellFlows().bySender(), Measure.THROUGHPUT_MBPS)
            .get(0);

    assertThat(figure.plot().series()).hasSize(2).allMatch(bar -> bar.points().get(0).y() > 0);
    assertThat(figure.caption()).contains("only receive");
  }

  private static double firstDelay(ReportFigure figure, Predicate<Double> isReached) {
    return figure.plot().series().get(0).points().stream()
        .filter(point -> isReached.test(point.y()))
        .mapToDouble(point -> point.x() / 1000)
        .findFirst()
        .orElseThrow();
  }
}
