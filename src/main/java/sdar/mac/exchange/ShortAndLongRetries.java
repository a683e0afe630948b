package sdar.mac.exchange;

import sdar.mac.access.AccessFunction;

/**
 * The retries of DCF (10.3.4.4), which ns-3.37 also has under EDCA. Frames that open an exchange
 * count toward the short limit, and data that fails after a CTS toward the long one.
 */
final class ShortAndLongRetries extends RetryRule {
  private long shortFailures;
  private long longFailures;

  ShortAndLongRetries(AccessFunction function) {
    super(function);
  }

  @Override
  void onResponse() {
    reset();
  }

  @Override
  void onFailure(Failure failure) {
    boolean givesUp;
    if (failure == Failure.RTS) {
      givesUp = reaches(++shortFailures, attempts) && countsFailedRts;
    } else if (queue.attempt().hasRts()) {
      if (failure == Failure.DATA) {
        shortFailures = 0; // The CTS came.
      }
      givesUp = reaches(++longFailures, longAttempts);
    } else {
      givesUp = reaches(++shortFailures, attempts);
    }
    if (givesUp) {
      queue.discard(queue.oldest());
      reset();
    } else {
      function.widenWindow();
    }
  }

  @Override
  void onExpiry() {
    reset();
  }

  private void reset() {
    shortFailures = 0;
    longFailures = 0;
    function.resetWindow();
  }
}
