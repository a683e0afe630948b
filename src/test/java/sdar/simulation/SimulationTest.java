package sdar.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.cell.Event;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.measure.Outcome;
import sdar.scenario.NodeLoad;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.estimation.StudentT;

class SimulationTest {
  private static SimulationResult run(String settings) {
    return Simulation.run(Fixtures.scenario(settings));
  }

  @Test
  void percentilesAreThoseOfTheSortedDelays() {
    String settings = "controller=dcf rate=60 seconds=50 warmup=0";
    long[] delays =
        Fixtures.events(Fixtures.scenario(settings)).stream()
            .filter(event -> event.kind() == Event.Kind.DELIVERED)
            .mapToLong(Event::value)
            .sorted()
            .toArray();
    Measures cell = run(settings).cell().measures();

    Map.of(
            Measure.P50_DELAY, 0.5,
            Measure.P95_DELAY, 0.95,
            Measure.P99_DELAY, 0.99,
            Measure.P999_DELAY, 0.999)
        .forEach(
            (measure, share) ->
                assertThat(cell.value(measure) * 1e9)
                    .isCloseTo(
                        (double) delays[(int) Math.ceil(share * delays.length) - 1],
                        withinPercentage(0.2)));
    double mean = LongStream.of(delays).average().orElseThrow();
    double variance =
        LongStream.of(delays)
            .mapToDouble(d -> Math.pow((double) d - mean, 2))
            .average()
            .orElseThrow();
    assertThat(cell.value(Measure.DELAY_STD) * 1e9).isCloseTo(Math.sqrt(variance), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"5, 2.776445", "18, 2.109816", "20, 2.093024", "40, 2.022691", "1000, 1.962341"})
  void studentsQuantileIsThatOfTheTables(int samples, double quantile) {
    assertThat(StudentT.forSamples(samples).quantile()).isCloseTo(quantile, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "controller=sdar rate=64, 0 1 2 3 4 5 6 7 8 9",
    "controller=dcf rate=70, 0 1 2 3 4 5 6 7 8 9",
    "'controller=dcf rate=50,900', 1",
    "'controller=sdar rate=50,900', 1",
    "'controller=sdar rate=400,saturated,20', 0",
    "controller=dcf rate=60, ''",
    "controller=sdar rate=62.5, ''",
    "'controller=dcf rate=200,400', ''"
  })
  void flagsExactlyTheUnstableNodes(String settings, String unstable) {
    SimulationResult result = run("buffer=inf " + settings);

    List<String> flagged =
        IntStream.range(0, result.nodes().size())
            .filter(node -> result.nodes().get(node).unstable())
            .mapToObj(Integer::toString)
            .toList();
    assertThat(String.join(" ", flagged)).isEqualTo(unstable);
    assertThat(result.cell().measures().find(Measure.MEAN_DELAY).isEmpty())
        .isEqualTo(!flagged.isEmpty());
    assertThat(result.notes().toString().contains("unstable")).isEqualTo(!flagged.isEmpty());
    assertThat(result.nodes().stream().filter(Outcome::unstable))
        .allMatch(node -> node.measures().find(Measure.P99_DELAY).isEmpty());
  }

  @Test
  void aBacklogTooLongToTimeIsStillCounted() {
    // Each of 2000 nodes may time 2048 packets, and one gets 3000 at once.
    long[][] arrivals = new long[2000][0];
    arrivals[0] = new long[3000];
    SimulationResult result =
        Simulation.run(
            Fixtures.builder("buffer=inf seconds=10")
                .arrivals(NodeTable.of("burst", arrivals), "")
                .build());

    assertThat(result.cell().counts().delivered()).isEqualTo(3000);
    assertThat(result.cell().measures().find(Measure.MEAN_DELAY)).isEmpty();
    assertThat(result.notes())
        .anyMatch(note -> note.startsWith("Node 0: the backlog was too long"));
  }

