package sdar.mac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.cell.Event;
import sdar.cell.Event.Kind;
import sdar.scenario.NodeTable;
import sdar.simulation.Fixtures;

/** Which failures count toward the limit of attempts, and what a block ack request changes. */
class RetryLimitsTest {
  @Test
  void aCtsClearsTheCountOfFailedRtsFrames() {
    // Node 0 collides with node 1, loses its data after a CTS, and then collides with node 2.
    DictatedCell cell =
        new DictatedCell("access=rts attempts=2")
            .arrivals(0, 1000)
            .arrivals(1, 1000)
            .counters(0, 0, 0, 100, 0)
            .counters(1, 0, 500)
            .counters(2, 0, 50);
    cell.arrivals(2, (double) ofNode0(cell, Kind.ATTEMPT).get(2).timeNanos() / 1000);

    assertThat(ofNode0(cell, Kind.FAILED)).hasSize(3);
    assertThat(ofNode0(cell, Kind.DELIVERED)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"rts, true, 2", "rts, false, 0", "basic, false, 2"})
  void underEdcaAFailedRtsCountsUnlessItIsSetNotTo(String access, boolean counts, int discards) {
    String alwaysColliding = "edca=true cw_min=0 cw_max=0 attempts=2 access=" + access;
    DictatedCell cell =
        new DictatedCell(alwaysColliding + " count_failed_rts=" + counts)
            .arrivals(0, 1000)
            .arrivals(1, 1000);

    assertThat(cell.events(Kind.DISCARDED)).hasSize(discards);
  }

  /** Its queue at the access point is often empty but for a request to the newer station. */
  @Test
  void aRequestThatLosesAnInternalCollisionCostsNoPacketOfAnOlderStationATry() {
    String flow = " group.%s.direction=down group.%1$s.payload=100 group.%1$s.rate=%d";
    List<Event> events =
        Fixtures.events(
            Fixtures.scenario(
                "phy=11n attempts=1 lifetime_s=0.001 warmup=0 seconds=2 voice.aifsn=3 voice.txop_us=0 best_effort.cw_min=3"
                    + " group.new.frame_error=0.5 group.old.phy=11a group.new.flow.call.category=voice"
                    + flow.formatted("new.flow.data", 1000)
                    + flow.formatted("new.flow.call", 3000)
                    + flow.formatted("old.flow.data", 1000)));

    assertThat(events)
        .filteredOn(event -> event.kind() == Kind.INTERNAL_COLLISION && event.packets() == 0)
        .extracting(Event::destination)
        .isNotEmpty()
        .containsOnly(0);
  }

  @Test
  void noPacketLeavesTwiceIfTheDataThatARequestWaitedForExpiresWithinSifs() {
    List<Event> events =
        Fixtures.events(
            Fixtures.scenario(
                "phy=11n rules=ns3 nodes=3 direction=both rate=3000 payload=100 lifetime_s=0.0001"
                    + " frame_error=0.5 cw_min=1 cw_max=3 warmup=0 seconds=2"));

    assertThat(events)
        .filteredOn(event -> event.kind() == Kind.DELIVERED || event.kind() == Kind.EXPIRED)
        .extracting(event -> List.of(event.node(), event.packet()))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  /** The events of node 0, whose first data frame is lost. */
  private static List<Event> ofNode0(DictatedCell cell, Kind kind) {
    NodeTable errors = NodeTable.of("errors", new long[] {1}, new long[0], new long[0]);
    return Fixtures.events(cell.scenario().toBuilder().errors(errors, "").build()).stream()
        .filter(event -> event.node() == 0 && event.kind() == kind)
        .toList();
  }
}
