package sdar.cell;

import sdar.queue.PacketFlow;
import sdar.queue.PacketStep;
import sdar.queue.QueueOwner;
import sdar.queue.Recipient;
import sdar.scenario.Flow;
import sdar.scenario.Link;

/** Gives a node's queues the clock, its links and random numbers, and the ears of the listeners. */
final class NodeQueueOwner implements QueueOwner {
  private final Channel channel;
  private final Node node;
  private final ChannelListeners listeners;

  NodeQueueOwner(Channel channel, Node node) {
    this.channel = channel;
    this.node = node;
    listeners = channel.listeners();
  }

  @Override
  public Recipient newRecipient(int destination) {
    Link link = channel.scenario().link(node.id(), destination);
    return new Recipient(
        destination,
        channel.airtimes(link),
        link.frameError(),
        channel.scenario().errors().isPresent() && destination != Flow.GROUP_ADDRESSED,
        channel.arrivals().agenda());
  }

  @Override
  public int drawBytes(PacketFlow flow) {
    return node.frameStream().oneOf(flow.sizes());
  }

  @Override
  public double drawUniform() {
    return node.frameStream().uniform();
  }

  @Override
  public boolean isHeard() {
    return listeners.hearEvents();
  }

  @Override
  public void announce(
      PacketStep step, PacketFlow flow, long packet, int bytes, long stayNanos, boolean aboveMac) {
    if (listeners.hearEvents()) {
      listeners.tell(QueueEvents.ofPacket(node, step, stayNanos, flow, packet, bytes, aboveMac));
    }
  }
}
