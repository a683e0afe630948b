package sdar.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sdar.cell.Event.Kind.ATTEMPT;
import static sdar.cell.Event.Kind.BLOCKED;
import static sdar.cell.Event.Kind.DELIVERED;
import static sdar.cell.Event.Kind.DISCARDED;
import static sdar.cell.Event.Kind.FAILED;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.cell.Event;
import sdar.cell.NodeState.Activity;
import sdar.scenario.BadInputException;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;

/**
 * One worked timeline for each rule, in microseconds. On 11b with 1000 bytes: slot 20, SIFS 10,
 * DIFS 50, EIFS 364, DATA 940, ACK and CTS 248, RTS 272, a success 1198, the timeout 222. Under
 * ns2: DATA 944, a success 1202, the timeout 262.
 */
class DcfTimelineTest {

  @Test
  void aPacketInheritsTheCounterDrawnAtTimeZero() {
    // 0 |DIFS| 50 |5 slots| 150 |success| 1348
    assertThat(new DictatedCell("").arrivals(0, 100).counters(0, 5).events(ATTEMPT, DELIVERED))
        .containsExactly("150 node 0 attempt", "1348 node 0 delivered");
  }

  @ParameterizedTest
  @CsvSource({
    "rules=standard, 1000", // at once
    "rules=ns3, 1050", // DIFS later
    "rules=ns2, 1110", // DIFS and 3 slots later
    "rules=ns2 idle_arrival=at-once, 1000",
    "rules=standard idle_arrival=after-difs, 1050",
    "rules=ns3 idle_arrival=backoff, 1110"
  })
  void anArrivalOnALongIdleMedium(String settings, String start) {
    assertThat(new DictatedCell(settings).arrivals(0, 1000).counters(0, 0, 3).attempts())
        .containsExactly(start + " node 0");
  }

  @ParameterizedTest
  @CsvSource({"rules=standard, 1298", "rules=ns3, 1310", "rules=ns2, 1370"})
  void anArrivalWithinTheDifsAfterASuccess(String settings, String start) {
    // Node 0 sends at 50, and its ACK ends at 1248 (ns2: 1252); the packet comes at 1260.
    DictatedCell cell =
        new DictatedCell(settings)
            .arrivals(0, 0)
            .counters(0, 0, 0)
            .arrivals(1, 1260)
            .counters(1, 0, 3);
    assertThat(cell.attempts()).containsExactly("50 node 0", start + " node 1");
  }

  @Test
  void anArrivalOnABusyMediumDraws() {
    // 1000 |success of 0| 2198 |DIFS| 2248 |4 slots| 2328
    DictatedCell cell = new DictatedCell("").arrivals(0, 1000).arrivals(1, 1500).counters(1, 0, 4);
    assertThat(cell.attempts()).containsExactly("1000 node 0", "2328 node 1");
  }

  @Test
  void aWaitingNodeKeepsOnlyWholeSlotsAndFreezes() {
    // Node 1 counts 10 from 50. Node 0 sends at 135, sensed at 139: 4 whole slots, 6 are left.
    // 135 |success| 1333 |DIFS| 1383 |6 slots| 1503
    DictatedCell cell =
        new DictatedCell("").arrivals(0, 135).counters(0, 0).arrivals(1, 10).counters(1, 10);
    assertThat(cell.attempts()).containsExactly("135 node 0", "1503 node 1");
  }

  @Test
  void aSlotThatEndsBeforeSensingCounts() {
    // As above, but sensed at 151: 5 slots. 147 |success| 1345 |DIFS| 1395 |5 slots| 1495
    DictatedCell cell =
        new DictatedCell("").arrivals(0, 147).counters(0, 0).arrivals(1, 10).counters(1, 10);
    assertThat(cell.attempts()).containsExactly("147 node 0", "1495 node 1");
  }