  @Test
  void saturatedAndSilentNodesLackTheMeasuresThatDoNotExist() {
    SimulationResult result = run("rate=saturated,0,50 seconds=50");

    assertThat(result.nodes().get(0).measures().estimates())
        .containsOnlyKeys(
            Measure.THROUGHPUT,
            Measure.COLLISION_PROBABILITY,
            Measure.MEAN_SERVICE,
            Measure.DISCARD_PROBABILITY,
            Measure.THROUGHPUT_MBPS,
            Measure.AIRTIME_SHARE,
            Measure.FAILURE_PROBABILITY,
            Measure.PACKETS_PER_AGGREGATE);
    assertThat(result.nodes().get(1).measures().estimates())
        .containsOnlyKeys(
            Measure.THROUGHPUT, Measure.THROUGHPUT_MBPS, Measure.AIRTIME_SHARE, Measure.MEAN_QUEUE);
    assertThat(result.cell().measures().value(Measure.MEAN_DELAY))
        .isEqualTo(result.nodes().get(2).measures().value(Measure.MEAN_DELAY));
  }

  @Test
  void oneDelayHasNoInterval() {
    SimulationResult result =
        Simulation.run(
            Scenario.builder().arrivals(NodeTable.of("one", new long[] {5}), "").build());

    assertThat(result.cell().measures().find(Measure.MEAN_DELAY).orElseThrow().hasInterval())
        .isFalse();
  }

