package sdar.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static sdar.measure.WorkedTotals.totals;

import org.junit.jupiter.api.Test;
import sdar.cell.Event.Kind;
import sdar.mac.DictatedCell;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;

/**
 * What a node counts, in a worked timeline. Packets come at 1000, 1100 and 1200 µs to a buffer of
 * two. The first is sent at once, until 2198, and the second after DIFS and two slots, from 2288
 * until 3486.
 */
class NodeTotalsTest {
  private static final Scenario THREE_PACKETS =
      new DictatedCell("buffer=2").arrivals(0, 1000, 1100, 1200).counters(0, 0, 2).scenario();

  @Test
  void theSumsInMidExchangeReachUpToNow() {
    Replication cell = Fixtures.started(THREE_PACKETS);
    cell.runTo(3_000_000);
    Node node = cell.channel().node(0);

    assertThat(node.totals())
        .isEqualTo(
            totals(
                "arrived=3 blocked=1 delivered=1 deliveredBytes=1000 attempts=1 sentPackets=1"
                    + " delayNanos=1198e3 serviceNanos=1198e3 queueNanos=3098e3 airtimeNanos=1910e3"));
    assertThat(cell.channel().busyNanos()).isEqualTo(1_910_000);
    assertThat(node.busyNanos()).isEqualTo(2_000_000);
    assertThat(node.arrivalNanos(5)).containsExactly(1_100_000);
  }

  @Test
  void aPacketsServiceStartsWhenTheOneBeforeItLeaves() {
    Replication cell = Fixtures.started(THREE_PACKETS);
    cell.runTo(5_000_000);
    Node node = cell.channel().node(0);

    assertThat(node.totals())
        .isEqualTo(
            totals(
                "arrived=3 blocked=1 delivered=2 deliveredBytes=2000 attempts=2 sentPackets=2"
                    + " delayNanos=3584e3 serviceNanos=2486e3 queueNanos=3584e3 airtimeNanos=2396e3"));
    assertThat(node.busyNanos()).isZero();
    assertThat(node.hasTimedEveryPacket()).isTrue();
  }

  @Test
  void eventsNumberTheAdmittedPacketsAndTellTheQueuesLength() {
    assertThat(Fixtures.events(THREE_PACKETS))
        .filteredOn(event -> event.kind() != Kind.BACKOFF && event.kind() != Kind.SUCCESS)
        .map(
            e ->
                "%s of %d leaves %d, value %d"
                    .formatted(e.kind(), e.packet(), e.queueLength(), e.value()))
        .containsExactly(
            "ARRIVAL of 0 leaves 1, value 0",
            "ATTEMPT of 0 leaves 1, value 1",
            "ARRIVAL of 1 leaves 2, value 0",
            "ARRIVAL of -1 leaves 2, value 0",
            "BLOCKED of -1 leaves 2, value 0",
            "DELIVERED of 0 leaves 1, value 1198000",
            "ATTEMPT of 1 leaves 1, value 1",
            "DELIVERED of 1 leaves 0, value 2386000");
  }
}
