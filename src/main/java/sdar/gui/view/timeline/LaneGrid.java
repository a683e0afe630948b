package sdar.gui.view.timeline;

import java.awt.geom.Rectangle2D;
import java.util.OptionalInt;

/**
 * Where instants and lanes lie on the timeline. The ruler and the channel's lane stay at the top;
 * the queues' lanes, which count from 0, scroll below them.
 *
 * @param gutter the width of the lanes' names
 * @param firstLane the uppermost of them
 */
record LaneGrid(int width, int height, int gutter, int lanes, int firstLane, TimeWindow window) {
  static final int CHANNEL = -1;
  static final int RULER_HEIGHT = 20;

  private static final int LEAST_LANE_HEIGHT = 14;
  private static final int MOST_LANE_HEIGHT = 80;
  private static final int LEAST_CHANNEL_HEIGHT = 24;

  int laneHeight() {
    int even = (height - RULER_HEIGHT) / (lanes + 1);
    int fitted =
        even >= LEAST_CHANNEL_HEIGHT
            ? even
            : (height - RULER_HEIGHT - LEAST_CHANNEL_HEIGHT) / lanes;
    return Math.max(LEAST_LANE_HEIGHT, Math.min(fitted, MOST_LANE_HEIGHT));
  }

  /** How many queues' lanes there is room for. */
  int lanesShown() {
    return Math.max(1, Math.min(lanes, (height - queuesTop()) / laneHeight()));
  }

  /** The lowest lane, which may be cut off. */
  int lastLane() {
    return Math.min(lanes - 1, firstLane + lanesShown());
  }

  /** A queue's lane or the channel's, without its name. */
  Rectangle2D lane(int lane) {
    return lane == CHANNEL
        ? new Rectangle2D.Double(gutter, RULER_HEIGHT, width - gutter, queuesTop() - RULER_HEIGHT)
        : new Rectangle2D.Double(
            gutter, queuesTop() + (lane - firstLane) * laneHeight(), width - gutter, laneHeight());
  }

  /** All the lanes, without their names. */
  Rectangle2D plot() {
    return lane(CHANNEL).createUnion(lane(lastLane()));
  }

  /** The lane that is at a height. */
  OptionalInt laneAt(int y) {
    int lane = y < queuesTop() ? CHANNEL : firstLane + (y - queuesTop()) / laneHeight();
    return y < RULER_HEIGHT || lane >= lanes ? OptionalInt.empty() : OptionalInt.of(lane);
  }

  double x(long nanos) {
    return gutter + window.shareOf(nanos) * (width - gutter);
  }

  double pixels(long spanNanos) {
    return (double) spanNanos / window.spanNanos() * (width - gutter);
  }

  double shareAt(double x) {
    return (x - gutter) / Math.max(1, width - gutter);
  }

  long nanosAt(double x) {
    return window.at(shareAt(x));
  }

  private int queuesTop() {
    return RULER_HEIGHT + Math.max(LEAST_CHANNEL_HEIGHT, laneHeight());
  }
}
