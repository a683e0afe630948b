package sdar.mac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import sdar.cell.Event;
import sdar.cell.Event.Kind;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;
import sdar.simulation.Fixtures;

/**
 * The shared count, the calendar and the lazy counters must change nothing, under any mix of rules.
 */
class DcfOracleTest {
  private static final int END_US = 30_000;
  private static final Set<Kind> COMPARED =
      Set.of(Kind.ATTEMPT, Kind.DELIVERED, Kind.FAILED, Kind.DISCARDED, Kind.BLOCKED);

  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void matchesAPlainSlotBySlotModel(@ForAll long seed) {
    Scenario scenario = cell(new Random(seed * 0x9e3779b97f4a7c15L));

    List<Event> all = Fixtures.events(scenario);
    List<String> events =
        all.stream()
            .filter(event -> COMPARED.contains(event.kind()) && event.timeNanos() < END_US * 1000L)
            .map(event -> event.timeNanos() + " " + event.node() + " " + event.kind())
            .sorted()
            .toList();

    assertThat(events)
        .as(scenario.toString())
        .isNotEmpty()
        .isEqualTo(
            SlotBySlotDcf.events(scenario, new RecordedDraws(all), END_US * 1000L).stream()
                .sorted()
                .toList());
  }

  /**
   * Short frames, small counters and arrivals on whole microseconds make ties and collisions
   * common.
   */
  private static Scenario cell(Random random) {
    ScenarioBuilder builder =
        Fixtures.builder("controller=dcf seconds=0.03").set("seed", random.nextLong());
    Fixtures.chooseAtRandom(
        builder,
        random,
        "phy 11a 11g 11b",
        "access basic rts",
        "payload 1 20 77",
        "cw_min 0 1 3 6",
        "cw_max 7 20",
        "buffer 1 3",
        "attempts 1 2 7",
        "idle_arrival at-once after-difs backoff",
        "collider_wait timeout-difs eifs-difs",
        "others_wait eifs difs eifs-difs",
        "timeout_us 1 45 300",
        "sensing_us 1 4 9",
        "count_failed_rts yes no",
        "draw_after_discard yes no");
    int nodes = 2 + random.nextInt(6);
    int packets = 5 + random.nextInt(60);
    return builder
        .arrivals(
            table(
                nodes,
                () -> random.longs(packets, 0, END_US).map(us -> us * 1000).sorted().toArray()),
            "")
        .build();
  }

  private static NodeTable table(int nodes, Supplier<long[]> row) {
    return NodeTable.of("random", Stream.generate(row).limit(nodes).toArray(long[][]::new));
  }
}
