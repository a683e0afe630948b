package sdar.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.measure.Totals;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;

/** With a listener every packet goes its own way, and that must be what one piece gives. */
class SteadyFlowTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "controller=dcf",
        "controller=dcf direction=both frame_error=0.3 attempts=2 lifetime_s=0.02",
        "controller=dcf phy=11a direction=both category=voice",
        "phy=11ax",
        "phy=11ax frame_error=0.01",
        "phy=11n frame_error=0.4 block_ack_attempts=2",
        "phy=11ac direction=both frame_error=0.05 lifetime_s=0.01",
        "phy=11ac direction=down category=video access=rts",
        "phy=11n max_amsdu_bytes=3839 payload=300 frame_error=0.1",
        "phy=11n rules=ns3 attempts=1 frame_error=0.1"
      })
  void renewalsInOnePieceCountAsTheirPacketsDo(String cell) {
    Scenario scenario = Fixtures.scenario("nodes=4 rate=saturated warmup=0 " + cell);

    assertThat(totals(scenario, false)).isEqualTo(totals(scenario, true));
  }

  private static List<Totals> totals(Scenario scenario, boolean heard) {
    Replication cell = Fixtures.started(scenario);
    if (heard) {
      cell.channel().addListener(event -> {});
    }
    cell.runTo(Nanos.PER_SECOND / 4);
    cell.channel()
        .node(0)
        .offer(
            3,
            77,
            cell.channel().node(0).flows().get(0).queue().category(),
            cell.channel().node(0).flows().get(0).recipient().node());
    cell.runTo(Nanos.PER_SECOND);
    return cell.channel().nodes().stream()
        .flatMap(node -> node.flows().stream())
        .map(PacketFlow::totals)
        .toList();
  }
}