  @ParameterizedTest
  @CsvSource({
    "sensing_us=4, 1003.999, 2",
    "sensing_us=4, 1004, 0",
    "rules=ns2 idle_arrival=at-once, 1000.029, 2",
    "rules=ns2 idle_arrival=at-once, 1000.030, 0"
  })
  void onlyAStartBeforeTheSensingTimeCollides(String settings, double second, int failures) {
    DictatedCell cell =
        new DictatedCell(settings)
            .arrivals(0, 1000)
            .counters(0, 0, 1)
            .arrivals(1, second)
            .counters(1, 0, 9);
    assertThat(cell.events(FAILED)).hasSize(failures);
  }

  @Test
  void aNodeCountsDownAfterASuccessWithAnEmptyQueue() {
    // 1000 |success| 2198 |DIFS| 2248 |10 slots, a packet at 2300| 2448
    DictatedCell cell = new DictatedCell("").arrivals(0, 1000, 2300).counters(0, 0, 10);
    assertThat(cell.attempts()).containsExactly("1000 node 0", "2448 node 0");
  }

  @Test
  void aCounterAtZeroIsNotRunningDuringAWait() {
    // It draws 0 at 2198. Under ns3 the packet at 2200 then waits its own DIFS, not only to 2248.
    DictatedCell cell =
        new DictatedCell("idle_arrival=after-difs").arrivals(0, 950, 2200).counters(0, 0, 0);
    assertThat(cell.attempts()).containsExactly("1000 node 0", "2250 node 0");
  }

  @ParameterizedTest
  @CsvSource({
    // The frames end at 1030. Colliders: timeout 1252, DIFS 1302, then 30 and 40 slots.
    "rules=standard, 1252, 1414", // the third: EIFS to 1394, and its last slot
    "rules=ns3, 1252, 1100", // DIFS to 1080
    "rules=ns2, 1296, 1468", // the frames end at 1034; EIFS + DIFS to 1448
    "others_wait=eifs-difs, 1252, 1464",
    "timeout_us=100, 1130, 1414"
  })
  void afterACollision(String settings, String timeout, String thirdStart) {
    DictatedCell cell = collisionAt90(settings, 30, 40).arrivals(2, 0).counters(2, 3);
    assertThat(cell.events(FAILED)).containsExactly(timeout + " node 0", timeout + " node 1");
    assertThat(cell.attempts()).startsWith("90 node 0", "90 node 1", thirdStart + " node 2");
  }

  @ParameterizedTest
  @CsvSource({
    "rules=standard, 1322", // 1030 |timeout| 1252 |DIFS| 1302 |1 slot|
    "rules=ns3, 1322",
    "rules=ns2, 1468", // 1034 |EIFS + DIFS| 1448 |1 slot|
    "collider_wait=eifs-difs, 1464",
    "rules=ns2 collider_wait=timeout-difs, 1366" // 1034 |timeout| 1296 |DIFS| 1346 |1 slot|
  })
  void collidersCountAgain(String settings, String retry) {
    assertThat(collisionAt90(settings, 1, 9).attempts())
        .startsWith("90 node 0", "90 node 1", retry + " node 0");
  }

  @Test
  void aTimeoutWithinABusyPeriodWaitsForItsEnd() {
    // Node 2: 1100 |success, in which the timeouts end| 2298 |DIFS| 2348 |1 slot| 2368
    DictatedCell cell = collisionAt90("rules=ns3", 1, 9).arrivals(2, 0).counters(2, 3);
    assertThat(cell.attempts()).startsWith("90 node 0", "90 node 1", "1100 node 2", "2368 node 0");
  }

  @Test
  void eachColliderTimesOutAfterItsOwnFrame() {
    // Frames end at 1940 and 1943. The third, which drew 0 at 1500, waits EIFS after the last.
    DictatedCell cell =
        new DictatedCell("")
            .arrivals(0, 1000)
            .counters(0, 0, 20)
            .arrivals(1, 1003)
            .counters(1, 0, 30)
            .arrivals(2, 1500)
            .counters(2, 0, 0);
    assertThat(cell.events(ATTEMPT, FAILED))
        .startsWith(
            "1000 node 0 attempt",
            "1003 node 1 attempt",
            "2162 node 0 failed",
            "2165 node 1 failed",
            "2307 node 2 attempt");
  }

