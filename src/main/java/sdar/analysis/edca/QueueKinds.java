package sdar.analysis.edca;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sdar.analysis.edca.ReceiverLink.Airtime;
import sdar.frame.Airtimes;
import sdar.frame.FrameSequence;
import sdar.frame.Mpdu;
import sdar.scenario.Flow;
import sdar.scenario.Link;
import sdar.scenario.MacParameters;
import sdar.scenario.Nanos;
import sdar.scenario.NodeProfile;
import sdar.scenario.QueueProfile;
import sdar.scenario.Scenario;

/** Reads a scenario as kinds of queue, with the airtime of every exchange that they can make. */
final class QueueKinds {
  /** The model follows a packet through this many attempts. */
  static final int MOST_ATTEMPTS = 64;

  /** Longer queues would take too long to solve, so a buffer is cut here. */
  private static final int MOST_PLACES = 2048;

  private static final int FEWEST_PLACES = 16;

  /** A mix of more sizes is taken as its mean. */
  private static final int MOST_SIZES = 16;

  private static final long LONGEST_FRAME_NANOS = 5_484_000;

  private final Scenario scenario;
  private final MacParameters mac;

  private QueueKinds(Scenario scenario) {
    this.scenario = scenario;
    mac = scenario.mac();
  }

  /** The queues that have traffic. */
  static List<QueueKind> of(Scenario scenario) {
    Map<NodeProfile, List<Integer>> alike = new LinkedHashMap<>();
    for (int node = 0; node < scenario.nodes(); node++) {
      alike.computeIfAbsent(scenario.profiles().get(node), unseen -> new ArrayList<>()).add(node);
    }
    List<QueueKind> kinds = new ArrayList<>();
    alike.forEach(
        (profile, nodes) -> {
          for (QueueProfile queue : profile.queues()) {
            List<Flow> flows =
                profile.flows().stream()
                    .filter(flow -> !flow.isSilent() && flow.category() == queue.category())
                    .toList();
            if (!flows.isEmpty()) {
              kinds.add(new QueueKinds(scenario).kind(List.copyOf(nodes), queue, flows));
            }
          }
        });
    return kinds;
  }

  static double seconds(long nanos) {
    return nanos == Nanos.NEVER ? Double.POSITIVE_INFINITY : (double) nanos / Nanos.PER_SECOND;
  }

  private QueueKind kind(List<Integer> nodes, QueueProfile queue, List<Flow> flows) {
    // The failure after the last attempt resets the window (10.23.2.2).
    int stages = Math.min(queue.backoff().attempts(), MOST_ATTEMPTS - 1) + 1;
    List<Integer> windows = IntStream.range(0, stages).mapToObj(queue.backoff()::choices).toList();
    // Packets do not age here. A queue that holds a lifetime's arrivals counts as full instead.
    double lifetime = seconds(scenario.profiles().get(nodes.get(0)).lifetimeNanos());
    double young =
        Math.max(FEWEST_PLACES, lifetime * flows.stream().mapToDouble(Flow::ratePps).sum());
    int places = (int) Math.min(Math.min(queue.buffer(), MOST_PLACES), young);
    return new QueueKind(
        nodes,
        nodes.get(0) < scenario.stations(),
        queue,
        windows,
        seconds(queue.txopNanos()),
        lifetime,
        places,
        flows,
        links(nodes.get(0), queue, flows));
  }

  /** What one receiver is sent. */
  private record Served(Link link, List<Flow> flows) {}

  private List<ReceiverLink> links(int sender, QueueProfile queue, List<Flow> flows) {
    Map<Integer, List<Flow>> byReceiver = new LinkedHashMap<>();
    for (Flow flow : flows) {
      byReceiver
          .computeIfAbsent(flow.destination(), unseen -> new ArrayList<>())
          .add(flow.withDestination(0));
    }
    Map<Served, Integer> alike = new LinkedHashMap<>();
    byReceiver.forEach(
        (to, its) -> alike.merge(new Served(scenario.link(sender, to), its), 1, Integer::sum));
    List<ReceiverLink> links = new ArrayList<>();
    alike.forEach(
        (served, receivers) -> {
          double ratePps = served.flows.stream().mapToDouble(Flow::ratePps).sum();
          // Each saturated flow takes a turn of its own.
          int turns = receivers * (Double.isInfinite(ratePps) ? served.flows.size() : 1);
          Map<Double, Double> shares = payloads(served.flows);
          double mean = mean(shares);
          (shares.size() > MOST_SIZES ? Map.of(mean, 1.0) : shares)
              .forEach(
                  (first, share) ->
                      links.add(
                          new ReceiverLink(
                              turns * share,
                              ratePps,
                              served.link.frameError(),
                              mean,
                              served.link.aggregation().blockAckWindow(),
                              exchanges(served.link, queue, first, mean))));
        });
    return links;
  }

  /** The share of each size of payload. */
  private static Map<Double, Double> payloads(List<Flow> flows) {
    Map<Double, Double> shares = new TreeMap<>();
    for (Flow flow : flows) {
      double each = (flow.isSaturated() ? 1 : flow.ratePps()) / flow.payloadBytes().size();
      flow.payloadBytes().forEach(bytes -> shares.merge((double) bytes, each, Double::sum));
    }
    double total = shares.values().stream().mapToDouble(share -> share).sum();
    shares.replaceAll((bytes, share) -> share / total);
    return shares;
  }

  private static double mean(Map<Double, Double> shares) {
    return shares.entrySet().stream().mapToDouble(size -> size.getKey() * size.getValue()).sum();
  }

  /** The first packet has its own size. Those that join it have the mean, as they even out. */
  private List<Airtime> exchanges(
      Link link, QueueProfile queue, double firstBytes, double meanBytes) {
    Airtimes airtimes = new Airtimes(link, mac);
    int mpdu = (int) Math.round(firstBytes) + mac.overheadBytes();
    List<Airtime> exchanges = new ArrayList<>();
    exchanges.add(airtime(airtimes, false, mpdu, airtimes.loneDelimiterBytes() + mpdu));
    int subframe = Mpdu.DELIMITER_BYTES + (int) Math.round(meanBytes) + mac.overheadBytes();
    int mostBytes = Math.min(queue.maxAmpduBytes(), link.aggregation().largestAmpduBytes());
    for (int packets = 2; packets <= link.aggregation().blockAckWindow(); packets++) {
      int joined = (packets - 1) * ((subframe + 3) / 4 * 4);
      if (joined + subframe > mostBytes
          || airtimes.dataNanos(joined + subframe) > LONGEST_FRAME_NANOS) {
        break;
      }
      int bytes = joined + Mpdu.DELIMITER_BYTES + mpdu;
      exchanges.add(airtime(airtimes, true, bytes, bytes));
    }
    return exchanges;
  }

  private Airtime airtime(Airtimes airtimes, boolean aggregate, int bytesForRts, int bytesOnAir) {
    FrameSequence frames = FrameSequence.ofData(aggregate, bytesForRts > mac.rtsThresholdBytes());
    long whole = frames.durationNanos(airtimes, bytesOnAir);
    long bare = FrameSequence.ofData(aggregate, false).durationNanos(airtimes, bytesOnAir);
    return new Airtime(
        seconds(whole),
        seconds(airtimes.nanosOf(frames.frame(0), bytesOnAir)),
        seconds(whole - bare),
        seconds(bare - airtimes.dataNanos(bytesOnAir)));
  }
}
