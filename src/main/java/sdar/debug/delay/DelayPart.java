package sdar.debug.delay;

/** What a packet can spend its time in a queue on. */
public enum DelayPart {
  /** Its queue contends for other packets, or sends them. */
  BEHIND("behind other packets", "behind"),
  /** Its queue counts idle slots, or under SDAR lets them pass. */
  COUNTING("counting idle slots", "counting"),
  /** The frames of other queues, each with the pause after it. */
  FROZEN("frozen by others' frames", "frozen"),
  /** The pause after its queue's own frames or after its arrival, such as DIFS. */
  INTERFRAME("interframe spaces", "between frames"),
  /** Its attempts that collide, each until its timeout. */
  COLLISIONS("in collisions", "colliding"),
  /** Its attempts in which a frame error hits it. */
  ERRORS("in frames lost to errors", "in lost frames"),
  /** The exchange that delivers it. */
  SENDING("being sent", "sending");

  private final String label;
  private final String word;

  DelayPart(String label, String word) {
    this.word = word;
    this.label = label;
  }

  /** A shorter label, to follow a time. */
  String word() {
    return word;
  }

  public String label() {
    return label;
  }
}
