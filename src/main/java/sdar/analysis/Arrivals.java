package sdar.analysis;

/**
 * The Poisson arrivals at one node in one slot. Tails are summed, so that they keep their digits.
 */
final class Arrivals {
  /** Far enough past the bulk for any blocking probability worth printing. */
  private static final int TAIL_TERMS = 40;

  private final double[] exactly;
  private final double[] atLeast;
  private final double[] excess;
  private final int reach;

  /** The tables for a mean number of arrivals, at a queue that never has more than some room. */
  Arrivals(double mean, int mostRoom) {
    boolean floods = mean > mostRoom + 1;
    int terms = floods ? mostRoom + 1 : reachOfMean(mean) + TAIL_TERMS;
    exactly = new double[terms];
    atLeast = new double[terms + 1];
    excess = new double[terms + 1];
    double logMean = StrictMath.log(mean);
    double logTerm = -mean;
    for (int count = 0; count < terms; count++) {
      exactly[count] = StrictMath.exp(logTerm);
      logTerm += logMean - StrictMath.log(count + 1.0);
    }
    if (floods) {
      atLeast[terms] = 1 - Vectors.sum(exactly);
      excess[terms] = mean - terms;
      for (int count = 0; count < terms; count++) {
        excess[terms] += (terms - count) * exactly[count];
      }
    }
    for (int count = terms - 1; count >= 0; count--) {
      atLeast[count] = atLeast[count + 1] + exactly[count];
      excess[count] = excess[count + 1] + atLeast[count + 1];
    }
    int most = 1;
    while (most < terms - 1 && atLeast[most] > Distribution.NEGLIGIBLE * atLeast[1]) {
      most++;
    }
    reach = most;
  }

  /** The tables for each kind of slot, by its index. */
  static Arrivals[] bySlot(double ratePps, int places, Contention contention) {
    Arrivals[] tables = new Arrivals[Slot.values().length];
    for (Slot slot : Slot.values()) {
      tables[slot.index] = new Arrivals(ratePps * contention.seconds(slot), places);
    }
    return tables;
  }

  /** A count that a Poisson variable of this mean all but never passes. */
  static int reachOfMean(double mean) {
    return (int) Math.min(1e9, mean + 9 * Math.sqrt(mean) + 8);
  }

  /** The most that a queue with this room admits, but for a negligible chance. */
  int mostAdmitted(int room) {
    return Math.min(room, reach);
  }

  /** The chance of admitting a count, up to {@link #mostAdmitted}. */
  double admits(int count, int room) {
    return count < mostAdmitted(room) ? exactly[count] : atLeast[count];
  }

  /** The mean number that find no room. */
  double blocked(int room) {
    return room < excess.length ? excess[room] : 0;
  }
}
