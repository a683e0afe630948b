package sdar.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import sdar.cell.Event.Kind;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;

/** Given ns-3's arrivals and draws, DCF must give ns-3's events, to the nanosecond. */
class ReplayTest {
  private static final Set<Kind> RECORDED =
      Set.of(Kind.ATTEMPT, Kind.DELIVERED, Kind.FAILED, Kind.DISCARDED, Kind.BLOCKED);

  @ParameterizedTest
  @ValueSource(strings = {"light", "knee", "crowded", "one-place", "rts", "unequal"})
  void givesTheRecordedEvents(String name) throws IOException {
    List<Map<String, String>> expected = Fixtures.rows("replay/" + name + "/expected.csv");
    long end = expected.stream().mapToLong(ReplayTest::nanos).max().orElseThrow();

    List<String> actual =
        Fixtures.events(scenario(name)).stream()
            .filter(event -> event.timeNanos() <= end && RECORDED.contains(event.kind()))
            .map(e -> line(e.timeNanos(), e.node(), e.kind().name().toLowerCase(Locale.ROOT)))
            .sorted()
            .toList();

    assertThat(actual)
        .hasSizeGreaterThan(1000)
        .isEqualTo(
            expected.stream()
                .map(row -> line(nanos(row), Integer.parseInt(row.get("node")), row.get("event")))
                .sorted()
                .toList());
  }

  private static Scenario scenario(String name) throws IOException {
    Map<String, Object> settings =
        Toml.parse(Path.of("validation/replay", name, "model.toml")).toMap();
    int nodes = ((Long) settings.get("nodes")).intValue();
    ScenarioBuilder builder = Scenario.builder();
    settings.forEach(
        (key, value) -> {
          String file = "replay/" + name + "/" + value;
          switch (key) {
            case "arrivals" -> builder.arrivals(table(file, nodes, ReplayTest::nanos), "");
            case "backoffs" ->
                builder.backoffs(table(file, nodes, row -> Long.parseLong(row.get("slots"))), "");
            default -> builder.set(key, value);
          }
        });
    return builder.build();
  }

  private static NodeTable table(
      String file, int nodes, ToLongFunction<Map<String, String>> value) {
    List<Map<String, String>> rows = Fixtures.rows(file);
    return NodeTable.of(
        file,
        IntStream.range(0, nodes)
            .mapToObj(Integer::toString)
            .map(
                node ->
                    rows.stream()
                        .filter(row -> row.get("node").equals(node))
                        .mapToLong(value)
                        .toArray())
            .toArray(long[][]::new));
  }

  private static long nanos(Map<String, String> row) {
    return new BigDecimal(row.get("time_s")).movePointRight(9).longValueExact();
  }

  private static String line(long nanos, int node, String event) {
    return String.format(Locale.ROOT, "%012d %d %s", nanos, node, event);
  }
}
