package sdar.analysis.edca;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import sdar.numeric.Binomial;
import sdar.scenario.CellPart;
import sdar.scenario.Flow;
import sdar.scenario.QueueProfile;

/**
 * One category's queue, at each of some alike nodes.
 *
 * @param windows how many counters it draws from after 0, 1, … failures; after the last it starts
 *     again with the first
 * @param txopSeconds 0 allows one exchange
 * @param places the packets that the model lets it hold
 * @param flows what each of these queues is given to send
 */
record QueueKind(
    List<Integer> nodes,
    boolean atStations,
    QueueProfile profile,
    List<Integer> windows,
    double txopSeconds,
    double lifetimeSeconds,
    int places,
    List<Flow> flows,
    List<ReceiverLink> links) {

  /** The widest window of a queue that does not back off far enough to get out of a crowd. */
  private static final int SMALL_WINDOW = 16;

  /**
   * With a first window this small, a winner gets ahead of the crowd however far that backs off.
   */
  private static final int SMALL_FIRST_WINDOW = 4;

  CellPart queues() {
    return CellPart.sentBy(nodes).in(profile.category());
  }

  int count() {
    return nodes.size();
  }

  double ratePps() {
    return sumOverPackets(link -> 1);
  }

  /** The sum of something over the packets that arrive in a second. */
  double sumOverPackets(ToDoubleFunction<ReceiverLink> perPacket) {
    double sum = 0;
    for (ReceiverLink link : links) {
      sum += link.count() * link.ratePps() * perPacket.applyAsDouble(link);
    }
    return sum;
  }

  /**
   * By how much a packet of a link lengthens an aggregate more than the queue's mean packet does.
   */
  double excessPerPacket(ReceiverLink link) {
    return isSaturated() || link.mostPackets() <= 2
        ? 0
        : link.secondsPerPacket() - sumOverPackets(ReceiverLink::secondsPerPacket) / ratePps();
  }

  /**
   * The chance that errors take a whole exchange, and so send the queue back to contend. Within a
   * TXOP nobody else may count, so there it is taken to go on.
   */
  double endsAccess(ReceiverLink link, int packets) {
    return txopSeconds > 0 ? 0 : Binomial.power(link.error(), packets);
  }

  boolean isSaturated() {
    return flows.get(0).isSaturated();
  }

  boolean aggregates() {
    return links.stream().anyMatch(link -> link.mostPackets() > 1);
  }

  /** Its unsaturated flows with one kind of traffic. */
  Stream<Flow> flowsOf(String traffic) {
    return flows.stream().filter(flow -> !flow.isSaturated() && flow.traffic().equals(traffic));
  }

  long receivers() {
    return flows.stream().map(Flow::destination).distinct().count();
  }

  /**
   * The exchanges of a second, if each packet went alone; if it is saturated, those of one turn of
   * all.
   */
  Moments loneExchanges() {
    return links.stream()
        .map(
            link ->
                Moments.of(link.exchange(1).seconds())
                    .times(link.count() * (isSaturated() ? 1 : link.ratePps())))
        .reduce(Moments.NEVER, Moments::plus);
  }

  /** The longest exchange of one packet. */
  double longestLoneSeconds() {
    return links.stream().mapToDouble(link -> link.exchange(1).seconds()).max().orElseThrow();
  }

  ReceiverLink worstLink() {
    return Collections.max(links, Comparator.comparingDouble(ReceiverLink::error));
  }

  int window(int failures) {
    return windows.get(failures % windows.size());
  }

  int widestWindow() {
    return Collections.max(windows);
  }

  boolean hasSmallWindows() {
    return widestWindow() <= SMALL_WINDOW || window(0) <= SMALL_FIRST_WINDOW;
  }

  /** Whether it is at the same nodes as another kind, and has priority there. */
  boolean beats(QueueKind other) {
    return nodes.get(0).equals(other.nodes.get(0))
        && profile.category().compareTo(other.profile.category()) < 0;
  }

  /** The same, with its arrival rates multiplied. */
  QueueKind atLoad(double factor) {
    List<ReceiverLink> scaled = links.stream().map(link -> link.atLoad(factor)).toList();
    return new QueueKind(
        nodes, atStations, profile, windows, txopSeconds, lifetimeSeconds, places, flows, scaled);
  }
}
