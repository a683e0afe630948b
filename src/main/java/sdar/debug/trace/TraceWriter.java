package sdar.debug.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sdar.cell.CellListener;
import sdar.cell.Event;
import sdar.debug.NodeFinder;
import sdar.debug.history.LatestSenders;
import sdar.report.Csv;
import sdar.report.ResultRows;
import sdar.scenario.BadInputException;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;

/** Writes a cell's events as CSV, as they happen. A failure to write ends the run. */
public final class TraceWriter implements CellListener {
  private static final String HEADER =
      "time_s,node,event,queue,attempt,counter,delay_s,node_name\n";

  /**
   * Which events are written.
   *
   * @param nodes of which nodes
   * @param fromNanos the first instant
   * @param toNanos the last instant
   */
  public record Filter(BitSet nodes, long fromNanos, long toNanos) {
    private static final Pattern RANGE =
        Pattern.compile("\\s*([0-9]+)\\s*(?:-|\\.\\.)\\s*([0-9]+)\\s*");

    /** Reads a list of nodes such as {@code 0,3,5-7}, or {@code all}. */
    public static BitSet readNodes(String text, Scenario scenario, String place) {
      BitSet nodes = new BitSet();
      for (String item : text.split(",", -1)) {
        Matcher range = RANGE.matcher(item);
        if (item.strip().equalsIgnoreCase("all")) {
          nodes.set(0, scenario.nodes());
        } else if (range.matches()) {
          int first = NodeFinder.find(range.group(1), scenario, place);
          int last = NodeFinder.find(range.group(2), scenario, place);
          if (first > last) {
            throw new BadInputException(place, "a range goes upward: write " + last + "-" + first);
          }
          nodes.set(first, last + 1);
        } else {
          nodes.set(NodeFinder.find(item, scenario, place));
        }
      }
      return nodes;
    }
  }

  private final Writer out;
  private final Scenario scenario;
  private final Filter filter;
  private final List<String> lineEnds;
  private final LatestSenders senders = new LatestSenders();
  private final StringBuilder line = new StringBuilder();
  private long rows;

  /** Writes the header. */
  public TraceWriter(Writer out, Scenario scenario, Filter filter) throws IOException {
    this.out = out;
    this.scenario = scenario;
    this.filter = filter;
    lineEnds =
        IntStream.range(0, scenario.nodes())
            .mapToObj(node -> "," + Csv.line(ResultRows.node(scenario, node), List.of("node_name")))
            .toList();
    out.write(HEADER);
  }

  /** How many events have been written. */
  public long rows() {
    return rows;
  }

  @Override
  public void on(Event event) {
    senders.on(event);
    if (event.timeNanos() < filter.fromNanos() || event.timeNanos() > filter.toNanos()) {
      return;
    }
    if (event.kind() == Event.Kind.COLLISION) {
      senders.stream().forEach(node -> write(event, node));
    } else if (event.kind() != Event.Kind.SUCCESS) {
      write(event, event.node());
    }
  }

  /** An event's name, in the trace and in listings. */
  public static String word(Event.Kind kind) {
    return switch (kind) {
      case ARRIVAL -> "arrival";
      case BLOCKED -> "blocked";
      case BACKOFF -> "backoff";
      case ATTEMPT -> "attempt";
      case SUCCESS -> "success";
      case COLLISION -> "collision";
      case DELIVERED -> "delivered";
      case FAILED -> "failed";
      case DISCARDED -> "discarded";
      case INTERNAL_COLLISION -> "internal-collision";
      case EXPIRED -> "expired";
      case REQUEST_ANSWERED -> "delivered";
    };
  }

  private void write(Event event, int node) {
    if (!filter.nodes().get(node)) {
      return;
    }
    Event.Kind kind = event.kind();
    line.setLength(0);
    appendSeconds(event.timeNanos());
    line.append(',').append(node).append(',').append(word(kind));
    appendField(kind != Event.Kind.COLLISION, event.queueLength());
    appendField(kind == Event.Kind.ATTEMPT || kind == Event.Kind.FAILED, event.value());
    appendField(kind == Event.Kind.BACKOFF, event.value());
    line.append(',');
    if (kind == Event.Kind.DELIVERED
        && event.value() >= 0
        && !scenario.loads().get(node).isSaturated()) {
      appendSeconds(event.value());
    }
    try {
      out.append(line.append(lineEnds.get(node)));
      rows++;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void appendField(boolean present, long value) {
    line.append(',');
    if (present) {
      line.append(value);
    }
  }

  private void appendSeconds(long nanos) {
    line.append(nanos / Nanos.PER_SECOND);
    // A leading 1 keeps the fraction's zeros, and then makes way for the point.
    int point = line.length();
    line.append(Nanos.PER_SECOND + nanos % Nanos.PER_SECOND).setCharAt(point, '.');
  }
}
