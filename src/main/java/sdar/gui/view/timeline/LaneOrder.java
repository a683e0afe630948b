package sdar.gui.view.timeline;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sdar.debug.history.QueueId;
import sdar.debug.history.Transmission;

/** Orders the queues' lanes so that, where not all fit, those with the action come first. */
final class LaneOrder {
  private LaneOrder() {}

  /**
   * The lanes from the top. The first that fit are the selected node's, those of the latest
   * senders, those with a packet, and then those that were on top before; they and the rest each
   * stand by number.
   *
   * @param all every lane, by number
   * @param sent the transmissions in view, in order
   */
  static List<QueueId> of(
      List<QueueId> all,
      int fitting,
      int selectedNode,
      List<Transmission> sent,
      List<QueueId> before,
      Predicate<QueueId> hasPacket) {
    Set<QueueId> byPriority = new LinkedHashSet<>();
    all.stream().filter(queue -> queue.node() == selectedNode).forEach(byPriority::add);
    for (int index = sent.size() - 1; index >= 0 && byPriority.size() < fitting; index--) {
      byPriority.addAll(sent.get(index).senders());
    }
    Stream.concat(before.stream(), all.stream()).filter(hasPacket).forEach(byPriority::add);
    byPriority.addAll(before);
    byPriority.addAll(all);
    byPriority.retainAll(new HashSet<>(all));
    return Stream.concat(
            byPriority.stream().limit(fitting).sorted(), byPriority.stream().skip(fitting).sorted())
        .toList();
  }
}