  @Test
  void underStandardAnArrivalAfterACollisionWaitsOutTheEifs() {
    DictatedCell cell = collisionAt90("", 30, 40).arrivals(2, 1100).counters(2, 0, 7);
    assertThat(cell.attempts()).startsWith("90 node 0", "90 node 1", "1394 node 2");
  }

  @Test
  void underStandardAnArrivalDrawsIfTheMediumTurnsBusyFirst() {
    // Node 0 retries at 1322, within node 2's EIFS. |success| 2520 |DIFS| 2570 |7 slots| 2710
    DictatedCell cell = collisionAt90("", 1, 40).arrivals(2, 1100).counters(2, 0, 7);
    assertThat(cell.attempts()).startsWith("90 node 0", "90 node 1", "1322 node 0", "2710 node 2");
  }

  @Test
  void underNs3AnArrivalKeepsCounterZeroIfTheMediumTurnsBusyFirst() {
    // 1050 |success of 0| 2248 |DIFS| 2298
    DictatedCell cell =
        new DictatedCell("rules=ns3").arrivals(0, 1000).arrivals(1, 1020).counters(1, 0, 7);
    assertThat(cell.attempts()).containsExactly("1050 node 0", "2298 node 1");
  }

  @Test
  void underNs2AnArrivalDoesNotCountBeforeTheOthersResume() {
    // It arrives at 1100 and draws 2; the others resume at 1448.
    DictatedCell cell = collisionAt90("rules=ns2", 30, 40).arrivals(2, 1100).counters(2, 0, 2);
    assertThat(cell.attempts()).startsWith("90 node 0", "90 node 1", "1488 node 2");
  }

  @Test
  void theSeventhFailureDiscards() {
    // With counters of 0, an attempt comes every 940 + 222 + 50 = 1212: the last at 7362.
    DictatedCell cell = alwaysColliding("");
    assertThat(cell.attempts()).hasSize(14);
    assertThat(cell.events(FAILED, DISCARDED))
        .endsWith(
            "8524 node 0 failed",
            "8524 node 0 discarded",
            "8524 node 1 failed",
            "8524 node 1 discarded");
  }

  @Test
  void theWindowDoublesUpToItsMaximumAndADiscardResetsIt() {
    Replication cell = Fixtures.started(alwaysColliding("").scenario());
    List<Object> windows = new ArrayList<>();
    for (int failures = 0; failures <= 7; failures++) {
      cell.runTo((80 + 1212L * failures) * 1000);
      windows.add(cell.channel().node(0).state().properties().get("window"));
    }
    assertThat(windows).containsExactly(31, 63, 127, 255, 511, 1023, 1023, 31);
  }

  @Test
  void anRtsExchange() {
    // 1000 |RTS 272|SIFS|CTS 248|SIFS|1198| 2738
    assertThat(new DictatedCell("access=rts").arrivals(0, 1000).events(DELIVERED))
        .containsExactly("2738 node 0");
  }

  @Test
  void aFailedRtsCountsTowardTheLimitExceptUnderNs3() {
    // An RTS every 272 + 222 + 50 = 544: the seventh at 3354 times out at 3848.
    assertThat(alwaysColliding("access=rts").events(DISCARDED))
        .containsExactly("3848 node 0", "3848 node 1");
    assertThat(alwaysColliding("access=rts rules=ns3").events(DISCARDED)).isEmpty();
    assertThat(alwaysColliding("access=rts count_failed_rts=no").events(DELIVERED)).hasSize(2);
    assertThat(alwaysColliding("attempts=inf").events(DELIVERED)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "attempts=1, 1902", // It draws 30 at 1252, counts from 1302, and the packet inherits that.
    "attempts=1 draw_after_discard=no, 1500",
    "attempts=1 rules=ns2, 2150" // No draw; the packet draws the 30, and counts from 1550.
  })
  void aDiscardThatEmptiesTheQueue(String settings, String next) {
    DictatedCell cell = collisionAt90(settings, 30, 40).arrivals(0, 0, 1500);
    assertThat(cell.attempts()).containsExactly("90 node 0", "90 node 1", next + " node 0");
  }

