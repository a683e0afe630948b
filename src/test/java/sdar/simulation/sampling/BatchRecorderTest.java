package sdar.simulation.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.cell.Cell;
import sdar.cell.Event;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.measure.sums.Sample;
import sdar.scenario.AccessCategory;
import sdar.scenario.Flow;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;
import sdar.simulation.run.ScenarioParts;

/** The samples of a run, against the events that a listener hears. */
class BatchRecorderTest {
  private static final long WARMUP_NANOS = 50_000_000;

  @Test
  void theBatchesDivideTheMeasuredTimeEquallyAndHoldItsPackets() {
    Cell cell = started(Fixtures.scenario("rate=70 warmup=0.05 seconds=0.20000006"), 0);
    List<Event> deliveries = deliveries(cell);
    SamplePool pool = record(cell);

    long[] delivered = new long[20];
    deliveries.forEach(
        event -> delivered[(int) ((event.timeNanos() - WARMUP_NANOS - 1) / 10_000_003)]++);
    List<Sample> batches = pool.row(pool.plan().cellRow()).samples();
    assertThat(batches).allMatch(batch -> batch.nanos() == 10_000_003);
    assertThat(batches.stream().mapToLong(batch -> batch.all().delivered()).toArray())
        .containsExactly(delivered);
  }

  @Test
  void withoutAWarmUpWhatArrivesAtTimeZeroIsMeasured() {
    Scenario scenario = Fixtures.scenario("nodes=3 rate=saturated warmup=0 seconds=0.01");
    Outcome cell = Simulation.run(scenario).cell();

    assertThat(cell.measured().arrived()).isEqualTo(cell.counts().delivered() + 3);
  }

  @Test
  void theBacklogIsFollowedInQuartersOfABatch() {
    // No packet ever leaves.
    String stuck = "nodes=2 rate=0 buffer=inf frame_error=1 attempts=inf warmup=0.05 seconds=0.2";
    Cell cell = started(Fixtures.scenario(stuck), 0);
    cell.at(1, () -> cell.channel().node(0).offer(10));
    cell.at(WARMUP_NANOS + 100_000_000, () -> cell.channel().node(1).offer(30));
    BacklogRecord backlog = record(cell).backlog();

    // One jump of 30, and 80 deviations of 15.
    assertThat(backlog.correlation()).isCloseTo(1 - 900 / (2 * 80 * 225.0), within(1e-9));
    assertThat(backlog.peak()).isEqualTo(40);
    backlog.addAll(backlog);
    assertThat(backlog.rises(2)).as("in two such replications").isTrue();
  }

  /** Below 5 replications each gives 20 samples, and more than 40 samples are merged. */
  @ParameterizedTest
  @CsvSource({"1, 20", "2, 40", "4, 40", "5, 5", "43, 40"})
  void replicationsPoolAllTheirMeasuredPacketsOnce(int replications, int samples) {
    Scenario scenario =
        Fixtures.scenario(
            "group.first.rate=100 group.a.flow.bulk.rate=saturated group.a.flow.chat.rate=100 group.b.rate=100"
                + " warmup=0.05 seconds=0.1 replications="
                + replications);
    List<Event> deliveries = new ArrayList<>();
    for (int replication = 0; replication < replications; replication++) {
      Cell cell = started(scenario, replication);
      List<Event> heard = deliveries(cell);
      cell.runTo(WARMUP_NANOS + 100_000_000);
      deliveries.addAll(heard);
    }
    LongSummaryStatistics delays =
        deliveries.stream()
            .filter(event -> !event.saturated())
            .mapToLong(Event::value)
            .summaryStatistics();

    Outcome pooled = Simulation.run(scenario).cell();
    Estimate throughput = pooled.measures().find(Measure.THROUGHPUT).orElseThrow();
    assertThat(throughput.value())
        .isCloseTo(deliveries.size() / (3 * 0.1 * replications), withinPercentage(1e-9));
    assertThat(throughput.degreesOfFreedom()).isEqualTo(samples - 1);
    assertThat(pooled.measures().value(Measure.MEAN_DELAY) * 1e9)
        .isCloseTo(delays.getAverage(), withinPercentage(1e-9));
    assertThat(pooled.delays().count()).isEqualTo(delays.getCount());
  }

  @Test
  void whatALaterReplicationFindsHoldsForTheRun() {
    SamplingPlan plan = new SamplingPlan(Fixtures.scenario("warmup=0"), 2, List.of());
    SamplePool first = new SamplePool(plan);
    SamplePool later = new SamplePool(plan);
    later.growing().set(3);
    later.untimed().set(4);
    later.backlog().see(5);
    first.addAll(later);

    assertThat(first.growing().stream()).containsExactly(3);
    assertThat(first.untimed().stream()).containsExactly(4);
    assertThat(first.backlog().peak()).isEqualTo(5);
  }

  @Test
  void rowsOfTheSameFlowsPartWhenAReplicationMeetsANewFlow() {
    String settings = "edca=true nodes=2 rate=100 warmup=0.05 seconds=0.2";
    SamplePool pool = record(started(Fixtures.scenario(settings), 0));
    int whole = pool.plan().keys().indexOf(RowKey.ofNode(0));
    int usual = pool.plan().keys().indexOf(RowKey.ofNode(0).in(AccessCategory.BEST_EFFORT));
    int voice = pool.plan().keys().indexOf(RowKey.ofNode(0).in(AccessCategory.VOICE));
    assertThat(pool.row(whole)).isSameAs(pool.row(usual));

    Cell later = started(Fixtures.scenario(settings), 1);
    later.at(
        WARMUP_NANOS + 100_000_000,
        () -> later.channel().node(0).offer(3, 100, AccessCategory.VOICE, Flow.PASSIVE_RECEIVER));
    pool.addAll(record(later));

    assertThat(pool.row(voice).delays().count()).isEqualTo(3);
    assertThat(pool.row(whole).samples()).hasSize(40);
    assertThat(pool.row(whole).total().all().delivered())
        .isEqualTo(pool.row(usual).total().all().delivered() + 3)
        .isEqualTo(pool.row(whole).delays().count());
    assertThat(pool.row(voice + 1).counts().arrived()).isZero();
  }

  private static Cell started(Scenario scenario, int replication) {
    Cell cell = new Cell(scenario, replication, ScenarioParts.INSTANCE);
    cell.start();
    return cell;
  }

  /** A list that fills with the deliveries after the warm-up. */
  private static List<Event> deliveries(Cell cell) {
    List<Event> heard = new ArrayList<>();
    cell.channel()
        .addListener(
            event -> {
              if (event.kind() == Event.Kind.DELIVERED && event.timeNanos() > WARMUP_NANOS) {
                heard.add(event);
              }
            });
    return heard;
  }

  private static SamplePool record(Cell cell) {
    SamplingPlan plan = new SamplingPlan(cell.channel().scenario(), 1, List.of());
    BatchRecorder recorder = BatchRecorder.attach(cell, plan);
    cell.runTo(plan.endNanos());
    return recorder.samples().orElseThrow();
  }
}
