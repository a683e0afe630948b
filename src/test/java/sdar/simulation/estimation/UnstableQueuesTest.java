package sdar.simulation.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.cell.Node;
import sdar.measure.Outcome;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;
import sdar.simulation.Simulation;

/**
 * The rules of "Unstable queues" in docs/statistics.md. Every frame is lost and no packet is given
 * up, so a queue holds just what the test has offered it.
 */
class UnstableQueuesTest {
  private static final String STUCK =
      "rules=ns3 frame_error=1 attempts=inf rate=0 buffer=inf warmup=1 seconds=2 ";
  private static final String SHARED = "group.a.flow.a.rate=0 group.a.flow.bulk.rate=saturated";

  /** Equal growth in k of 20 batches is √(19k / (20 − k)) standard errors: 1.83 at 3, 2.18 at 4. */
  @ParameterizedTest
  @CsvSource({
    // The cell, a burst with its batch, the packets in each batch from then on, and the verdict.
    "nodes=1, 50, 9, 0, true",
    "nodes=1, 49, 0, 0, false",
    "nodes=1, 500, 10, 0, false",
    "nodes=1, 0, 16, 100, true",
    "nodes=1, 0, 17, 100, false",
    "nodes=1 buffer=5000, 0, 0, 100, false",
    "nodes=1 lifetime_s=100, 0, 0, 100, false",
    "nodes=1 phy=11ac, 1000, 0, 0, false",
    "nodes=1 phy=11ac, 6, 0, 15, true",
    "nodes=1 phy=11ac, 5, 0, 15, false",
    "nodes=1 phy=11ac max_ampdu_bytes=0, 50, 0, 0, true",
    SHARED + ", 1000, 0, 0, false",
    SHARED + ", 0, 0, 3, true"
  })
  void aLongBacklogIsUnstableIfItIsOldOrStillGrowing(
      String settings, int burst, int firstBatch, int inEachBatch, boolean unstable) {
    Replication cell = Fixtures.started(Fixtures.scenario(STUCK + settings));
    offer(cell, 0, firstBatch, burst);
    for (int batch = firstBatch; batch < 20; batch++) {
      offer(cell, 0, batch, inEachBatch);
    }

    assertThat(outcome(cell, 0).unstable()).isEqualTo(unstable);
  }

  @ParameterizedTest
  @CsvSource({"100, 17, true", "100, 18, false", "0, 17, false"})
  void aYoungBacklogIsUnstableIfTheCellsGrows(int ofOtherNode, int batchOfBurst, boolean unstable) {
    Replication cell = Fixtures.started(Fixtures.scenario(STUCK + "nodes=2"));
    offer(cell, 1, batchOfBurst, 50);
    for (int batch = 0; batch < 20; batch++) {
      offer(cell, 0, batch, ofOtherNode);
    }

    assertThat(outcome(cell, 1).unstable()).isEqualTo(unstable);
  }

  /** Two nodes under SDAR carry less than 700 packets/s, and a millisecond shows no backlog. */
  @ParameterizedTest
  @CsvSource({"'500,500', true, true", "'50,900', false, true", "'200,200', false, false"})
  void underSdarTheLoadDecidesHoweverShortTheRun(String rates, boolean first, boolean second) {
    String settings = "controller=sdar buffer=inf warmup=0 seconds=0.001 rate=" + rates;

    assertThat(Simulation.run(Fixtures.scenario(settings)).nodes())
        .map(Outcome::unstable)
        .containsExactly(first, second);
  }

  /** Offers packets in the middle of a batch. */
  private static void offer(Replication cell, int id, int batch, int packets) {
    Node node = cell.channel().node(id);
    cell.at(cell.warmupNanos() + batch * 100_000_000L + 50_000_000, () -> node.offer(packets));
  }

  private static Outcome outcome(Replication cell, int node) {
    cell.runTo(cell.endNanos());
    return cell.result().orElseThrow().nodes().get(node);
  }
}
