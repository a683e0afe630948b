package sdar.debug.rewind;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sdar.debug.history.ChannelRecording;
import sdar.debug.history.TransmissionIndex;

/**
 * Keeps a {@link ChannelRecording} of a run's recent past. Frames and every node's counter cost too
 * much to record at full speed, so a copy of the run follows behind, and records only what is asked
 * for.
 */
final class RecordingCache {
  private @Nullable ObservedRun follower;
  private @Nullable ChannelRecording recording;

  /** How far back the views have asked to see, at the instant of the last request. */
  private long askedSpanNanos;

  /** A recording that reaches from an instant, or from before it, until the run's present. */
  ChannelRecording covering(long fromNanos, RewindableRun leader) {
    TransmissionIndex index = leader.run().index;
    long now = leader.nowNanos();
    long start = index.startAtOrBefore(fromNanos);
    long earlierSpanNanos = askedSpanNanos;
    boolean moved = follower == null || follower.nowNanos() != now;
    askedSpanNanos = Math.max(moved ? 0 : askedSpanNanos, now - fromNanos);
    if (follower != null
        && recording != null
        && follower.nowNanos() <= now
        && follower.nowNanos() >= start
        && recording.fromNanos() <= start
        && !isOvergrown(recording, index)) {
      follower.advanceTo(now);
      return recording;
    }
    // One replay should serve the other views too, which will ask about as they did before, and a
    // user who scrolls back.
    long likelyFrom = now - 2 * Math.max(earlierSpanNanos, askedSpanNanos);
    long from = Math.min(start, index.startAtOrBefore(Math.max(index.reachNanos(), likelyFrom)));
    ChannelRecording fresh = new ChannelRecording(from);
    follower = replayTo(from, leader.trajectory(), copy -> fresh.listenTo(copy.cell.channel()));
    recording = fresh;
    follower.advanceTo(now);
    return fresh;
  }

  private static boolean isOvergrown(ChannelRecording kept, TransmissionIndex index) {
    return kept.isLong() && kept.fromNanos() < index.startAtOrBefore(index.reachNanos());
  }

  void clear() {
    follower = null;
    recording = null;
  }

  /** Advances the recording copy if it is nearer than any snapshot, or if there is no snapshot. */
  private ObservedRun replayTo(long nanos, Trajectory trajectory, Consumer<ObservedRun> listen) {
    ObservedRun near = follower;
    if (near == null
        || recording == null
        || near.nowNanos() > nanos
        || near.nowNanos() < trajectory.snapshotNanos(nanos)) {
      return trajectory.replayTo(nanos, listen);
    }
    recording.stopListening();
    near.advanceTo(nanos);
    listen.accept(near);
    return near;
  }
}
