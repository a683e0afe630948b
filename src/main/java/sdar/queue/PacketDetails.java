package sdar.queue;

import java.io.Serializable;

/**
 * What tells unlike packets of a {@link PacketRing} apart: the flow, the size, and under block ack
 * the place among those for one recipient. A packet's four lie side by side, in one cache line.
 */
final class PacketDetails implements Serializable {
  private static final int FLOW = 0;
  private static final int BYTES = 1;
  private static final int SEQUENCE = 2;
  private static final int GAP_TO_NEXT = 3;
  private static final int COUNT = 4;

  private int[] values;

  PacketDetails(int capacity) {
    values = new int[COUNT * capacity];
  }

  /** Describes a packet that is the last so far for its recipient. */
  void set(long packet, int flow, int bytes, int sequence) {
    values[place(packet, FLOW)] = flow;
    values[place(packet, BYTES)] = bytes;
    values[place(packet, SEQUENCE)] = sequence;
    values[place(packet, GAP_TO_NEXT)] = 0;
  }

  int flow(long packet) {
    return values[place(packet, FLOW)];
  }

  int bytes(long packet) {
    return values[place(packet, BYTES)];
  }

  int sequence(long packet) {
    return values[place(packet, SEQUENCE)];
  }

  void setSequence(long packet, int sequence) {
    values[place(packet, SEQUENCE)] = sequence;
  }

  /** The next packet for the same recipient, or {@link PacketRing#NONE}. */
  long successor(long packet) {
    int gap = values[place(packet, GAP_TO_NEXT)];
    return gap == 0 ? PacketRing.NONE : packet + gap;
  }

  void setSuccessor(long packet, long successor) {
    values[place(packet, GAP_TO_NEXT)] = (int) (successor - packet);
  }

  void grow() {
    values = Columns.doubled(values, int[]::new);
  }

  private int place(long packet, int detail) {
    return ((int) packet * COUNT + detail) & (values.length - 1);
  }
}
