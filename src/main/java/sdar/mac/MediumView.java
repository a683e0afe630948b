package sdar.mac;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one node knows of the medium, where that differs from what a bystander knows. */
final class MediumView implements Serializable {
  final int node;

  /** The node's queues, from the highest priority. */
  Contender[] contenders = {};

  /** Whether it differs. If not, the three ends below mean nothing. */
  boolean differs;

  /** The end of the reservations that it has overheard: its NAV. */
  long navEndNanos;

  /** The end of the latest TXOP of its own that it waits out, as if that were its NAV. */
  long reservedEndNanos;

  /** Until when an unanswered frame of its own holds back all its queues. */
  long timeoutEndNanos;

  /** EIFS − DIFS after a frame that it could not decode. */
  long errorEndNanos;

  /** When the others sense, or sensed, the latest frame with which it began an attempt. */
  long sensedNanos = -1;

  MediumView(int node) {
    this.node = node;
  }

  /** The highest of the node's queues whose counter runs out at an instant. */
  @Nullable Contender highestDue(long instantNanos) {
    for (Contender contender : contenders) {
      if (contender.contends() && contender.clock.startNanos(contender) == instantNanos) {
        return contender;
      }
    }
    return null;
  }

  void add(Contender contender) {
    contenders = Arrays.copyOf(contenders, contenders.length + 1);
    contenders[contenders.length - 1] = contender;
  }
}
