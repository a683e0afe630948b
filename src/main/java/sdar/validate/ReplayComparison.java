package sdar.validate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import sdar.cell.Event;
import sdar.cell.Event.Kind;
import sdar.config.Model;
import sdar.report.Legible;
import sdar.scenario.Scenario;
import sdar.simulation.Simulation;

/**
 * A recorded ns-3 run, done again from its arrivals and its backoff draws.
 *
 * @param events how many were recorded
 * @param difference the first event that is not the same to the nanosecond, or empty
 */
record ReplayComparison(String name, Scenario scenario, int events, String difference) {
  private record Moment(long nanos, int node, Kind kind) {
    @Override
    public String toString() {
      return "%s at node %s, %s ns"
          .formatted(kind.name().toLowerCase(Locale.ROOT), node, Legible.count(nanos));
    }
  }

  private static final Set<Kind> RECORDED =
      Set.of(Kind.ATTEMPT, Kind.DELIVERED, Kind.FAILED, Kind.DISCARDED, Kind.BLOCKED);
  private static final Comparator<Moment> IN_ORDER =
      Comparator.comparing(Moment::nanos).thenComparing(Moment::node).thenComparing(Moment::kind);

  static ReplayComparison of(String name, ValidationInputs inputs) {
    String folder = "replay/" + name + "/";
    List<Moment> expected =
        inputs.rows(folder + "expected.csv").stream()
            .map(ReplayComparison::moment)
            .sorted(IN_ORDER)
            .toList();
    long end = expected.get(expected.size() - 1).nanos();
    Scenario scenario = Model.read(inputs.data(folder + "model.toml"));
    List<Moment> ours = new ArrayList<>();
    Simulation.run(
        scenario,
        (Event event) -> {
          if (event.timeNanos() <= end && RECORDED.contains(event.kind())) {
            ours.add(new Moment(event.timeNanos(), event.node(), event.kind()));
          }
        });
    ours.sort(IN_ORDER);
    return new ReplayComparison(name, scenario, expected.size(), difference(expected, ours));
  }

  boolean agrees() {
    return difference.isEmpty();
  }

  private static String difference(List<Moment> expected, List<Moment> ours) {
    int first = Arrays.mismatch(expected.toArray(), ours.toArray());
    return first < 0
        ? ""
        : "ns-3 has " + describe(expected, first) + "; we have " + describe(ours, first);
  }

  private static String describe(List<Moment> moments, int index) {
    return index < moments.size() ? moments.get(index).toString() : "no more";
  }

  private static Moment moment(Map<String, String> row) {
    return new Moment(
        new BigDecimal(row.get("time_s")).movePointRight(9).longValueExact(),
        Integer.parseInt(Objects.requireNonNull(row.get("node"))),
        Kind.valueOf(Objects.requireNonNull(row.get("event")).toUpperCase(Locale.ROOT)));
  }
}
