package sdar.gui.inspect;

import static java.util.stream.Collectors.joining;

import java.util.List;
import sdar.cell.queue.QueuedPacket;
import sdar.cell.queue.TransmitQueue;
import sdar.gui.view.TimeText;
import sdar.report.Legible;

/** How long the oldest packets of a queue have waited. */
final class PacketAges extends InspectorForm.Note {
  private static final int MOST_AGES = 5;
  private static final char NO_BREAK_SPACE = '\u00A0';

  PacketAges() {
    super(2);
  }

  void show(TransmitQueue queue) {
    List<QueuedPacket> packets =
        queue.packets(MOST_AGES).stream().filter(packet -> packet.arrivalNanos() >= 0).toList();
    if (packets.isEmpty()) {
      say(queue.isEmpty() ? "It has no packet." : "The backlog is too long to keep ages.");
      return;
    }
    long now = queue.node().channel().nowNanos();
    long more = queue.length() - packets.size();
    say(
        packets.stream()
            .map(packet -> TimeText.span(now - packet.arrivalNanos()).replace(' ', NO_BREAK_SPACE))
            .collect(
                joining(
                    ", ",
                    "Ages, oldest first: ",
                    more > 0 ? ", and " + Legible.count(more) + " more." : ".")));
  }
}
