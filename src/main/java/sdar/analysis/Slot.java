package sdar.analysis;

/** The kinds of channel slot. */
enum Slot {
  IDLE(0),
  COLLISION(1),
  SUCCESS(2);

  /** Its place in a table by kind of slot. */
  final int index;

  Slot(int index) {
    this.index = index;
  }
}
