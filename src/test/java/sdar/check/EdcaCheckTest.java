package sdar.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.analysis.Analysis;
import sdar.analysis.Prediction;
import sdar.analysis.Solution;
import sdar.measure.Measure;
import sdar.scenario.BadInputException;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.RowKey;

/** The check of EDCA catches faults, and says what it does not cover. */
@Tag("long-run")
class EdcaCheckTest {
  private static final String TWO =
      "phy=11n seconds=10 group.a.count=2 group.a.rate=saturated group.b.count=2 group.b.rate=saturated ";

  private static CheckResult check(Scenario run, Solution solution) {
    return Check.compare(Simulation.run(run), solution, Tolerance.DEFAULT);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "an AIFS one slot short, group.b.category=background max_ampdu_bytes=8191, background.aifsn, 6",
    "a TXOP limit that is ignored, phy=11a edca=true group.b.category=video, video.txop_us, 0",
    "aggregates of half the size, payload=1000 max_ampdu_bytes=32767, max_ampdu_bytes, 16383",
    "a window that does not double, group.a.count=15, cw_max, 15"
  })
  void catchesAPlantedFault(String fault, String settings, String setting, String wrongValue) {
    Scenario meant = Fixtures.scenario(TWO + settings);
    Solution solution = Analysis.solve(meant);
    assertThat(check(meant, solution).verdict()).isEqualTo(Verdict.AGREE);
    CheckResult faulty = check(meant.with(setting, wrongValue), solution);
    assertThat(faulty.verdict()).isEqualTo(Verdict.DISAGREE);
    assertThat(faulty.notes()).anyMatch(note -> note.contains("look for a fault"));
  }

  @Test
  void hasTheRowsOfARunAndPoolsAsItDoes() {
    Scenario cell =
        Fixtures.scenario(
            "phy=11ac width_mhz=80 streams=2 cw_max=63 seconds=8 group.a.count=3 group.a.rate=300 group.a.direction=both group.b.count=2 group.b.category=video group.b.rate=200 group.c.rate=saturated");
    SimulationResult run = Simulation.run(cell);
    Solution solution = Analysis.solve(cell);
    Map<RowKey, Prediction> rows = PredictedRows.of(solution, solution.lightest());
    assertThat(rows.keySet()).containsExactlyElementsOf(run.rows().keySet());
    rows.forEach(
        (key, prediction) -> {
          for (Measure measure :
              List.of(Measure.THROUGHPUT_MBPS, Measure.AIRTIME_SHARE, Measure.MEAN_QUEUE)) {
            double simulated = run.outcome(key.part(cell)).measures().valueOr(measure, -1);
            assertThat(prediction.measures().valueOr(measure, -1) / simulated)
                .as("%s %s", key, measure)
                .isBetween(0.8, 1.2);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "nodes=2 rate=100 traffic=on-off, on-off traffic",
    "group.a.flow.x.rate=saturated group.a.flow.y.rate=10, shares its queue",
    "nodes=20 category=voice rate=saturated, crowd the medium",
    "nodes=10 rate=400 cw_min=3 cw_max=63, crowd the medium",
    "nodes=1 category=video direction=both rate=saturated, fills its TXOPs",
    "nodes=1 traffic=periodic rate=2000, too fast",
    "direction=down group.a.rate=100 group.b.rate=100 group.b.phy=11a, receivers that do not",
    "direction=down frame_error=0.3, errors take too many",
    "cw_min=1, cw_min below 3",
    "'phy=11b edca=true nodes=1 category=voice rate=saturated data_rate=2 payload_mix=7x40,1500', do not fit"
  })
  void aCellThatIsNotCoveredHasEmptyMeasuresAndTheReason(String settings, String reason) {
    CheckResult result = Check.run(Fixtures.scenario("phy=11n seconds=2 " + settings));
    assertThat(result.solution().lightest().cell().measures().estimates()).isEmpty();
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.notes()).anyMatch(note -> note.contains(reason));
  }

  @Test
  void anOverloadedQueueHasNoDelayAndItsThroughputIsStillJudged() {
    CheckResult result =
        Check.run(Fixtures.scenario("phy=11n nodes=1 rate=20000 buffer=50 seconds=5"));
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.comparisons())
        .allMatch(row -> (row.verdict() == Verdict.AGREE) == (row.measure() != Measure.MEAN_DELAY))
        .anyMatch(row -> row.measure() == Measure.THROUGHPUT);
  }

  @Test
  void aMissingAirtimeLeavesTheVerdictAlone() {
    CheckResult result =
        Check.run(
            Fixtures.scenario(
                "phy=11n seconds=2 replications=20 group.a.traffic=periodic group.a.rate=50 group.a.category=voice group.b.rate=saturated"));
    assertThat(result.solution().lightest().cell().leavesOut(Measure.AIRTIME_SHARE)).isTrue();
    assertThat(result.verdict()).isEqualTo(Verdict.AGREE);
  }

  @ParameterizedTest
  @CsvSource({
    "traffic=tcp, TCP",
    "queue=fq-codel, other than fifo",
    "burst=4, bursts",
    "max_amsdu_bytes=3839, A-MSDU",
    "beacon_ms=100, beacons",
    "timeout_us=200, timeout_us",
    "rules=ns3, rules standard",
    "method=dcf, only method edca",
    "phy=11a method=edca, needs a cell with EDCA"
  })
  void refusesWhatItHasNoModelOf(String settings, String reason) {
    assertThatThrownBy(() -> Analysis.solve(Fixtures.scenario("phy=11n " + settings)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }
}