  @Test
  void aCalmRunAboveSaturationComesWithAWarning() {
    // 50 saturated nodes each deliver 10.3 packets/s, and discard 0.15.
    assertThat(run("controller=dcf nodes=50 rate=11 buffer=inf seconds=20").notes())
        .anyMatch(note -> note.contains("may collapse"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"buffer=100000", "buffer=inf lifetime_s=100"})
  void anOverloadedRunThatLosesNothingYetSaysThatItsQueuesAreFilling(String room) {
    // One node carries 642 packets/s.
    assertThat(run("controller=dcf nodes=1 rate=1000 warmup=1 seconds=10 " + room).notes())
        .anyMatch(note -> note.contains("still filling"))
        .noneMatch(note -> note.contains("never got that far"));
  }

  @Test
  void aCalmRunOfFiniteBuffersThatCanCollapseComesWithAWarning() {
    // Over 30,000 s this cell's mean delay is about 500 ms.
    SimulationResult result = run("nodes=100 rate=5.35 seconds=50");

    assertThat(result.cell().measures().value(Measure.MEAN_DELAY)).isLessThan(0.02);
    assertThat(result.notes()).anyMatch(note -> note.contains("may collapse"));
    assertThat(result.hasReliableIntervals()).isFalse();
  }

  /** In each, SDAR's saturation throughput is below the load, and DCF's is not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "success_us=5000",
        "phy=11a cw_min=3 cw_max=7 rate=150",
        "nodes=50 attempts=2 rate=10"
      })
  void dcfGetsNoWarningFromSdarsModel(String settings) {
    assertThat(run("controller=dcf buffer=inf seconds=100 " + settings).notes()).isEmpty();
  }

  @Test
  void sdarComesWithAWarningWhereFrameErrorsWouldMakeDcfDiscard() {
    String cell = "controller=sdar nodes=1 rate=10 seconds=1 ";

    // 0.8 to the power of 7 attempts, and 0.6 to that of 4 long attempts.
    assertThat(run(cell + "frame_error=0.8").notes())
        .anyMatch(note -> note.contains("21% or more"));
    assertThat(run(cell + "frame_error=0.6 access=rts").notes())
        .anyMatch(note -> note.contains("13% or more"));
    assertThat(run(cell + "frame_error=0.6").notes()).noneMatch(note -> note.contains("SDAR"));
    assertThat(run(cell + "frame_error=1 attempts=inf").notes())
        .noneMatch(note -> note.contains("SDAR"));
  }

  @Test
  void sdarComesWithAWarningWhereItIsFarFromDcf() {
    String cell = "phy=11a cw_min=3 cw_max=7 rate=saturated seconds=5";

    assertThat(run(cell).notes()).anyMatch(note -> note.contains("far from full DCF"));
    assertThat(run(cell + " controller=dcf").notes()).noneMatch(note -> note.contains("SDAR"));
  }

  @Test
  void aShortOverloadFromAnEmptyCellHasFiniteMeans() {
    String cell = "controller=dcf nodes=1 cw_min=0 rate=1000 buffer=inf seconds=0.5 warmup=0";
    SimulationResult result = run(cell + " replications=400");

    // That of an M/D/1 queue with a service time of 1248 us, over its first half second.
    Estimate queue = result.cell().measures().find(Measure.MEAN_QUEUE).orElseThrow();
    assertThat(queue.value()).isCloseTo(52.3, within(queue.halfWidth()));
    assertThat(queue.halfWidth()).isLessThan(2);
    assertThat(result.cell().unstable()).isTrue();
    assertThat(result.notes()).singleElement().asString().contains("unstable", "first 0.5 s");
    assertThat(run(cell + " replications=3").cell().measures().find(Measure.MEAN_QUEUE))
        .hasValueSatisfying(few -> assertThat(few.hasInterval()).isFalse());
    assertThat(run(cell).cell().measures().find(Measure.MEAN_QUEUE)).isEmpty();
  }

  @Test
  void packetsOfANodeThatIsSaturatedInMidRunStayOutOfTheDelay() {
    Replication cell =
        Fixtures.started(Fixtures.scenario("controller=dcf nodes=1 rate=1 warmup=0 seconds=100"));
    cell.runTo(cell.endNanos() / 2);
    cell.channel().node(0).setRate(NodeLoad.SATURATED);
    cell.runTo(cell.endNanos());

    // A lone packet goes at once: DATA, SIFS and ACK take 1198 us.
    Measures measures = cell.result().orElseThrow().cell().measures();
    assertThat(measures.value(Measure.MEAN_DELAY)).isBetween(1198e-6, 1250e-6);
    assertThat(measures.value(Measure.THROUGHPUT)).isGreaterThan(300);
  }

  @Test
  void theWarmUpOutlastsASlowTransient() {
    // The queues gain 80 - 63.4 packets a second, and so take a minute to fill.
    SimulationResult result = run("rate=80 buffer=1000");

    assertThat(result.scenario().get(Settings.WARMUP)).isBetween(60.0, 500.0);
    assertThat(result.cell().measures().value(Measure.MEAN_QUEUE)).isGreaterThan(990);
    assertThat(run("rate=80 buffer=100000 seconds=100").notes())
        .anyMatch(n -> n.contains("not settled"));
  }

  @Test
  void precisionLengthensTheRunToAResultThatCanBeRepeated() {
    SimulationResult result = run("rate=60 seconds=10 precision=0.01");

    Estimate delay = result.cell().measures().find(Measure.MEAN_DELAY).orElseThrow();
    assertThat(delay.halfWidth()).isLessThanOrEqualTo(0.01 * delay.value());
    assertThat(result.scenario().get(Settings.SECONDS)).isGreaterThan(10);
    assertThat(Simulation.run(result.scenario().toBuilder().unset("precision").build()).nodes())
        .isEqualTo(result.nodes());
  }

  @Test
  void precisionSaysWhenItsCapStoppedIt() {
    SimulationResult result = run("seconds=10 precision=0.0001 max_seconds=150");

    assertThat(result.scenario().get(Settings.SECONDS)).isEqualTo(150);
    assertThat(result.notes()).anyMatch(note -> note.contains("was not reached in 150 s"));
  }

  @Test
  void replicationsAndAllBitsOfASeedGiveOtherRuns() {
    long one = run("seconds=20 warmup=0").cell().counts().arrived();

    assertThat(run("seconds=20 warmup=0 replications=2").cell().counts().arrived())
        .isNotEqualTo(2 * one)
        .isCloseTo(2 * one, withinPercentage(5));
    assertThat(run("seconds=20 warmup=0 seed=" + (1 + (1L << 62))).cell().counts().arrived())
        .isNotEqualTo(one);
  }

  @Test
  void aLongQuietRunCostsOnlyItsPackets() {
    // 5e13 idle slots, and instants past those that a double holds exactly.
    Outcome cell = run("controller=dcf rate=0.000001 seconds=1e9").cell();

    assertThat(cell.measured().delivered()).isCloseTo(10_000, withinPercentage(5));
    assertThat(cell.measures().value(Measure.MEAN_DELAY)).isCloseTo(1198e-6, within(1e-6));
  }

  @Test
  void anInterruptEndsTheRun() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> run("seconds=1e9")).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void underPrecisionAListenerHearsJustTheLastRunWhichIsThePlannedOne() {
    Scenario scenario = Fixtures.scenario("nodes=1 warmup=0 seconds=1 precision=0.1");
    Scenario planned = Simulation.plan(scenario);

    assertThat(planned.get(Settings.SECONDS)).isGreaterThan(1);
    assertThat(Fixtures.events(scenario))
        .isNotEmpty()
        .isEqualTo(Fixtures.events(planned.toBuilder().unset("precision").build()));
  }
}
