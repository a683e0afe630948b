package sdar.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import sdar.cell.queue.PacketFlow;
import sdar.measure.Totals;
import sdar.scenario.Nanos;
import sdar.scenario.NodeLoad;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;
import sdar.simulation.Simulation;

/** Several flows in one node. */
class FlowsTest {
  private static final String TWO_FLOWS =
      "controller=dcf warmup=0 group.a.flow.small.payload=100 group.a.flow.large.payload=1000 ";

  @Test
  void aSaturatedFlowTakesNoRoomFromAnother() {
    Replication cell =
        Fixtures.started(
            Fixtures.scenario(
                TWO_FLOWS
                    + "buffer=2 group.a.flow.small.rate=0 group.a.flow.large.rate=saturated"));
    Node node = cell.channel().node(0);

    node.flows().get(0).offer(3);

    assertThat(node.flows()).extracting(PacketFlow::queued).containsExactly(2L, 1L);
    assertThat(node.queues().get(0).unsaturatedTotals().arrived()).isEqualTo(3);
    assertThat(node.totals().blocked()).isEqualTo(1);
  }

  @Test
  void thePacketsOfAFlowTakeRoomJustWhileItIsNotSaturated() {
    Replication cell = Fixtures.started(Fixtures.scenario(TWO_FLOWS + "buffer=2 rate=0"));
    Node node = cell.channel().node(0);
    node.flows().get(0).offer(2);
    assertThat(node.queues().get(0).isFull()).isTrue();

    node.setRate(0, NodeLoad.SATURATED);
    assertThat(node.queues().get(0).isFull()).isFalse();
    node.setRate(0, 0);
    assertThat(node.queues().get(0).isFull()).isTrue();
  }

  @Test
  void aNewRateIsSharedInTheScenariosProportions() {
    Replication cell =
        Fixtures.started(
            Fixtures.scenario(
                TWO_FLOWS
                    + "traffic=periodic group.a.flow.small.rate=10 group.a.flow.large.rate=30"));
    Node node = cell.channel().node(0);

    node.setRate(200);
    cell.runTo(Nanos.PER_SECOND);

    assertThat(node.flows()).extracting(flow -> flow.totals().arrived()).containsExactly(50L, 150L);
    assertThat(node.load().ratePps()).isEqualTo(200);
  }

  @Test
  void sizesAreEquallyLikely() {
    Totals totals =
        Simulation.run(Fixtures.scenario("nodes=1 payload_mix=3x100,500 rate=200 seconds=100"))
            .cell()
            .measured();

    // The mean is 200 and the standard deviation 173, so 20,000 packets give it within 1.2.
    assertThat((double) totals.deliveredBytes() / (double) totals.delivered())
        .isCloseTo(200, within(5.0));
  }

  /** With 2,000 nodes a ring keeps 2,048 packets, and the rest are only counted. */
  @Test
  void aBacklogTooLongToKeepStillHasEveryPacketOfEveryFlow() {
    Replication cell =
        Fixtures.started(
            Fixtures.scenario(
                TWO_FLOWS + "buffer=inf rate=0 group.a.count=1 group.idle.count=1999"));
    Node node = cell.channel().node(0);
    node.flows().get(0).offer(5000);
    node.flows().get(1).offer(3000);
    assertThat(node.arrivalNanos(Integer.MAX_VALUE)).hasSize(2048);

    cell.runTo(20 * Nanos.PER_SECOND);

    assertThat(node.flows())
        .extracting(flow -> flow.totals().deliveredBytes())
        .containsExactly(5000L * 100, 3000L * 1000);
    assertThat(node.isEmpty()).isTrue();
    assertThat(node.hasTimedEveryPacket()).isFalse();
    assertThat(node.queues().get(0).takeDelays().count()).isEqualTo(2048);
  }

  @Test
  void aSaturatedFlowFindsRoomInAFullBufferButOffersOnTopOfItDoNot() {
    Replication cell = Fixtures.started(Fixtures.scenario(TWO_FLOWS + "buffer=3 rate=0"));
    Node node = cell.channel().node(0);
    node.flows().get(0).offer(3);
    node.setRate(1, NodeLoad.SATURATED);
    node.flows().get(1).offer(5);
    assertThat(node.flows()).extracting(PacketFlow::queued).containsExactly(3L, 1L);

    // Long after, the buffer is as large as it was.
    cell.runTo(Nanos.PER_SECOND / 10);
    node.flows().get(0).offer(1);
    node.flows().get(1).offer(5);
    assertThat(node.flows()).extracting(PacketFlow::queued).containsExactly(1L, 2L);
    node.flows().get(0).offer(5);
    assertThat(node.flows()).extracting(PacketFlow::queued).containsExactly(3L, 2L);
  }

  @Test
  void packetsHaveADelayAgainOnceAnUntimedBacklogHasCleared() {
    Replication cell =
        Fixtures.started(Fixtures.scenario("controller=dcf warmup=0 nodes=2000 buffer=inf rate=0"));
    Node node = cell.channel().node(0);
    List<Long> delays = new ArrayList<>();
    cell.channel()
        .addListener(
            event -> {
              if (event.kind() == Event.Kind.DELIVERED) {
                delays.add(event.value());
              }
            });
    node.offer(2050);
    cell.runTo(10 * Nanos.PER_SECOND);
    node.offer(1);
    cell.runTo(11 * Nanos.PER_SECOND);

    assertThat(delays.subList(0, 2048)).isSorted().allMatch(delay -> delay > 0);
    assertThat(delays.subList(2048, delays.size())).containsExactly(-1L, -1L, 1_198_000L);
  }
}
