package sdar.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.cell.BackoffState;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState.Activity;
import sdar.queue.TransmitQueue;
import sdar.scenario.AccessCategory;
import sdar.scenario.NodeTable;
import sdar.simulation.Fixtures;
import sdar.simulation.Replication;

/** What the MAC says of its queues under EDCA, in worked timelines on 802.11a. Times are in µs. */
class QueueStateTest {
  /** Two nodes with a packet each at 10. Best effort counts from 43, and an exchange takes 84. */
  private static Replication cell(String settings, long[] counters0, long[] counters1) {
    return Fixtures.started(
        Fixtures.builder(
                "controller=dcf phy=11a edca=true payload=100 nodes=2 seconds=1 " + settings)
            .arrivals(NodeTable.of("arrivals", new long[] {10_000}, new long[] {10_000}), "")
            .backoffs(NodeTable.of("counters", counters0, counters1), "")
            .build());
  }

  private static TransmitQueue bestEffort(Replication cell, int node) {
    return cell.channel().node(node).queue(AccessCategory.BEST_EFFORT);
  }

  @Test
  void aQueueWaitsCountsFreezesAndSends() {
    Replication cell = cell("", new long[] {1, 0}, new long[] {5, 0});
    List<Event> events = new ArrayList<>();
    cell.channel().addListener(events::add);

    cell.runTo(42_999);
    assertThat(cell.channel().node(1).state().activity()).isEqualTo(Activity.FROZEN);
    cell.runTo(43_000);
    assertThat(cell.channel().node(1).state().activity()).isEqualTo(Activity.COUNTING);
    assertThat(cell.channel().backoffOf(bestEffort(cell, 1)))
        .contains(new BackoffState(4, 15, 0, 43_000, 88_000, false));
    assertThat(cell.channel().controller().nextActor()).isZero();

    cell.runTo(53_000);
    assertThat(cell.channel().nextBoundaryNanos()).as("the sensing instant").isEqualTo(56_000);
    cell.runTo(100_000);
    assertThat(cell.channel().node(0).state().activity()).isEqualTo(Activity.SENDING);
    assertThat(cell.channel().node(0).state().properties())
        .containsEntry("category", "best-effort");
    assertThat(cell.channel().backoffOf(bestEffort(cell, 1)))
        .contains(new BackoffState(3, 15, 0, 179_000, 206_000, false));
    // The first to count again after the ACK at 136 are voice and video, with an AIFS of 34.
    assertThat(events)
        .filteredOn(event -> event.kind() == Event.Kind.SUCCESS)
        .extracting(Event::value)
        .containsExactly(170_000L);

    cell.runTo(140_000);
    assertThat(cell.channel().node(0).state().activity()).isEqualTo(Activity.EMPTY);
    assertThat(cell.channel().controller().nextActor()).isEqualTo(1);
  }

  @Test
  void collidersKnowNothingUntilTheirTimeoutAndThenHaveAWiderWindow() {
    Replication cell = cell("", new long[] {1, 2}, new long[] {1, 7});

    cell.runTo(136_999);
    assertThat(cell.channel().node(0).state().activity()).isEqualTo(Activity.COLLIDED);
    assertThatThrownBy(() -> cell.channel().setCounter(cell.channel().node(0), 1))
        .hasMessageContaining("has no counter");
    cell.runTo(137_000);
    assertThat(cell.channel().backoffOf(bestEffort(cell, 0)))
        .contains(new BackoffState(2, 31, 1, 180_000, 198_000, false));
  }

  @Test
  void aNewCounterRunsFromTheNextBoundaryEvenInACategoryThatWasNeverUsed() {
    Replication cell = cell("", new long[] {600, 0}, new long[] {5000, 0});
    cell.runTo(100_000);
    TransmitQueue background = cell.channel().node(1).queue(AccessCategory.BACKGROUND);

    cell.channel().setCounter(cell.channel().node(0), 2);
    cell.channel().setCounter(background, 20);

    // Best effort's boundaries are 43 + 9k, and background's 79 + 9k. So both count from 106.
    assertThat(cell.channel().backoffOf(bestEffort(cell, 0)).orElseThrow().startsAtNanos())
        .isEqualTo(124_000);
    cell.runTo(200_000);
    assertThat(cell.channel().backoffOf(background))
        .contains(new BackoffState(17, 15, 0, 287_000, 440_000, false));
    assertThatThrownBy(() -> cell.channel().setCounter(background, 5001))
        .hasMessageContaining("0 to 5000");
  }