  @Test
  void theBufferIncludesThePacketInService() {
    // The first leaves at 2198, just in time for the fourth.
    DictatedCell cell = new DictatedCell("buffer=2").arrivals(0, 1000, 1100, 2197.999, 2198);
    assertThat(cell.events(BLOCKED)).containsExactly("2197.999 node 0");
  }

  @ParameterizedTest
  @CsvSource({
    "phy=11a payload=1508, 1292", // DATA 248, SIFS 16, ACK at 24 Mb/s 28
    "phy=11g payload=1508, 1298", // DATA 254, SIFS 10, ACK 34
    "payload=1508, 2568", // DATA 1310
    "round_airtime=no, 2197.636", // 1028 bytes take 747.636
    "mac_overhead=34, 2202",
    "control_rate=1, 2254" // ACK 304
  })
  void airtimes(String settings, String end) {
    assertThat(new DictatedCell(settings).arrivals(0, 1000).counters(0, 0).events(DELIVERED))
        .containsExactly(end + " node 0");
  }

  @ParameterizedTest
  @CsvSource({"rules=standard, 7", "rules=ns2, 6", "draw_includes_cw=no, 6"})
  void countersAreDrawnUpTo(String settings, long largest) {
    List<Event> events =
        Fixtures.events(
            Fixtures.scenario(
                "controller=dcf rate=saturated nodes=1 cw_min=7 seconds=1 " + settings));
    assertThat(
            events.stream()
                .filter(e -> e.kind() == Event.Kind.BACKOFF)
                .map(Event::value)
                .distinct())
        .hasSize((int) largest + 1)
        .allMatch(counter -> counter >= 0 && counter <= largest);
  }

  @Test
  void statesFollowTheTimeline() {
    Replication cell =
        Fixtures.started(collisionAt90("", 1, 9).arrivals(2, 0).counters(2, 3).scenario());
    assertThat(activitiesAt(cell, 70)).containsOnly(Activity.COUNTING);
    assertThat(cell.channel().node(2).state().properties()).containsEntry("counter", 2);
    assertThat(activitiesAt(cell, 500))
        .containsExactly(Activity.COLLIDED, Activity.COLLIDED, Activity.FROZEN);
    assertThat(activitiesAt(cell, 1310))
        .containsExactly(Activity.COUNTING, Activity.COUNTING, Activity.FROZEN);
    assertThat(activitiesAt(cell, 1400))
        .containsExactly(Activity.SENDING, Activity.FROZEN, Activity.FROZEN);
    assertThat(activitiesAt(cell, 50_000)).containsOnly(Activity.EMPTY);
  }

  @Test
  void aCounterCanBeSetButNotWhileSending() {
    Replication cell =
        Fixtures.started(new DictatedCell("").arrivals(0, 0).counters(0, 30).scenario());
    cell.runTo(110_000);
    cell.channel().setCounter(cell.channel().node(0), 2);

    assertThat(activitiesAt(cell, 150).get(0)).isEqualTo(Activity.COUNTING);
    assertThat(activitiesAt(cell, 151).get(0)).isEqualTo(Activity.SENDING);
    assertThatThrownBy(() -> cell.channel().setCounter(cell.channel().node(0), 2))
        .isInstanceOf(BadInputException.class);
  }

  /** Nodes 0 and 1 both count 2 slots from DIFS, and draw these counters after they collide. */
  private static DictatedCell collisionAt90(String settings, long first, long second) {
    return new DictatedCell(settings)
        .arrivals(0, 0)
        .counters(0, 2, first)
        .arrivals(1, 0)
        .counters(1, 2, second);
  }

  private static DictatedCell alwaysColliding(String settings) {
    return collisionAt90(settings, 0, 0)
        .counters(0, 2, 0, 0, 0, 0, 0, 0, 1)
        .counters(1, 2, 0, 0, 0, 0, 0, 0, 9);
  }

  private static List<Activity> activitiesAt(Replication cell, long microseconds) {
    cell.runTo(microseconds * 1000);
    return cell.channel().nodes().stream().map(node -> node.state().activity()).toList();
  }
}
