package sdar.contention;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static sdar.cell.Event.Kind.ATTEMPT;
import static sdar.cell.Event.Kind.BLOCKED;
import static sdar.cell.Event.Kind.COLLISION;
import static sdar.cell.Event.Kind.DELIVERED;
import static sdar.cell.Event.Kind.DISCARDED;
import static sdar.cell.Event.Kind.FAILED;
import static sdar.cell.Event.Kind.SUCCESS;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.cell.Channel;
import sdar.cell.Event;
import sdar.cell.Event.Kind;
import sdar.mac.DictatedCell;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;

/** A window of 0 makes every attempt certain. Slots last 20, 1248 + 20 or 1304 + 20 µs. */
class SdarTimelineTest {
  private static final String CERTAIN = "controller=sdar cw_min=0 cw_max=0 ";

  @Test
  void aPacketContendsFromTheNextBoundaryAndLeavesWhenItsSlotEnds() {
    // The second comes on a boundary, 1308 + 35 slots, and so within the slot that starts there.
    assertThat(new DictatedCell(CERTAIN).arrivals(0, 25, 2008).events(ATTEMPT, DELIVERED))
        .containsExactly(
            "40 node 0 attempt",
            "1308 node 0 delivered",
            "2028 node 0 attempt",
            "3296 node 0 delivered");
  }

  @Test
  void aDeliveredPacketKeepsItsPlaceToTheEndOfItsSlot() {
    assertThat(
            new DictatedCell(CERTAIN + "buffer=1").arrivals(0, 25, 1307.999, 1308).events(BLOCKED))
        .containsExactly("1307.999 node 0");
  }

  @Test
  void anArrivalWithinATransmissionDoesNotDisturbIt() {
    assertThat(new DictatedCell(CERTAIN).arrivals(0, 25).arrivals(1, 40).attempts())
        .containsExactly("40 node 0", "1308 node 1");
  }

  @Test
  void collidersKeepTheirPackets() {
    DictatedCell cell = new DictatedCell(CERTAIN).arrivals(0, 25).arrivals(1, 39);
    assertThat(cell.events(FAILED)).startsWith("1364 node 0", "1364 node 1", "2688 node 0");
    assertThat(cell.events(DISCARDED, DELIVERED)).isEmpty();
  }

  @Test
  void statesAndBoundariesFollowTheSlots() {
    Replication cell =
        Fixtures.started(new DictatedCell(CERTAIN).arrivals(0, 25, 50).arrivals(1, 60).scenario());

    assertThat(stateAt(cell, 30)).isEqualTo("COUNTING EMPTY EMPTY, 1 of them until 40");
    assertThat(stateAt(cell, 100)).isEqualTo("SENDING FROZEN EMPTY, 1 of them until 1308");
    assertThat(stateAt(cell, 1400)).isEqualTo("COLLIDED COLLIDED EMPTY, 2 of them until 2632");
  }

  /** A slot that is given outright keeps its wait: DIFS after a success, EIFS after a collision. */
  @ParameterizedTest
  @CsvSource({
    "'', 1308, 1198, 1364, 940",
    "success_us=2000 collision_us=1500, 2060, 1950, 1560, 1136",
    "success_us=500 collision_us=400, 560, 450, 460, 36"
  })
  void aSlotIsAnnouncedWithItsEndAndItsFramesAreAirtime(
      String settings, long successEnd, long exchange, long collisionEnd, long frames) {
    DictatedCell cell = new DictatedCell(CERTAIN + settings).arrivals(0, 25);

    assertFirstSlot(cell, SUCCESS, successEnd, exchange);
    assertFirstSlot(cell.arrivals(1, 25), COLLISION, collisionEnd, frames);
  }

  private static void assertFirstSlot(DictatedCell dictated, Kind kind, long end, long airtime) {
    Replication cell = Fixtures.started(dictated.scenario());
    List<Event> events = new ArrayList<>();
    cell.channel().addListener(events::add);
    cell.runTo(end * 1000);

    assertThat(events.stream().filter(event -> event.kind() == kind).map(Event::value))
        .containsExactly(end * 1000);
    assertThat(cell.channel().busyNanos()).isEqualTo(airtime * 1000);
    assertThat(cell.channel().node(0).totals().airtimeNanos()).isEqualTo(airtime * 1e3);
  }

  /** What each node does, how many contend, and when the slot ends. */
  private static String stateAt(Replication cell, long micros) {
    cell.runTo(micros * 1000);
    Channel channel = cell.channel();
    return "%s, %s of them until %d"
        .formatted(
            channel.nodes().stream()
                .map(node -> node.state().activity().name())
                .collect(joining(" ")),
            channel.node(0).state().properties().get("contenders"),
            channel.nextBoundaryNanos() / 1000);
  }
}
