package sdar.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sdar.check.LoadScale.Kind.NODES;
import static sdar.check.LoadScale.Kind.RATE;
import static sdar.measure.Measure.BLOCKING_PROBABILITY;
import static sdar.measure.Measure.LOSS_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.P99_DELAY;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import sdar.measure.Measure;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;

/** Capacities that are known from a solved chain, a closed form or long runs. */
@Tag("long-run")
class CapacityTest {
  private static CapacityResult find(
      String settings, LoadScale.Kind kind, Measure measure, double limit) {
    return find(settings, kind, new Target(measure, limit));
  }

  private static CapacityResult find(String settings, LoadScale.Kind kind, Target... targets) {
    return Capacity.find(Fixtures.scenario(settings), kind, List.of(targets), (done, all) -> {});
  }

  /** In validation/analytic.csv, the exact chain's delay at 60 packets/s. */
  @Test
  void findsTheRateAtWhichTheReferenceHasThatDelay() {
    CapacityResult result = find("", RATE, MEAN_DELAY, 0.00764800227);
    assertThat(result.capacity()).isBetween(58.8, 60.0);
    assertThat(result.predicted()).isCloseTo(60, withinPercentage(2));
    assertThat(result.simulation().cell().measures().value(MEAN_DELAY)).isLessThan(0.00764800227);
  }

  /**
   * Runs of 60,000 s have a delay of 4.2 ms at 5.1 packets/s. At 5.2 they collapse, for a delay of
   * 72 ms, though most runs of 1000 s meet the limit up to 5.35.
   */
  @Test
  void stopsShortOfARareCollapse() {
    CapacityResult result = find("nodes=100", RATE, MEAN_DELAY, 0.02);
    assertThat(result.capacity()).isBetween(5.0, 5.15);
    assertThat(result.notes()).anyMatch(note -> note.contains("starts empty would seem to carry"));
  }

  /** SDAR's model carries less than half of this. */
  @Test
  void dcfIsNotHeldBackByTheModelOfSmallWindows() {
    CapacityResult result =
        find(
            "controller=dcf phy=11a cw_min=3 cw_max=7 buffer=50",
            RATE,
            new Target(MEAN_DELAY, 0.02),
            new Target(BLOCKING_PROBABILITY, 0.01));
    assertThat(result.capacity()).isGreaterThan(180);
    assertOneStepMoreMisses(result, MEAN_DELAY, 0.02);
  }

  /** Discards keep these queues stable above the saturation throughput. */
  @Test
  void dcfIsNotHeldBackByTheModelOfInfiniteBuffers() {
    CapacityResult result =
        find("controller=dcf nodes=50 buffer=inf attempts=2", RATE, MEAN_DELAY, 0.005);
    assertThat(result.capacity()).isGreaterThan(10);
    assertOneStepMoreMisses(result, MEAN_DELAY, 0.005);
  }

  /**
   * One node with no backoff sends a packet in 50 + 940 + 10 + 248 us, so 801.3 a second. It loses
   * 10% at 890.3, though its buffer would take minutes to fill. DCF ignores {@code success_us}.
   */
  @Test
  void countsAGrowingBacklogAsTheLossThatItWillBecome() {
    String cell = "controller=dcf nodes=1 cw_min=0 success_us=100000 traffic=periodic buffer=";
    assertThat(find(cell + 5, RATE, LOSS_PROBABILITY, 0.1).capacity()).isBetween(876.0, 890.3);
    assertThat(find(cell + 100_000, RATE, LOSS_PROBABILITY, 0.1).capacity())
        .isBetween(876.0, 890.3);
    assertThat(find(cell + "inf", RATE, LOSS_PROBABILITY, 0.1).capacity()).isBetween(785.0, 801.3);
  }

  /**
   * In 600,000 s and more, 0.8% of the packets take over 50 ms with 12 nodes, and 1.4% with 13. A
   * run of 1000 s may see no overload with 17, or a long one with 10.
   */
  @Test
  void isNotMisledByLongBursts() {
    String cell = "controller=dcf traffic=on-off on_s=20 off_s=80 rate=20 buffer=50";
    CapacityResult result = find(cell, NODES, P99_DELAY, 0.05);
    assertThat(result.capacity()).isEqualTo(12);
    assertThat(result.predicted()).as("no model covers bursts").isNaN();
  }

  @Test
  void saysWhenNoLoadOrEveryLoadWillDo() {
    assertThat(find("seconds=100", RATE, MEAN_DELAY, 1e-4).capacity()).isNaN();
    assertThat(find("seconds=10", RATE, MEAN_DELAY, 1).notes())
        .anyMatch(note -> note.contains("set no limit"))
        .anyMatch(note -> note.contains("blocked by a full buffer"));
  }

  private static void assertOneStepMoreMisses(
      CapacityResult result, Measure measure, double limit) {
    Scenario more =
        result
            .simulation()
            .scenario()
            .with("rate", 1.03 * result.capacity())
            .with("replications", 2);
    assertThat(result.simulation().cell().measures().value(measure)).isLessThan(limit);
    assertThat(Simulation.run(more).cell().measures().value(measure)).isGreaterThan(limit);
  }
}
