package sdar.analysis.sdar;

/** The kinds of channel slot. */
enum SlotKind {
  IDLE(0),
  COLLISION(1),
  SUCCESS(2);

  /** Its place in a table by kind of slot. */
  final int index;

  SlotKind(int index) {
    this.index = index;
  }
}
