package sdar.cell;

import sdar.frame.Exchange;
import sdar.queue.Cargo;
import sdar.queue.PacketRing;
import sdar.queue.TransmitQueue;
import sdar.scenario.CellFeature;
import sdar.scenario.QueueDiscipline;
import sdar.scenario.Scenario;

/**
 * Tells what lies above the MAC of a data frame on the air: TCP's receivers, and airtime fairness.
 */
final class UpperLayers {
  private UpperLayers() {}

  static boolean existIn(Scenario scenario) {
    return scenario.features().contains(CellFeature.TCP)
        || scenario.features().contains(CellFeature.DISCIPLINES);
  }

  /** The fate of an attempt has just become known. */
  static void tell(Attempt attempt) {
    if (attempt.packetCount() > 0 && !attempt.endedAtRts()) {
      chargeAirtime(attempt);
      if (!attempt.hasCollided()) {
        receive(attempt);
      }
    }
  }

  /** A station pays for the retries of what it is sent, and for what it sends itself. */
  private static void chargeAirtime(Attempt attempt) {
    Exchange exchange = attempt.exchange();
    long nanos =
        exchange.mainFrameEndNanos() - exchange.startNanos(exchange.sequence().mainFrame());
    TransmitQueue queue = attempt.queue();
    if (queue.ring().wasSent(attempt.packet(0))) {
      queue.charge(attempt.recipient(), nanos);
    }
    int receiver = attempt.recipient().node();
    if (!attempt.node().profile().accessPoint() && receiver >= 0) {
      TransmitQueue downlink = attempt.node().channel().node(receiver).queue(queue.category());
      if (downlink.profile().discipline() == QueueDiscipline.AIRTIME) {
        downlink.charge(downlink.recipient(queue.node()), nanos);
      }
    }
  }

  /**
   * Packets leave the air with their frame. Those of an aggregate are decoded while it lasts, so an
   * answer to them finds the medium still busy.
   */
  private static void receive(Attempt attempt) {
    TransmitQueue queue = attempt.queue();
    int last = attempt.packetCount() - 1;
    long firstMissing = PacketRing.NONE;
    for (int index = 0; index <= last; index++) {
      long packet = attempt.packet(index);
      Cargo cargo = queue.ring().cargo(packet);
      if (attempt.isLost(index)) {
        firstMissing = firstMissing == PacketRing.NONE ? packet : firstMissing;
      } else if (cargo != null) {
        attempt.recipient().receive(packet, cargo);
      }
    }
    if (firstMissing == PacketRing.NONE
        && attempt.node().channel().scenario().mac().hasBlockAck()) {
      firstMissing = queue.ring().nextForRecipient(attempt.packet(last));
    }
    attempt.recipient().passOnBefore(firstMissing, attempt.dataEndNanos() - (last > 0 ? 1 : 0));
  }
}
