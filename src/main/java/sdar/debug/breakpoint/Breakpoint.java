package sdar.debug.breakpoint;

import java.util.Optional;
import sdar.cell.Channel;
import sdar.cell.Event;
import sdar.debug.Durations;
import sdar.debug.history.LatestSenders;
import sdar.scenario.Backoff;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * A condition that stops a run at the end of the channel slot in which it is met.
 *
 * @param kind what to watch
 * @param threshold the least queue length or stage, or the delay in nanoseconds to exceed
 * @param node the node to watch, or {@link #ANY}
 */
public record Breakpoint(Kind kind, long threshold, int node) {
  static final int ANY = -1;

  /** The conditions by example, for help and messages. */
  public static final String SYNTAX =
      "collision, block, discard, queue>=4, stage>=3 or delay>20ms, with @NODE for one node";

  /** What can be watched. */
  public enum Kind {
    COLLISION,
    BLOCK,
    DISCARD,
    /** After an arrival, the queue holds at least the threshold. */
    QUEUE,
    /** A packet has failed at least as many times as the threshold. */
    STAGE,
    /** A packet is delivered with a delay above the threshold. */
    DELAY
  }

  /**
   * A breakpoint that was met.
   *
   * @param breakpoint which
   * @param event by what
   */
  public record Hit(Breakpoint breakpoint, Event event) {}

  /** Reads a condition such as {@code queue>=4@3}, given at a place that messages name. */
  public static Breakpoint parse(String text, Scenario scenario, String place) {
    return BreakpointSyntax.parse(text, scenario, place);
  }

  /** Why this scenario cannot meet it, where its settings alone show that. */
  public Optional<String> whyNever(Scenario scenario) {
    var loads = node == ANY ? scenario.loads() : scenario.loads().subList(node, node + 1);
    var queues = loads.stream().filter(load -> !load.isSaturated()).toList();
    boolean dcf = scenario.get(Settings.CONTROLLER).equals(Scenario.DCF);
    boolean sdar = scenario.get(Settings.CONTROLLER).equals(Scenario.SDAR);
    long longestQueue = queues.stream().mapToLong(NodeLoad::buffer).max().orElse(1);
    String reason =
        switch (kind) {
          case COLLISION, STAGE -> scenario.nodes() == 1 ? "one node never collides" : "";
          case BLOCK ->
              queues.stream().allMatch(NodeLoad::isUnbounded)
                  ? "an infinite buffer or a saturated node blocks nothing"
                  : "";
          case DISCARD ->
              sdar || (dcf && scenario.backoff().attempts() == Backoff.UNLIMITED)
                  ? "only controller dcf, with a limit on attempts, discards packets"
                  : "";
          case QUEUE -> threshold > longestQueue ? "the queue holds at most " + longestQueue : "";
          case DELAY -> queues.isEmpty() ? "a saturated node has no delay" : "";
        };
    return Optional.of(reason).filter(text -> !text.isEmpty());
  }

  /** Whether an event meets it, given the senders of the latest transmission. */
  public boolean isMetBy(Event event, LatestSenders senders, Channel channel) {
    Event.Kind happened = event.kind();
    boolean here = node == ANY || node == event.node();
    return switch (kind) {
      case COLLISION -> happened == Event.Kind.COLLISION && (node == ANY || senders.contains(node));
      case BLOCK -> here && happened == Event.Kind.BLOCKED;
      case DISCARD -> here && happened == Event.Kind.DISCARDED;
      case QUEUE -> here && happened == Event.Kind.ARRIVAL && event.queueLength() >= threshold;
      case STAGE -> here && happened == Event.Kind.FAILED && event.value() >= threshold;
      case DELAY ->
          here
              && happened == Event.Kind.DELIVERED
              && event.value() > threshold
              && !channel.node(event.node()).load().isSaturated();
    };
  }

  /** The text that {@link #parse} reads back. */
  @Override
  public String toString() {
    String condition =
        switch (kind) {
          case COLLISION -> "collision";
          case BLOCK -> "block";
          case DISCARD -> "discard";
          case QUEUE -> "queue>=" + threshold;
          case STAGE -> "stage>=" + threshold;
          case DELAY -> "delay>" + Durations.exact(threshold);
        };
    return node == ANY ? condition : condition + "@" + node;
  }
}
