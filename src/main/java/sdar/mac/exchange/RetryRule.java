package sdar.mac.exchange;

import java.io.Serializable;
import sdar.cell.queue.BlockAckRequests;
import sdar.cell.queue.TransmitQueue;
import sdar.mac.access.AccessFunction;
import sdar.scenario.Backoff;
import sdar.scenario.RuleSet;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.scenario.profile.MacParameters;

/** How one queue's failures widen its window, and when it gives packets up. */
abstract sealed class RetryRule implements Serializable
    permits ShortAndLongRetries, QosRetries, Ns3BlockAckRetries {
  /** What has failed. */
  enum Failure {
    RTS,
    DATA,
    REQUEST,
    /** A higher queue of the node took its turn. Its attempt holds its oldest packet, if any. */
    INTERNAL
  }

  final AccessFunction function;
  final TransmitQueue queue;
  final int attempts;
  final int longAttempts;
  final boolean countsFailedRts;

  RetryRule(AccessFunction function) {
    this.function = function;
    queue = function.queue();
    Scenario scenario = queue.node().channel().scenario();
    attempts = queue.profile().backoff().attempts();
    longAttempts = scenario.mac().longAttempts();
    countsFailedRts = scenario.dcfRules().countFailedRts();
  }

  static RetryRule of(AccessFunction function, BlockAckRequests requests) {
    Scenario scenario = function.queue().node().channel().scenario();
    MacParameters mac = scenario.mac();
    if (mac.edca() && scenario.get(Settings.RULES) == RuleSet.STANDARD) {
      return new QosRetries(function, mac.hasBlockAck());
    }
    return mac.hasBlockAck()
        ? new Ns3BlockAckRetries(function, requests, mac.blockAckResetsFailures())
        : new ShortAndLongRetries(function);
  }

  /** An ACK or a block ack has come, though it may miss some packets. */
  abstract void onResponse();

  abstract void onFailure(Failure failure);

  /** The oldest packet has been given up for its age. */
  abstract void onExpiry();

  static boolean reaches(long failures, int limit) {
    return failures >= limit && limit != Backoff.UNLIMITED;
  }
}
