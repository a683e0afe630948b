package sdar.debug.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sdar.cell.CellListener;
import sdar.cell.Event;
import sdar.debug.history.TransmissionTracker;
import sdar.debug.wording.NodeFinder;
import sdar.report.Csv;
import sdar.report.ResultRows;
import sdar.scenario.BadInputException;
import sdar.scenario.Flow;
import sdar.scenario.Nanos;
import sdar.scenario.NodeGroup;
import sdar.scenario.Scenario;

/** Writes a cell's events as CSV, as they happen. A failure to write ends the run. */
public final class TraceWriter implements CellListener {
  private static final String HEADER =
      "time_s,node,event,queue,attempt,counter,delay_s,node_name,category,bytes,to,packets\n";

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

    /** Reads a list of nodes and groups such as {@code 0,5-7,phones,ap}, or {@code all}. */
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
          NodeGroup group =
              NodeFinder.findNodeOrGroup(item, scenario)
                  .orElseThrow(() -> NodeFinder.unknown(item, scenario, place));
          nodes.set(group.firstNode(), group.firstNode() + group.count());
        }
      }
      return nodes;
    }
  }

  private final Writer out;

  private final Filter filter;
  private final List<String> nameFields;
  private final TransmissionTracker transmissions = new TransmissionTracker();
  private final StringBuilder line = new StringBuilder();
  private long rows;

  /** Writes the header. */
  public TraceWriter(Writer out, Scenario scenario, Filter filter) throws IOException {
    this.out = out;

    this.filter = filter;
    Csv names = new Csv(List.of("node_name"));
    nameFields =
        IntStream.range(0, scenario.nodes())
            .mapToObj(node -> "," + names.line(ResultRows.node(scenario, node)).replace("\n", ""))
            .toList();
    out.write(HEADER);
  }

  /** How many events have been written. */
  public long rows() {
    return rows;
  }

  @Override
  public void on(Event event) {
    transmissions.add(event, false);
    if (event.timeNanos() < filter.fromNanos() || event.timeNanos() > filter.toNanos()) {
      return;
    }
    if (event.kind() == Event.Kind.COLLISION) {
      transmissions.latest().stream()
          .flatMap(collision -> collision.attempts().stream())
          .sorted(Comparator.comparingInt(Event::node))
          .forEach(attempt -> write(event, attempt));
    } else if (event.kind() != Event.Kind.SUCCESS) {
      write(event, event);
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
      case INTERNAL_COLLISION -> "internal-collision";
      case DELIVERED, REQUEST_ANSWERED -> "delivered";
      case FAILED -> "failed";
      case DISCARDED -> "discarded";
      case EXPIRED -> "expired";
      case BEACON -> "beacon";
    };
  }

  /** Writes an event, for the queue and packets of another: a collision's are its attempts'. */
  private void write(Event event, Event subject) {
    int node = subject.node();
    if (!filter.nodes().get(node)) {
      return;
    }
    Event.Kind kind = event.kind();
    boolean numbered = kind == Event.Kind.ATTEMPT || kind == Event.Kind.FAILED;
    boolean ofPackets = kind != Event.Kind.BACKOFF;
    line.setLength(0);
    appendSeconds(event.timeNanos());
    line.append(',').append(node).append(',').append(word(kind));
    appendField(kind != Event.Kind.COLLISION, event.queueLength());
    appendField(numbered && event.value() > 0, event.value());
    appendField(kind == Event.Kind.BACKOFF, event.value());
    line.append(',');
    if (kind == Event.Kind.DELIVERED && event.value() >= 0 && !event.saturated()) {
      appendSeconds(event.value());
    }
    line.append(nameFields.get(node))
        .append(',')
        .append(subject.kind() == Event.Kind.BEACON ? "" : subject.category().label());
    appendField(ofPackets, subject.bytes());
    appendField(subject.destination() >= 0, subject.destination());
    if (subject.destination() == Flow.GROUP_ADDRESSED) {
      line.append("all");
    }
    appendField(ofPackets, subject.packets());
    try {
      out.append(line.append('\n'));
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
    // Adding a leading 1 pads the fraction with zeros; the decimal point then replaces it.
    int point = line.length();
    line.append(Nanos.PER_SECOND + nanos % Nanos.PER_SECOND).setCharAt(point, '.');
  }
}
