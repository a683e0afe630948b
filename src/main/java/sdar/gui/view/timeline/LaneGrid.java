package sdar.gui.view.timeline;

import java.awt.geom.Rectangle2D;
import java.util.OptionalInt;
import sdar.cell.Event;

/**
 * Where instants and lanes lie on the timeline. The ruler and the channel's lane stay at the top;
 * the nodes' lanes scroll below them.
 *
 * @param gutter the width of the lanes' names
 * @param firstNode the node whose lane is uppermost
 */
record LaneGrid(int width, int height, int gutter, int nodes, int firstNode, TimeWindow window) {
  static final int RULER_HEIGHT = 20;

  private static final int LEAST_LANE_HEIGHT = 14;
  private static final int MOST_LANE_HEIGHT = 80;
  private static final int LEAST_CHANNEL_HEIGHT = 24;

  int laneHeight() {
    int even = (height - RULER_HEIGHT) / (nodes + 1);
    int fitted =
        even >= LEAST_CHANNEL_HEIGHT
            ? even
            : (height - RULER_HEIGHT - LEAST_CHANNEL_HEIGHT) / nodes;
    return Math.max(LEAST_LANE_HEIGHT, Math.min(fitted, MOST_LANE_HEIGHT));
  }

  /** How many nodes' lanes there is room for. */
  int lanesShown() {
    return Math.max(1, Math.min(nodes, (height - nodesTop()) / laneHeight()));
  }

  boolean shows(int node) {
    return node == Event.CHANNEL || (node >= firstNode && node <= lastNode());
  }

  /** The lowest lane, which may be cut off. */
  int lastNode() {
    return Math.min(nodes - 1, firstNode + lanesShown());
  }

  /** A node's lane or the channel's, without its name. */
  Rectangle2D lane(int node) {
    return node == Event.CHANNEL
        ? new Rectangle2D.Double(gutter, RULER_HEIGHT, width - gutter, nodesTop() - RULER_HEIGHT)
        : new Rectangle2D.Double(
            gutter, nodesTop() + (node - firstNode) * laneHeight(), width - gutter, laneHeight());
  }

  /** All the lanes, without their names. */
  Rectangle2D plot() {
    return lane(Event.CHANNEL).createUnion(lane(lastNode()));
  }

  /** The node, or the channel, whose lane is at a height. */
  OptionalInt laneAt(int y) {
    int node = y < nodesTop() ? Event.CHANNEL : firstNode + (y - nodesTop()) / laneHeight();
    return y < RULER_HEIGHT || node >= nodes ? OptionalInt.empty() : OptionalInt.of(node);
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

  private int nodesTop() {
    return RULER_HEIGHT + Math.max(LEAST_CHANNEL_HEIGHT, laneHeight());
  }
}
