package sdar.contention;

import static org.assertj.core.api.Assertions.assertThat;
import static sdar.cell.Event.Kind.ATTEMPT;
import static sdar.cell.Event.Kind.BLOCKED;
import static sdar.cell.Event.Kind.DELIVERED;
import static sdar.cell.Event.Kind.DISCARDED;
import static sdar.cell.Event.Kind.FAILED;

import org.junit.jupiter.api.Test;
import sdar.mac.DictatedCell;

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
}
