package sdar.queue;

import java.io.Serializable;

/** What a queue needs of the node that holds it. */
public interface QueueOwner extends Serializable {

  /** The airtimes and errors of its frames to a node, with a block-ack agreement of their own. */
  Recipient newRecipient(int destination);

  /** The size of a packet that its traffic did not bring. */
  int drawBytes(PacketFlow flow);

  /** Uniform on [0, 1). */
  double drawUniform();

  /** Whether anybody listens. */
  boolean isHeard();

  /** Tells the listeners; of a packet that leaves, with its time in the queue. */
  void announce(
      PacketStep step, PacketFlow flow, long packet, int bytes, long stayNanos, boolean aboveMac);
}
