package sdar.queue;

import java.io.Serializable;
import sdar.time.SimulatedClock;

/** What a queue needs of its cell. */
public interface QueueOwner extends Serializable {
  SimulatedClock clock();

  /**
   * The airtimes and errors of one node's frames to another, with a block-ack agreement of their
   * own.
   */
  Recipient newRecipient(int node, int destination);

  /** One of some values, each as likely as another, from a node's stream. */
  int drawOneOf(int node, int[] values);

  /** Uniform on [0, 1), from a node's stream. */
  double drawUniform(int node);

  /** Tells the listeners; of a packet that leaves, with its time in the queue. */
  void announce(
      PacketStep step, PacketFlow flow, long packet, int bytes, long stayNanos, boolean aboveMac);
}
