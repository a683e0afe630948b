package sdar.cell.property;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sdar.cell.Channel;
import sdar.cell.Node;
import sdar.scenario.Nanos;
import sdar.scenario.profile.NodeGroup;
import sim.util.Interval;

/** What inspectors show of a whole cell. */
public final class CellProperties {
  private static final List<RunningMeasure> OF_A_GROUP =
      List.of(
          RunningMeasure.THROUGHPUT_MBPS,
          RunningMeasure.LOSS_PROBABILITY,
          RunningMeasure.MEAN_DELAY);

  private CellProperties() {}

  /** Each reads the channel anew, since a step back or a new start replaces it. */
  public static List<PropertyGroup> of(Supplier<Channel> channel) {
    List<PropertyGroup> groups = new ArrayList<>();
    groups.add(new PropertyGroup("Now", present(channel)));
    List<Property> measures = new ArrayList<>();
    for (RunningMeasure measure : RunningMeasure.values()) {
      measures.add(measure.property(() -> QueueSums.ofNodes(channel.get().nodes())));
    }
    measures.add(
        Property.number(
                "busy share",
                "",
                "The share of time for which exchanges and collisions took the medium.",
                () -> (double) channel.get().busyNanos() / (double) channel.get().nowNanos())
            .within(new Interval(0.0, 1.0)));
    measures.add(
        Property.number(
            "total throughput",
            "Mb/s",
            "Delivered payload in Mb/s, of all nodes together.",
            () -> {
              QueueSums sums = QueueSums.ofNodes(channel.get().nodes());
              return sums.nodes() * RunningMeasure.THROUGHPUT_MBPS.of(sums);
            }));
    groups.add(new PropertyGroup("Since time 0; means are per node", measures));
    channel.get().scenario().groups().stream()
        .filter(group -> group.count() > 0)
        .forEach(group -> groups.add(ofGroup(channel, group)));
    return groups;
  }

  private static List<Property> present(Supplier<Channel> channel) {
    Supplier<Stream<Node>> nodes = () -> channel.get().nodes().stream();
    return List.of(
        Property.number(
            "time", "s", "The simulated time.", () -> Nanos.toSeconds(channel.get().nowNanos())),
        Property.count(
                "backlogged nodes",
                "The nodes that have a packet.",
                () -> nodes.get().filter(node -> !node.isEmpty()).count())
            .within(new Interval(0, channel.get().scenario().nodes())),
        Property.count(
            "queued packets",
            "The packets at all nodes, with those in service.",
            () -> nodes.get().mapToLong(Node::queueLength).sum()),
        Property.count(
            "longest queue",
            "The most packets that one node has.",
            () -> nodes.get().mapToLong(Node::queueLength).max().orElseThrow()));
  }

  private static PropertyGroup ofGroup(Supplier<Channel> channel, NodeGroup group) {
    int first = group.firstNode();
    Supplier<QueueSums> sums =
        () -> QueueSums.ofNodes(channel.get().nodes().subList(first, first + group.count()));
    return new PropertyGroup(
        "Group " + group.name() + ", per node",
        OF_A_GROUP.stream().map(m -> m.property(sums).qualified(group.name())).toList());
  }
}
