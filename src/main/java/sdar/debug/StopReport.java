package sdar.debug;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.debug.trace.TraceWriter;
import sdar.measure.Totals;
import sdar.report.Legible;
import sdar.report.ResultRows;
import sdar.report.Row;
import sdar.report.TextTable;
import sdar.scenario.Nanos;

/** A stopped session: every node's state, and the last events. */
public final class StopReport {
  private static final int LONGEST_NAME = 24;
  private static final int LAST_EVENTS = 20;
  private static final int WIDTH = 100;

  private final Session session;
  private final List<Node> nodes;

  /** The controller's own properties, which a plug-in need not give for every node. */
  private final Set<String> properties = new LinkedHashSet<>();

  public StopReport(Session session) {
    this.session = session;
    this.nodes = session.cell().channel().nodes();
    nodes.forEach(node -> properties.addAll(node.state().properties().keySet()));
  }

  /** Where and why it stopped, on one line. */
  public String headline() {
    return "Stopped at %s s, at the end of a channel slot. %s"
        .formatted(Durations.seconds(session.nowNanos()), session.narration());
  }

  public String text() {
    return String.join("\n", Legible.wrapped(headline(), WIDTH))
        + "\n\n"
        + nodeTable()
        + "\nThe last events:\n"
        + eventTable();
  }

  /** A row for each node. */
  public List<Row> rows() {
    return nodes.stream().map(this::row).toList();
  }

  private Row row(Node node) {
    Totals totals = node.totals();
    Row row = new Row();
    row.put("time_s", Nanos.toSeconds(session.nowNanos()));
    row.putAll(ResultRows.node(session.scenario(), node.id()));
    row.put("state", activity(node));
    row.put("queued", node.queueLength());
    row.put("arrived", totals.arrived());
    row.put("delivered", totals.delivered());
    row.put("blocked", totals.blocked());
    row.put("discarded", totals.discarded());
    Map<String, Object> own = node.state().properties();
    for (String name : properties) {
      Object value = own.getOrDefault(name, "");
      String column = row.columns().contains(name) ? "controller_" + name : name;
      if (value instanceof Integer || value instanceof Long) {
        row.put(column, ((Number) value).longValue());
      } else if (value instanceof Number number) {
        row.put(column, number.doubleValue());
      } else {
        row.put(column, String.valueOf(value));
      }
    }
    return row;
  }

  private String nodeTable() {
    List<String> heading = new ArrayList<>(List.of("node", "state", "queue", "oldest"));
    heading.addAll(properties);
    heading.addAll(List.of("delivered", "blocked", "discarded"));
    TextTable table = new TextTable("rlr").add(heading);
    for (Node node : nodes) {
      Totals totals = node.totals();
      List<String> cells =
          new ArrayList<>(List.of(label(node), activity(node), queue(node), oldest(node)));
      Map<String, Object> own = node.state().properties();
      properties.forEach(
          name -> cells.add(property(name, own.getOrDefault(name, Legible.MISSING))));
      List.of(totals.delivered(), totals.blocked(), totals.discarded())
          .forEach(count -> cells.add(Legible.count(count)));
      table.add(cells);
    }
    return table.toString();
  }

  /** A controller's property for people. An instant keeps all its decimals. */
  public static String property(String name, Object value) {
    if (value instanceof Double number) {
      return name.endsWith("_s") && Double.isFinite(number)
          ? Durations.seconds(Nanos.ofSeconds(number))
          : Legible.number(number);
    }
    return String.valueOf(value);
  }

  private String label(Node node) {
    String number = Integer.toString(node.id());
    String name = session.scenario().nodeName(node.id());
    return name.equals(number)
        ? number
        : number + " (" + Legible.shortened(name, LONGEST_NAME) + ")";
  }

  private static String activity(Node node) {
    return node.state().activity().name().toLowerCase(Locale.ROOT);
  }

  private static String queue(Node node) {
    if (node.load().isSaturated()) {
      return "saturated";
    }
    return node.queueLength() + "/" + (node.load().isUnbounded() ? "inf" : node.load().buffer());
  }

  private String oldest(Node node) {
    long[] arrivals = node.arrivalNanos(1);
    return arrivals.length == 0
        ? Legible.MISSING
        : Durations.rounded(session.nowNanos() - arrivals[0]);
  }

  private String eventTable() {
    TextTable table = new TextTable("rrlrl").add("time_s", "node", "event", "queue");
    for (Event event : session.history().latest(LAST_EVENTS)) {
      boolean ofChannel = event.node() == Event.CHANNEL;
      table.add(
          Durations.seconds(event.timeNanos()),
          ofChannel ? "all" : "" + event.node(),
          TraceWriter.word(event.kind()),
          ofChannel ? "" : "" + event.queueLength(),
          detail(event));
    }
    return table.toString();
  }

  private static String detail(Event event) {
    return switch (event.kind()) {
      case ARRIVAL, BLOCKED -> "";
      case BACKOFF -> "counter " + event.value();
      case ATTEMPT, FAILED -> "attempt " + event.value();
      case SUCCESS, COLLISION -> "the others resume at " + Durations.seconds(event.value());
      case DELIVERED, DISCARDED ->
          event.value() < 0 ? "" : "after " + Durations.rounded(event.value());
      case INTERNAL_COLLISION, EXPIRED, REQUEST_ANSWERED -> "";
    };
  }
}
