package sdar.contention;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import sdar.cell.Channel;
import sdar.cell.Node;
import sdar.saturation.attempt.FixedPoint;
import sdar.scenario.Backoff;

/**
 * State-dependent attempt rate: n contenders each attempt as n saturated nodes would. Frame errors
 * widen a node's window as collisions do, so it attempts less often the more frames it loses.
 */
final class Sdar extends SlottedController {
  private final Backoff backoff;
  private final double leastFrameError;
  private final double meanFrameError;

  /** By the number of contenders, as far as they are known. */
  private final double[] collisionProbabilities;

  Sdar(Channel channel) {
    super(channel);
    backoff = channel.scenario().backoff();
    collisionProbabilities = new double[channel.scenario().nodes() + 1];
    Arrays.fill(collisionProbabilities, Double.NaN);
    List<Node> senders = channel.nodes().stream().filter(Sdar::sends).toList();
    leastFrameError = channel.nodes().stream().flatMapToDouble(Sdar::frameErrors).min().orElse(0);
    meanFrameError =
        senders.stream()
            .mapToDouble(node -> frameErrors(node).average().orElse(0))
            .average()
            .orElse(0);
  }

  @Override
  protected double attemptProbability(int contenders) {
    return attemptProbability(contenders, leastFrameError);
  }

  @Override
  double attemptShare(int contenders, double frameError) {
    return frameError <= leastFrameError
        ? 1
        : attemptProbability(contenders, frameError) / attemptProbability(contenders);
  }

  /** That of a node with some frame error, among others that have the cell's mean one. */
  private double attemptProbability(int contenders, double frameError) {
    if (Double.isNaN(collisionProbabilities[contenders])) {
      collisionProbabilities[contenders] =
          FixedPoint.of(contenders, backoff, meanFrameError).collisionProbability();
    }
    return FixedPoint.attemptProbabilityAt(collisionProbabilities[contenders], frameError, backoff);
  }

  private static boolean sends(Node node) {
    return node.load().ratePps() > 0
        || node.channel()
            .scenario()
            .arrivals()
            .filter(table -> table.count(node.id()) > 0)
            .isPresent();
  }

  private static DoubleStream frameErrors(Node node) {
    return node.flows().stream().mapToDouble(flow -> flow.recipient().frameError());
  }
}
