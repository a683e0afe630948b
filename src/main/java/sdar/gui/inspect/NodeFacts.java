package sdar.gui.inspect;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.debug.StopReport;
import sdar.gui.view.TimeText;
import sdar.measure.Totals;
import sdar.report.Legible;
import sdar.scenario.Nanos;
import sdar.scenario.NodeLoad;

/** What the inspector says of a node. */
final class NodeFacts {
  private static final int MOST_AGES = 10;
  private static final char NO_BREAK_SPACE = '\u00A0';
  private static final Map<String, String> PROPERTIES =
      Map.of(
          "counter", "The idle slots that it must still count before it sends.",
          "window", "The contention window, CW, from which it draws its counter.",
          "failures", "The failed attempts at the packet in service: its backoff stage.",
          "counts_from_s", "The instant from which it counts idle slots.",
          "contenders", "How many nodes contend in this slot.",
          "attempt_probability", "The chance that each contender attempts in a slot.");

  /** One row. */
  record Fact(String name, String value, String description) {}

  private NodeFacts() {}

  static List<Fact> contention(Node node) {
    NodeState state = node.state();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "state",
            state.activity().name().toLowerCase(Locale.ROOT),
            "Empty; counting idle slots; frozen by a busy medium or the pause after it; sending;"
                + " or collided, which it has yet to learn."));
    state
        .properties()
        .forEach(
            (name, value) ->
                facts.add(
                    new Fact(
                        wording(name),
                        StopReport.property(name, value),
                        PROPERTIES.getOrDefault(name, "A property of the controller's own."))));
    return facts;
  }

  static List<Fact> queue(Node node) {
    NodeLoad load = node.load();
    return List.of(
        new Fact(
            "packets",
            Legible.count(node.queueLength()) + (load.isUnbounded() ? "" : " of " + load.buffer()),
            "Its packets, with the one in service, and the places in its buffer."),
        new Fact("rate", rate(node), "Its long-run mean arrival rate."));
  }

  /** How long its oldest packets have waited. */
  static String ages(Node node) {
    long[] arrivals = node.arrivalNanos(MOST_AGES);
    if (arrivals.length == 0) {
      return node.isEmpty() ? "It has no packet." : "The backlog is too long to keep ages.";
    }
    long more = node.queueLength() - arrivals.length;
    return Arrays.stream(arrivals)
        .mapToObj(arrival -> TimeText.span(node.channel().nowNanos() - arrival))
        .map(age -> age.replace(' ', NO_BREAK_SPACE))
        .collect(
            joining(
                ", ",
                "Ages, oldest first: ",
                more > 0 ? ", and " + Legible.count(more) + " more." : "."));
  }

  static List<Fact> statistics(Node node) {
    Totals sums = node.totals();
    double nanos = (double) node.channel().nowNanos();
    double delivered = (double) sums.delivered();
    boolean queues = !node.load().isSaturated();
    return List.of(
        new Fact("arrived", Legible.count(sums.arrived()), "Packets offered, blocked or not."),
        new Fact("delivered", Legible.count(sums.delivered()), "Packets acknowledged."),
        new Fact("blocked", Legible.count(sums.blocked()), "Packets that found the buffer full."),
        new Fact(
            "discarded",
            Legible.count(sums.discarded()),
            "Packets given up after failed attempts."),
        new Fact(
            "collision probability",
            Legible.number((double) sums.failed() / (double) sums.attempts()),
            "Failed attempts over attempts."),
        new Fact(
            "throughput",
            withUnit(delivered / nanos * Nanos.PER_SECOND, "packets/s"),
            "Delivered packets a second."),
        new Fact(
            "mean delay",
            queues && node.hasTimedEveryPacket()
                ? withUnit(sums.delayNanos() / delivered / 1e6, "ms")
                : Legible.MISSING,
            "From arrival to delivery. A saturated node has none."),
        new Fact(
            "mean queue",
            queues ? withUnit(sums.queueNanos() / nanos, "packets") : Legible.MISSING,
            "The time average of its queue's length."));
  }

  private static String wording(String property) {
    return property.equals("counts_from_s") ? "counts from (s)" : property.replace('_', ' ');
  }

  private static String rate(Node node) {
    double rate = node.load().ratePps();
    if (rate == 0 && node.channel().scenario().arrivals().isPresent()) {
      return "from the arrivals table";
    }
    return node.load().isSaturated() ? "saturated" : withUnit(rate, "packets/s");
  }

  private static String withUnit(double value, String unit) {
    return Double.isFinite(value) ? Legible.number(value) + " " + unit : Legible.MISSING;
  }
}
