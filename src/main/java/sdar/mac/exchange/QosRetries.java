package sdar.mac.exchange;

import sdar.mac.access.AccessFunction;

/**
 * The retries of EDCA in the standard. The window follows the queue's count of failures, whatever
 * becomes of its packets (10.23.2.2). A packet has a count of its own, and under block ack is never
 * given up for it (10.23.2.12.1).
 */
final class QosRetries extends RetryRule {
  private final boolean blockAck;
  private long queueFailures;
  private long packetFailures;

  QosRetries(AccessFunction function, boolean blockAck) {
    super(function);
    this.blockAck = blockAck;
  }

  @Override
  void onResponse() {
    queueFailures = 0;
    packetFailures = 0;
    function.resetWindow();
  }

  @Override
  void onFailure(Failure failure) {
    if (reaches(queueFailures++, attempts)) {
      queueFailures = 0;
      function.resetWindow();
    } else {
      function.widenWindow();
    }
    boolean counts = !blockAck && (failure != Failure.RTS || countsFailedRts);
    if (counts && reaches(++packetFailures, attempts)) {
      packetFailures = 0;
      queue.discard(queue.oldest());
    }
  }

  @Override
  void onExpiry() {
    packetFailures = 0;
  }
}
