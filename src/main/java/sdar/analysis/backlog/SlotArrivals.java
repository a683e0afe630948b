package sdar.analysis.backlog;

import sdar.analysis.numeric.PoissonCounts;
import sdar.analysis.numeric.Vectors;

/** What Poisson arrivals do to one queue in a stretch of time, by its length at the start. */
final class SlotArrivals {
  /** The chance of any arrival. */
  final double any;

  private final double ratePps;
  private final double seconds;
  private final int places;
  private final PoissonCounts counts;

  /** The chance of more than 0, 1, … arrivals, as far as it matters. */
  private final double[] moreThan;

  private final double[] admitted;

  SlotArrivals(double ratePps, double seconds, int places) {
    this.ratePps = ratePps;
    this.seconds = seconds;
    this.places = places;
    counts = new PoissonCounts(Math.max(ratePps * seconds, Double.MIN_NORMAL), places);
    moreThan = new double[counts.mostAdmitted(places)];
    for (int count = 0; count < moreThan.length; count++) {
      moreThan[count] = counts.admits(count + 1, count + 1);
    }
    any = moreThan[0];
    admitted = new double[places + 1];
    for (int room = 1; room <= places; room++) {
      admitted[places - room] =
          admitted[places - room + 1] + (room <= moreThan.length ? moreThan[room - 1] : 0);
    }
  }

  /** The mean number that a queue of this length admits. */
  double admitted(int length) {
    return admitted[length];
  }

  /** The same, for a length that has these chances. */
  double admitted(double[] lengths) {
    return Vectors.dot(lengths, admitted);
  }

  /** Adds the seconds that queues spend at each length, from their weights at the start. */
  void addTime(double[] atStart, double[] secondsAt) {
    for (int length = 0; length <= places; length++) {
      int room = places - length;
      for (int count = 0; count < Math.min(room, moreThan.length); count++) {
        secondsAt[length + count] += atStart[length] * moreThan[count] / ratePps;
      }
      secondsAt[places] += atStart[length] * (room == 0 ? seconds : counts.blocked(room) / ratePps);
    }
  }

  /** The weights at the end, after each queue has lost one packet. */
  double[] afterDeparture(double[] atStart) {
    double[] atEnd = new double[places + 1];
    for (int length = 1; length <= places; length++) {
      int room = places - length;
      for (int count = 0; count <= counts.mostAdmitted(room); count++) {
        atEnd[length + count - 1] += atStart[length] * counts.admits(count, room);
      }
    }
    return atEnd;
  }
}
