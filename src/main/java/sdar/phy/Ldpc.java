package sdar.phy;

import static sdar.phy.Modulation.divideUp;

/** How LDPC codewords fit a frame. Each inequality is multiplied out, to stay in whole numbers. */
final class Ldpc {
  private static final int SHORT_WORD = 648;
  private static final int MIDDLE_WORD = 1296;
  private static final int LONG_WORD = 1944;

  private Ldpc() {}

  /** Whether fitting the codewords into the available bits would puncture too much parity. */
  static boolean needsExtraSegment(long payloadBits, long availableBits, Modulation code) {
    long words = codewordBits(payloadBits, availableBits, code);
    long parity = words - code.dataBits(words);
    long shortened = Math.max(0, code.dataBits(words) - payloadBits);
    long punctured = Math.max(0, words - availableBits - shortened);
    boolean littleShortened =
        10 * shortened * parityShare(code) < 12 * punctured * code.rateNumerator();
    return 10 * punctured > 3 * parity || (10 * punctured > parity && littleShortened);
  }

  /** The bits of all the codewords together. */
  private static long codewordBits(long payload, long available, Modulation code) {
    long spare = (available - payload) * code.rateDenominator();
    if (available <= SHORT_WORD) {
      return spare >= 912 * parityShare(code) ? MIDDLE_WORD : SHORT_WORD;
    } else if (available <= MIDDLE_WORD) {
      return spare >= 1464 * parityShare(code) ? LONG_WORD : MIDDLE_WORD;
    } else if (available <= LONG_WORD) {
      return LONG_WORD;
    } else if (available <= 2 * MIDDLE_WORD) {
      return 2L * (spare >= 2916 * parityShare(code) ? LONG_WORD : MIDDLE_WORD);
    }
    return LONG_WORD * divideUp(payload, code.dataBits(LONG_WORD));
  }

  /** The numerator of 1 − the code rate. */
  private static long parityShare(Modulation code) {
    return (long) code.rateDenominator() - code.rateNumerator();
  }
}
