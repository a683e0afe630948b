package sdar.check;

import java.util.List;
import java.util.Objects;
import sdar.analysis.Solution;
import sdar.analysis.solving.QueueRates;
import sdar.analysis.solving.SolvedKind;
import sdar.scenario.CellPart;
import sdar.scenario.Flow;
import sdar.scenario.Scenario;

/**
 * How far a queue of the model of EDCA is from some limits. It goes by rates that the model may not
 * vouch for, which is enough for a guess.
 */
final class QueueExcess {
  /** The high percentiles of a uniform delay, as a multiple of its mean. */
  private static final double UNIFORM_TAIL = 2;

  private final QueueRates rates;
  private final List<Flow> flows;

  private QueueExcess(SolvedKind queue, Scenario cell) {
    rates = queue.rates();
    flows =
        cell.profiles().get(queue.queues().nodes().get(0)).flows().stream()
            .filter(flow -> !flow.isSilent() && flow.category() == queue.queues().category())
            .toList();
  }

  /** The highest prediction for the queues that a part waits in, as a multiple of its limit. */
  static double of(CellPart part, List<Target> targets, Solution solution) {
    List<Integer> senders = part.senders(solution.scenario());
    return solution.kinds().stream()
        .filter(queue -> !queue.saturated() && senders.stream().anyMatch(queue.queues()::has))
        .filter(queue -> part.includes(Objects.requireNonNull(queue.queues().category())))
        .mapToDouble(
            queue ->
                queue.unstable()
                    ? Double.POSITIVE_INFINITY
                    : new QueueExcess(queue, solution.scenario()).worst(targets))
        .max()
        .orElse(0);
  }

  private double worst(List<Target> targets) {
    return targets.stream().mapToDouble(target -> target.excess(value(target))).max().orElse(0);
  }

  private double value(Target target) {
    if (target.limitsShare()) {
      return Math.max(0, 1 - rates.delivered() / flows.stream().mapToDouble(Flow::ratePps).sum());
    }
    double delay = rates.length() / Math.max(rates.delivered(), Double.MIN_NORMAL);
    return target.limitsPercentile() ? tail(target) * delay : delay;
  }

  /**
   * A percentile over the mean. A lone receiver's delay is taken as exponential. Where many take
   * turns, their cycle is steady, and a packet waits for a uniform part of it.
   */
  private double tail(Target target) {
    double receivers = (double) flows.stream().map(Flow::destination).distinct().count();
    double waiting = Math.max(1, Math.min(receivers, rates.length()));
    double exponential = -StrictMath.log(KindSample.allowed(target));
    return UNIFORM_TAIL + (exponential - UNIFORM_TAIL) / Math.sqrt(waiting);
  }
}
