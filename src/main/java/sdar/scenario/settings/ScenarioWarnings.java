package sdar.scenario.settings;

import static sdar.scenario.Settings.RULES;
import static sdar.scenario.Settings.SENSING_US;
import static sdar.scenario.Settings.TIMEOUT_US;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sdar.scenario.AccessCategory;
import sdar.scenario.Nanos;
import sdar.scenario.NodeTable;
import sdar.scenario.RuleSet;
import sdar.scenario.Scenario;
import sdar.scenario.Timing;
import sdar.scenario.profile.Flow;
import sdar.scenario.text.Numbers;

/** What a scenario allows, though no real cell would do it. */
public final class ScenarioWarnings {
  private ScenarioWarnings() {}

  public static List<String> of(Scenario scenario, ScenarioUse job) {
    return Stream.of(
            earlyTimeout(scenario, job), lateSensing(scenario, job), missingFragmentation(scenario))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> earlyTimeout(Scenario scenario, ScenarioUse job) {
    long sifs = scenario.mac().sifsNanos();
    return scenario
        .placeOf(TIMEOUT_US)
        .filter(
            place ->
                scenario.dcfRules().timeoutNanos() <= sifs
                    && job.whyIgnored(TIMEOUT_US, scenario).isEmpty())
        .map(
            place ->
                "%stimeout_us %s ends before a response can start, which is SIFS (%s us) after the frame. A real sender would fail every time; here only colliders and lost frames time out."
                    .formatted(
                        place.isEmpty() ? "" : place + ": ",
                        scenario.text(TIMEOUT_US),
                        micros(sifs)));
  }

  private static Optional<String> lateSensing(Scenario scenario, ScenarioUse job) {
    long slot = scenario.mac().slotNanos();
    return scenario
        .placeOf(SENSING_US)
        .filter(
            place ->
                scenario.dcfRules().sensingNanos() > slot
                    && job.whyIgnored(SENSING_US, scenario).isEmpty())
        .map(
            place ->
                "%ssensing_us %s is longer than a slot (%s us), so nodes collide even if their counters differ."
                    .formatted(
                        place.isEmpty() ? "" : place + ": ",
                        scenario.text(SENSING_US),
                        micros(slot)));
  }

  /** Without block ack, the standard fragments what overruns a TXOP (IEEE 802.11, 10.23.2.9). */
  private static Optional<String> missingFragmentation(Scenario scenario) {
    if (!scenario.mac().edca()
        || scenario.mac().hasBlockAck()
        || scenario.get(RULES) != RuleSet.STANDARD) {
      return Optional.empty();
    }
    for (int node = 0; node < scenario.nodes(); node++) {
      List<Flow> flows = scenario.profiles().get(node).flows();
      NodeTable rows = scenario.arrivals().orElse(null);
      int kinds = rows == null ? flows.size() : rows.count(node);
      for (int index = 0; index < kinds; index++) {
        Flow flow = flows.get(rows == null ? index : 0);
        int largest = Collections.max(flow.payloadBytes());
        Optional<String> overrun;
        if (rows != null) {
          int bytes = rows.bytes(node, index) > 0 ? rows.bytes(node, index) : largest;
          overrun =
              overrun(
                  scenario, node, rows.destination(node, index), rows.category(node, index), bytes);
        } else {
          overrun =
              flow.ratePps() == 0
                  ? Optional.empty()
                  : overrun(scenario, node, flow.destination(), flow.category(), largest);
        }
        if (overrun.isPresent()) {
          return overrun;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> overrun(
      Scenario scenario, int sender, int receiver, AccessCategory category, int bytes) {
    long limit = scenario.profiles().get(sender).queue(category).txopNanos();
    long exchange =
        Timing.of(scenario.mac(), scenario.link(sender, receiver), bytes).exchangeNanos();
    if (limit == 0 || exchange <= limit) {
      return Optional.empty();
    }
    return Optional.of(
        "A %s packet of %s bytes takes node %s %s us, and its TXOP limit is %s us. The standard would fragment it; fragmentation is not simulated, so it is sent whole."
            .formatted(
                category.label(),
                bytes,
                scenario.nodeName(sender),
                micros(exchange),
                micros(limit)));
  }

  private static String micros(long nanos) {
    return Numbers.format((double) nanos / Nanos.PER_MICROSECOND);
  }
}
