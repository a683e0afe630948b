package sdar.cell;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import sdar.cell.Event.Kind;
import sdar.cell.queue.TransmitQueue;

/**
 * Gives frames and airtime to the attempts of a plug-in's controller, which says only that nodes
 * attempt, succeed or collide. An attempt waits here until its fate is announced, or else until its
 * outcome. Its frames are those of DCF, cut short where the controller goes on sooner.
 */
final class UnannouncedAttempts implements Serializable {
  private final List<TransmitQueue> waiting = new ArrayList<>();

  void begin(TransmitQueue queue) {
    waiting.remove(queue);
    waiting.add(queue);
    queue.planOldest().begin(queue.node().channel().nowNanos());
  }

  void announceSuccess(TransmitQueue queue, long othersResumeNanos) {
    queue.planOldest();
    transmit(queue, false, othersResumeNanos);
    queue.attempt().announce(Kind.SUCCESS, othersResumeNanos);
  }

  void announceCollision(long othersResumeNanos) {
    while (!waiting.isEmpty()) {
      transmit(waiting.get(0), true, othersResumeNanos);
    }
  }

  /** The outcome of a queue's attempt comes now. A controller may also deliver with no attempt. */
  void end(TransmitQueue queue, boolean collided) {
    transmit(queue, collided, queue.node().channel().nowNanos());
    queue.planOldest();
  }

  private void transmit(TransmitQueue queue, boolean collided, long latestEndNanos) {
    if (waiting.remove(queue)) {
      if (collided) {
        queue.attempt().collide();
      }
      queue.attempt().transmit(Math.min(latestEndNanos, queue.attempt().lastFrameEndNanos()), 0);
    }
  }
}
