package sdar.debug;

import sdar.cell.Channel;
import sdar.cell.Node;
import sdar.scenario.NodeLoad;
import sdar.scenario.Numbers;
import sdar.scenario.Settings;
import sdar.scenario.Syntax;

/**
 * A change that the user makes to a running cell. It is part of the run: every replay makes it
 * again.
 *
 * @param timeNanos when
 * @param kind what
 * @param node to which node
 * @param value the packets, the rate or the counter
 */
public record Intervention(long timeNanos, Kind kind, int node, double value) {
  /** What can be changed. */
  public enum Kind {
    /** Gives a node packets, on top of its traffic. */
    GIVE("packets", wholeNumbers(1, Settings.MAX_BUFFER)),
    /** Changes a node's rate, in packets a second. */
    RATE(
        "rate",
        Syntax.number(0, Settings.MAX_RATE_PPS)
            .or("saturated", NodeLoad.SATURATED)
            .alias("inf", NodeLoad.SATURATED)),
    /** Sets a node's backoff counter, in slots. */
    COUNTER("counter", wholeNumbers(0, Settings.MAX_COUNTER));

    private final String noun;

    @SuppressWarnings("ImmutableEnumChecker") // A syntax never changes.
    private final Syntax<Double> syntax;

    Kind(String noun, Syntax<Double> syntax) {
      this.noun = noun;
      this.syntax = syntax;
    }

    public double read(String text, String place) {
      return syntax.read(noun, text, place);
    }

    private static Syntax<Double> wholeNumbers(int min, int max) {
      return Syntax.number(min, max)
          .where(value -> value == Math.rint(value), "a whole number from " + min + " to " + max);
    }
  }

  /** The value as the user would type it. */
  public String valueText() {
    return kind.syntax.write(value);
  }

  /** What is done, as a sentence. */
  public String describe() {
    String number = valueText();
    return switch (kind) {
      case GIVE -> "Node " + node + " is given " + number + (value == 1 ? " packet." : " packets.");
      case RATE ->
          value == NodeLoad.SATURATED
              ? "Node " + node + " is made saturated."
              : "Node " + node + "'s rate is set to " + Numbers.format(value) + " packets/s.";
      case COUNTER -> "Node " + node + "'s counter is set to " + number + ".";
    };
  }

  public void applyTo(Channel channel) {
    Node target = channel.node(node);
    switch (kind) {
      case GIVE -> target.offer((int) value);
      case RATE -> target.setRate(value);
      case COUNTER -> channel.setCounter(target, (int) value);
    }
  }
}
