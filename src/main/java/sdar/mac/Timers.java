package sdar.mac;

import java.io.Serializable;
import sdar.scenario.Nanos;
import sdar.time.Instants;

/**
 * When each of the MAC's timers ends next, or {@link Nanos#NEVER}. Most packets set none, so the
 * earliest is worked out here, as one changes.
 */
final class Timers implements Serializable {
  private long lifetimeEndNanos = Nanos.NEVER;
  private long timeoutNanos = Nanos.NEVER;
  private long txopGoesOnNanos = Nanos.NEVER;
  private long beaconStartNanos = Nanos.NEVER;
  private long nextNanos = Nanos.NEVER;

  long nextNanos() {
    return nextNanos;
  }

  long lifetimeEndNanos() {
    return lifetimeEndNanos;
  }

  long timeoutNanos() {
    return timeoutNanos;
  }

  long txopGoesOnNanos() {
    return txopGoesOnNanos;
  }

  long beaconStartNanos() {
    return beaconStartNanos;
  }

  void setLifetimeEnd(long instantNanos) {
    lifetimeEndNanos = instantNanos;
    findNext();
  }

  void setTimeout(long instantNanos) {
    timeoutNanos = instantNanos;
    findNext();
  }

  void setTxopGoesOn(long instantNanos) {
    txopGoesOnNanos = instantNanos;
    findNext();
  }

  void setBeaconStart(long instantNanos) {
    beaconStartNanos = instantNanos;
    findNext();
  }

  private void findNext() {
    nextNanos =
        Instants.earlier(
            Instants.earlier(lifetimeEndNanos, timeoutNanos),
            Instants.earlier(txopGoesOnNanos, beaconStartNanos));
  }
}
