package sdar.gui.inspect;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sdar.cell.Channel;
import sdar.cell.Node;
import sdar.cell.PartFlows;
import sdar.queue.PacketFlow;
import sdar.report.table.ReadableText;
import sdar.scenario.CellPart;
import sdar.scenario.Direction;
import sdar.scenario.Flow;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.scenario.TcpProfile;

/** A node's flows in words. An access point's like flows to many stations share a line. */
final class FlowText {
  private static final int MOST_LINES = 8;
  private static final int MOST_NAMED = 3;

  private FlowText() {}

  static String of(Node node) {
    Map<String, List<Integer>> destinations = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>(received(node));
    for (PacketFlow flow : node.flows()) {
      if (lines.isEmpty() || !isIdle(node, flow)) {
        destinations
            .computeIfAbsent(describe(node, flow), text -> new ArrayList<>())
            .add(flow.profile().destination());
      }
    }
    destinations.forEach(
        (text, to) -> lines.add("Flow " + direction(node, to) + ": " + text + "."));
    if (lines.isEmpty()) {
      return "It has no flow.";
    }
    int more = lines.size() - MOST_LINES;
    return lines.stream()
        .limit(MOST_LINES)
        .collect(joining("\n", "", more > 0 ? "\nAnd " + ReadableText.count(more) + " more." : ""));
  }

  /** A line for each flow that the access point sends to a station. */
  private static List<String> received(Node station) {
    Channel channel = station.channel();
    Node last = channel.node(channel.scenario().nodes() - 1);
    CellPart downlink = new CellPart(List.of(station.id()), Direction.DOWN, null, null);
    if (station.profile().accessPoint() || !last.profile().accessPoint()) {
      return List.of();
    }
    return PartFlows.of(channel, downlink).flows().stream()
        .filter(flow -> !isIdle(last, flow) && !flow.profile().isTcpControl())
        .map(flow -> "Flow down: " + describe(last, flow) + ".")
        .toList();
  }

  private static boolean isIdle(Node node, PacketFlow flow) {
    return flow.ratePps() == 0
        && !flow.profile().isTcp()
        && node.channel().scenario().arrivals().isEmpty();
  }

  private static String describe(Node node, PacketFlow flow) {
    Scenario scenario = node.channel().scenario();
    Flow profile = flow.profile();
    List<String> parts = new ArrayList<>();
    if (scenario.mac().edca()) {
      parts.add(profile.category().label());
    }
    if (profile.isTcp()) {
      parts.add(inWords(profile.tcp()));
    } else if (flow.ratePps() == 0) {
      parts.add(
          scenario.arrivals().isPresent() ? "from the arrivals table" : "no traffic of its own");
    } else {
      parts.add(
          flow.isSaturated()
              ? "saturated"
              : ReadableText.number(flow.ratePps()) + " packets/s, " + profile.traffic());
      IntSummaryStatistics sizes =
          profile.payloadBytes().stream().mapToInt(Integer::intValue).summaryStatistics();
      parts.add(
          sizes.getMin()
              + (sizes.getMax() > sizes.getMin() ? " to " + sizes.getMax() : "")
              + " bytes");
    }
    if (node.profile().accessPoint()) {
      double bitRate = scenario.link(node.id(), profile.destination()).data().megabitsPerSecond();
      parts.add("at " + ReadableText.number(bitRate) + " Mb/s");
    }
    return String.join(", ", parts);
  }

  private static String inWords(@Nullable TcpProfile tcp) {
    if (tcp == null) {
      return "TCP's openings and ACKs";
    }
    return "TCP (%s), %s"
        .formatted(
            Settings.CONGESTION_CONTROL.syntax().write(tcp.congestionControl()),
            tcp.isEndless()
                ? ReadableText.count(tcp.connections(), "endless connection")
                : ReadableText.number(tcp.connections() * tcp.transfersPerSecond())
                    + " transfers/s of "
                    + ReadableText.count(tcp.transferBytes(), "byte"));
  }

  private static String direction(Node node, List<Integer> destinations) {
    if (!node.profile().accessPoint() || destinations.contains(Flow.PASSIVE_RECEIVER)) {
      return node.profile().accessPoint() ? "down" : "up";
    }
    return destinations.size() > MOST_NAMED
        ? "down to each of " + ReadableText.count(destinations.size(), "station")
        : destinations.stream()
            .map(node.channel().scenario()::nodeName)
            .collect(joining(", ", "down to node ", ""));
  }
}