  @Test
  void anEmptyQueueShowsTheCounterThatItDrewAfterItsSuccess() {
    Replication cell = cell("", new long[] {1, 12}, new long[] {500, 0});

    // Its ACK ends at 136, so it counts at 179, 188 and 197.
    cell.runTo(200_000);
    assertThat(cell.channel().backoffOf(bestEffort(cell, 0)))
        .contains(new BackoffState(9, 15, 0, 179_000, 287_000, false));
    cell.runTo(400_000);
    assertThat(cell.channel().backoffOf(bestEffort(cell, 0)).orElseThrow().counter()).isZero();
  }

  @Test
  void aNodeShowsTheQueueThatSendsThoughAHigherOneHasAPacket() {
    Replication cell = cell("", new long[] {1, 0}, new long[] {5, 0});
    Node node = cell.channel().node(0);
    cell.runTo(100_000);
    node.offer(1, 100, AccessCategory.VOICE, -1);

    assertThat(node.state().activity()).isEqualTo(Activity.SENDING);
    cell.runTo(136_000);
    assertThat(node.state().properties()).containsEntry("category", "voice");
    assertThat(node.isEmpty()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFrameThatBreaksIntoATxopEndsIt(boolean heard) {
    Replication cell =
        Fixtures.started(
            Fixtures.builder(
                    "controller=dcf phy=11a payload=100 nodes=2 seconds=1 best_effort.txop_us=190 timeout_us=200")
                .arrivals(
                    NodeTable.of("arrivals", new long[] {10_000, 10_000}, new long[] {10_000}), "")
                .backoffs(NodeTable.of("counters", new long[] {1, 7}, new long[] {15}), "")
                .errors(NodeTable.of("errors", new long[] {2}, new long[] {}), "")
                .build());
    if (heard) {
      cell.channel().addListener(event -> {});
    }

    // Node 0's TXOP runs from 52 to 242. Its second frame ends at 192 and is lost, so it would go
    // on at 392 + 25. But node 1 counts its last 13 slots from 285, starts at 402, and reserves
    // until 592.
    cell.runTo(410_000);

    assertThat(cell.channel().node(1).state().activity()).isEqualTo(Activity.SENDING);
    assertThat(cell.channel().backoffOf(bestEffort(cell, 0)))
        .contains(new BackoffState(7, 31, 1, 635_000, 698_000, false));
  }

  @ParameterizedTest
  @CsvSource({"0, 43", "20000, 180043"})
  void aCounterCanBeSetToAnythingUpToTheLargestWindow(int slots, long startMicros) {
    Replication cell = cell("cw_max=20000", new long[] {3}, new long[] {5});
    cell.runTo(20_000);
    cell.channel().setCounter(cell.channel().node(0), slots);

    assertThat(cell.channel().backoffOf(bestEffort(cell, 0)).orElseThrow().startsAtNanos())
        .isEqualTo(startMicros * 1000);
  }

  @Test
  void aCategoryThatIsFirstUsedLongAfterTheStartWaitsItsOwnAifs() {
    Replication cell = cell("background.cw_min=0", new long[] {1}, new long[] {5});
    List<Event> events = new ArrayList<>();
    cell.at(100_000_000, () -> cell.channel().node(0).offer(1));
    cell.at(101_000_000, () -> cell.channel().node(0).offer(1));
    cell.runTo(101_050_000);
    cell.channel().addListener(events::add);
    cell.channel().node(1).offer(1, 100, AccessCategory.BACKGROUND, -1);
    cell.runTo(102_000_000);

    assertThat(firstNanos(events, Event.Kind.ATTEMPT) - firstNanos(events, Event.Kind.DELIVERED))
        .isEqualTo(79_000);
  }

  @Test
  void countersAreRandomOnceTheDictatedOnesRunOut() {
    Replication cell = cell("buffer=inf", new long[] {1}, new long[] {5});
    List<Event> events = new ArrayList<>();
    cell.channel().addListener(events::add);
    cell.channel().node(0).offer(300);
    cell.runTo(cell.endNanos());

    assertThat(events)
        .filteredOn(event -> event.kind() == Event.Kind.BACKOFF)
        .extracting(Event::value)
        .containsAll(LongStream.rangeClosed(0, 15).boxed().toList());
  }

  private static long firstNanos(List<Event> events, Event.Kind kind) {
    return events.stream()
        .filter(event -> event.kind() == kind)
        .findFirst()
        .orElseThrow()
        .timeNanos();
  }
}
