package sdar.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads off the profiles what a cell asks of its controller. */
final class FeatureFinder {
  private final List<NodeProfile> profiles;

  /** One of each run of alike nodes. */
  private final List<NodeProfile> kinds = new ArrayList<>();

  private final Optional<NodeTable> arrivals;

  FeatureFinder(List<NodeProfile> profiles, Optional<NodeTable> arrivals) {
    this.profiles = profiles;
    this.arrivals = arrivals;
    for (NodeProfile node : profiles) {
      if (kinds.isEmpty() || !node.equals(kinds.get(kinds.size() - 1))) {
        kinds.add(node);
      }
    }
  }

  Set<CellFeature> features(
      MacParameters mac,
      boolean hasGroups,
      boolean hasErrorTable,
      boolean hasBeacons,
      Phy newestPhy) {
    Set<CellFeature> features = EnumSet.noneOf(CellFeature.class);
    for (CellFeature feature : CellFeature.values()) {
      boolean has =
          switch (feature) {
            case GROUPS -> hasGroups;
            case UNLIKE_TRAFFIC ->
                differ(
                    flows(), flow -> List.of(flow.traffic(), flow.onSeconds(), flow.offSeconds()));
            case UNLIKE_AIRTIMES ->
                differ(links(), link -> List.of(link.data(), link.control()))
                    || differ(sizes(), size -> size);
            case FRAME_ERRORS -> hasErrorTable || links().anyMatch(link -> link.frameError() > 0);
            case ACCESS_POINT -> last().accessPoint();
            case UNLIKE_WINDOWS ->
                differ(
                    kinds.stream(),
                    node -> node.queues().stream().map(queue -> queue.backoff()).toList());
            case LIFETIMES -> kinds.stream().anyMatch(node -> node.lifetimeNanos() != Nanos.NEVER);
            case BURSTS -> flows().anyMatch(flow -> flow.burst() > 1);
            case DISCIPLINES ->
                kinds.stream()
                    .flatMap(node -> node.queues().stream())
                    .anyMatch(queue -> queue.discipline() != QueueDiscipline.FIFO);
            case TCP -> flows().anyMatch(Flow::isTcp);
            case EDCA -> mac.edca();
            case AGGREGATION -> mac.hasBlockAck();
            case AMSDU ->
                kinds.stream()
                    .flatMap(node -> node.queues().stream())
                    .anyMatch(queue -> queue.maxAmsduBytes() > 0);
            case MIXED_PHYS ->
                stations().anyMatch(node -> Phy.of(node.uplink().data()) != newestPhy);
            case BEACONS -> hasBeacons;
            case GROUP_ADDRESSED ->
                arrivals.isPresent()
                    && IntStream.range(0, profiles.size())
                        .anyMatch(node -> sendsTo(node, Flow.GROUP_ADDRESSED));
          };
      if (has) {
        features.add(feature);
      }
    }
    return Collections.unmodifiableSet(features);
  }

  /** The categories in use, from the highest priority. */
  List<AccessCategory> categories() {
    Set<AccessCategory> categories = EnumSet.noneOf(AccessCategory.class);
    arrivals
        .filter(NodeTable::hasCategories)
        .ifPresent(
            table -> {
              for (int node = 0; node < table.nodes(); node++) {
                for (int row = 0; row < table.count(node); row++) {
                  categories.add(table.category(node, row));
                }
              }
            });
    if (categories.isEmpty()) {
      flows().forEach(flow -> categories.add(flow.category()));
    }
    return List.copyOf(categories);
  }

  /** Every link that a packet may take. */
  Stream<Link> links() {
    Stream<Link> uplinks = stations().map(NodeProfile::uplink);
    if (!last().accessPoint()) {
      return uplinks;
    }
    Stream<Link> own =
        sendsTo(profiles.size() - 1, NodeTable.NO_DESTINATION)
            ? Stream.of(last().uplink())
            : Stream.empty();
    return Stream.of(uplinks, stations().map(NodeProfile::downlink), own)
        .flatMap(Function.identity());
  }

  /** Enough of the packets' sizes to tell whether they differ. */
  Stream<Integer> sizes() {
    Stream<Integer> ofFlows = flows().flatMap(flow -> flow.payloadBytes().stream());
    Stream<Integer> ofRows =
        arrivals.stream().flatMap(table -> DictatedArrivals.someSizes(table).stream());
    return Stream.concat(ofFlows, ofRows.filter(size -> size > 0));
  }

  private boolean sendsTo(int node, int destination) {
    return arrivals.stream()
        .anyMatch(
            table ->
                IntStream.range(0, table.count(node))
                    .anyMatch(row -> table.destination(node, row) == destination));
  }

  private NodeProfile last() {
    return profiles.get(profiles.size() - 1);
  }

  private Stream<NodeProfile> stations() {
    return kinds.stream().filter(node -> !node.accessPoint());
  }

  private Stream<Flow> flows() {
    return kinds.stream().flatMap(node -> node.flows().stream());
  }

  private static <T> boolean differ(Stream<T> items, Function<T, ?> trait) {
    return items.map(trait).distinct().limit(2).count() > 1;
  }
}
