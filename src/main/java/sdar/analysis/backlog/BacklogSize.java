package sdar.analysis.backlog;

/**
 * A cell of alike nodes, and the part of its backlog chain that is solved.
 *
 * @param places the length at which each queue is cut, up to its buffer
 * @param mostPackets the greatest backlog that is followed
 * @param mostBusy the greatest number of non-empty nodes that is followed
 */
public record BacklogSize(int nodes, double ratePps, int places, int mostPackets, int mostBusy) {
  /** The most packets that arrive in a slot, but for a negligible chance. */
  int mostArrivals(double seconds) {
    double mean = nodes * ratePps * seconds;
    return (int) Math.min(mostPackets, mean + 6.5 * Math.sqrt(mean) + 6);
  }

  /** About how many states it has, known before anything is built. */
  double states() {
    return Math.rint(mostPackets * width());
  }

  /** About how many numbers a solve keeps in memory. */
  double numbers() {
    return states() * width() + mostBusy * (double) mostPackets;
  }

  /** About how many multiplications a solve takes. */
  double work(double longestSeconds) {
    double arrivals = mostArrivals(longestSeconds);
    double steps = arrivals * (width() * width() + 40 * Math.min(width(), arrivals));
    double convolutions = mostBusy * (mostBusy / 6.0) * mostPackets * places;
    return states() * (steps + 40.0 * places) + convolutions;
  }

  /** The counts of non-empty nodes that are likely enough at one backlog. */
  private double width() {
    return Math.min(mostBusy, 3.5 * Math.sqrt(mostBusy));
  }
}
