package sdar.cell;

import sdar.queue.PacketFlow;
import sdar.queue.PacketStep;
import sdar.queue.QueueOwner;
import sdar.queue.Recipient;
import sdar.scenario.Flow;
import sdar.scenario.Link;
import sdar.time.SimulatedClock;

/** Gives all queues of a channel their links and random numbers, and the ears of the listeners. */
final class ChannelQueueOwner implements QueueOwner {
  private final Channel channel;
  private final ChannelListeners listeners;

  ChannelQueueOwner(Channel channel) {
    this.channel = channel;
    listeners = channel.listeners();
  }

  @Override
  public SimulatedClock clock() {
    return channel.clock();
  }

  @Override
  public Recipient newRecipient(int node, int destination) {
    Link link = channel.scenario().link(node, destination);
    return new Recipient(
        destination,
        channel.airtimes(link),
        link.frameError(),
        channel.scenario().errors().isPresent() && destination != Flow.GROUP_ADDRESSED,
        channel.arrivals().agenda());
  }

  @Override
  public int drawOneOf(int node, int[] values) {
    return channel.node(node).frameStream().oneOf(values);
  }

  @Override
  public double drawUniform(int node) {
    return channel.node(node).frameStream().uniform();
  }

  @Override
  public void announce(
      PacketStep step, PacketFlow flow, long packet, int bytes, long stayNanos, boolean aboveMac) {
    listeners.tell(
        QueueEvents.ofPacket(senderOf(flow), step, stayNanos, flow, packet, bytes, aboveMac));
  }

  private Node senderOf(PacketFlow flow) {
    return channel.node(flow.queue().node());
  }
}
