package sdar.cell;

import sdar.cell.queue.QueueController;
import sdar.cell.queue.TransmitQueue;

/** Stands for a plug-in's controller, which knows nodes but not their queues. */
record PluginController(Controller plugin) implements QueueController {
  /** A plug-in may change the cell as it acts, so the channel takes it through each event. */
  @Override
  public void actUntil(long horizonNanos) {
    throw new UnsupportedOperationException("a plug-in acts one event at a time");
  }

  @Override
  public int nextActor() {
    return Event.CHANNEL;
  }

  @Override
  public boolean timesEachPacket() {
    return false;
  }

  @Override
  public void start() {
    plugin.start();
  }

  @Override
  public void wake(TransmitQueue queue, long nowNanos, long horizonNanos) {
    plugin.wake(queue.node(), nowNanos);
  }

  @Override
  public void wake(Node node, long nowNanos) {
    plugin.wake(node, nowNanos);
  }

  @Override
  public long nextEventNanos() {
    return plugin.nextEventNanos();
  }

  @Override
  public boolean startsNext() {
    return plugin.startsNext();
  }

  @Override
  public void act(long nowNanos) {
    plugin.act(nowNanos);
  }

  @Override
  public long nextBoundaryNanos(long nowNanos) {
    return plugin.nextBoundaryNanos(nowNanos);
  }

  @Override
  public NodeState stateOf(Node node, long nowNanos) {
    return plugin.stateOf(node, nowNanos);
  }

  @Override
  public void setCounter(Node node, int slots, long nowNanos) {
    plugin.setCounter(node, slots, nowNanos);
  }
}
