package sdar.mac;

import java.util.Arrays;

/**
 * The times of 802.11a, b and g in microseconds, from the standard's formulas and not the
 * product's.
 */
record TextbookTiming(String phy, int slot, int sifs, int header) {
  static TextbookTiming of(String phy) {
    return switch (phy) {
      case "11b" -> new TextbookTiming(phy, 20, 10, 192);
      case "11a" -> new TextbookTiming(phy, 9, 16, 20);
      default -> new TextbookTiming(phy, 9, 10, 20);
    };
  }

  double[] rates() {
    return phy.equals("11b")
        ? new double[] {1, 2, 5.5, 11}
        : new double[] {6, 9, 12, 18, 24, 36, 48, 54};
  }

  int airtime(int bytes, double rate) {
    if (phy.equals("11b")) {
      return header + (int) Math.ceil(8 * bytes / rate);
    }
    return header
        + 4 * (int) Math.ceil((22 + 8 * bytes) / (4 * rate))
        + (phy.equals("11g") ? 6 : 0);
  }

  /** A control frame, at the highest basic rate that is not above the data rate. */
  int control(int bytes, double dataRate) {
    double[] basic = phy.equals("11b") ? new double[] {1, 2} : new double[] {6, 12, 24};
    return airtime(
        bytes, Arrays.stream(basic).filter(rate -> rate <= dataRate).max().orElseThrow());
  }

  int difs() {
    return sifs + 2 * slot;
  }

  int eifs() {
    return sifs + airtime(14, rates()[0]) + difs();
  }

  int timeout() {
    return sifs + slot + header;
  }
}
