package sdar.mac;

/** Where a queue stands in the MAC. The architecture page has the diagram. */
enum QueueState {
  /** It has nothing to send. The counter that it drew last may still be running. */
  IDLE,
  /** It sends when its counter runs out. */
  CONTENDING,
  /** Its first frame is on the air, and the others have yet to sense it. */
  STARTING,
  /** It has the medium alone, until the response ends. A group-addressed frame ends with none. */
  AWAITING_RESPONSE,
  /** Its frame has collided or was lost, which it learns at its timeout. */
  AWAITING_TIMEOUT,
  /**
   * Under EDCA, it is between two exchanges of its TXOP, or has just lost an internal collision.
   */
  DECIDING,
  /** Its CF-End is on the air. */
  ENDING_TXOP;

  boolean mayBecome(QueueState next) {
    return switch (this) {
      case IDLE -> next == CONTENDING || next == STARTING;
      case CONTENDING -> next == STARTING || next == DECIDING || next == IDLE;
      case STARTING -> next == AWAITING_RESPONSE || next == AWAITING_TIMEOUT;
      case AWAITING_RESPONSE, AWAITING_TIMEOUT -> next == DECIDING || next.hasCounter();
      case DECIDING -> next == STARTING || next == ENDING_TXOP || next.hasCounter();
      case ENDING_TXOP -> next.hasCounter();
    };
  }

  /** From winning the medium until releasing it, a queue has none. */
  boolean hasCounter() {
    return this == IDLE || this == CONTENDING;
  }

  boolean awaitsOutcome() {
    return this == STARTING || this == AWAITING_RESPONSE || this == AWAITING_TIMEOUT;
  }
}
