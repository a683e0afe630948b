package sdar.measure.delay;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The delays of some flows, at the MAC and in order. The two differ only for the few packets that a
 * block-ack receiver holds back behind an earlier one, so the others are counted once for both.
 */
public final class FlowDelays implements Serializable {
  private final int nodesInCell;
  private final DelayHistogram prompt;
  private @Nullable HeldDelays held;

  private record HeldDelays(DelayHistogram atMac, DelayHistogram inOrder) implements Serializable {}

  public FlowDelays(int nodesInCell) {
    this.nodesInCell = nodesInCell;
    prompt = new DelayHistogram(nodesInCell);
  }

  /** Takes the delay of each packet that is delivered, and passed on at once. */
  public DelayHistogram prompt() {
    return prompt;
  }

  /** A packet is delivered, and held back. */
  public void addHeld(double nanos) {
    held().atMac.add(nanos);
  }

  /** A packet that was held back is passed on, this long after its arrival. */
  public void addReleased(double nanos) {
    held().inOrder.add(nanos);
  }

  public void addAll(FlowDelays other) {
    prompt.addAll(other.prompt);
    if (other.held != null) {
      held().atMac.addAll(other.held.atMac);
      held().inOrder.addAll(other.held.inOrder);
    }
  }

  /** Until each packet was acknowledged; only to be read. */
  public DelayHistogram atMac() {
    return held == null ? prompt : withPrompt(held.atMac);
  }

  /** Until each packet was passed on; only to be read. */
  public DelayHistogram inOrder() {
    return held == null ? prompt : withPrompt(held.inOrder);
  }

  private DelayHistogram withPrompt(DelayHistogram others) {
    DelayHistogram all = new DelayHistogram(nodesInCell);
    all.addAll(prompt);
    all.addAll(others);
    return all;
  }

  private HeldDelays held() {
    if (held == null) {
      held = new HeldDelays(new DelayHistogram(nodesInCell), new DelayHistogram(nodesInCell));
    }
    return held;
  }
}
