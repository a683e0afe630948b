package sdar.mac.exchange;

import sdar.cell.queue.Attempt;
import sdar.cell.queue.BlockAckRequests;
import sdar.mac.access.AccessFunction;

/**
 * The retries of ns-3.37 under block ack, which are a quirk from end to end. A queue has one count
 * of failures. At the limit it discards all packets of the attempt, even those sent for the first
 * time, and a block ack does not clear the count unless it is set to.
 */
final class Ns3BlockAckRetries extends RetryRule {
  private final BlockAckRequests requests;
  private final boolean blockAckClearsCount;
  private long failures;

  Ns3BlockAckRetries(
      AccessFunction function, BlockAckRequests requests, boolean blockAckClearsCount) {
    super(function);
    this.requests = requests;
    this.blockAckClearsCount = blockAckClearsCount;
  }

  @Override
  void onResponse() {
    int packets = queue.attempt().packetCount();
    if (packets == 1 || (packets > 1 && blockAckClearsCount)) {
      failures = 0;
    }
    function.resetWindow();
  }

  @Override
  void onFailure(Failure failure) {
    boolean afterCts = failure != Failure.RTS && queue.attempt().hasRts();
    if (failure == Failure.REQUEST) {
      reset();
    } else if (queue.isEmpty()) {
      return; // An internal collision of a request alone changes nothing.
    } else if ((failure != Failure.RTS || countsFailedRts)
        && reaches(++failures, afterCts ? longAttempts : attempts)) {
      discardAttempt();
      reset();
    } else {
      function.widenWindow();
    }
  }

  @Override
  void onExpiry() {}

  private void discardAttempt() {
    Attempt attempt = queue.attempt();
    if (queue.ring().wasSent(attempt.packet(0))) {
      requests.add(attempt.recipient());
    }
    for (int index = 0; index < attempt.packetCount(); index++) {
      queue.discard(attempt.packet(index));
    }
  }

  private void reset() {
    failures = 0;
    function.resetWindow();
  }
}
