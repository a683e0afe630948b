package sdar.analysis.sdar;

/**
 * The part of a reduced chain that is solved. Steps that would leave it stop at its edge.
 *
 * @param places the places of the tagged queue, which may be fewer than its buffer
 * @param fewestOthers the least number of other non-empty queues
 * @param mostOthers the greatest number
 */
record StateWindow(int places, int fewestOthers, int mostOthers) {
  /** How many values the number of others takes. */
  int columns() {
    return mostOthers - fewestOthers + 1;
  }

  double states() {
    return (places + 1.0) * columns();
  }

  /** About how many numbers its solution holds in memory. */
  double numbers() {
    return states() * (Math.min(places, columns()) + 8);
  }
}
