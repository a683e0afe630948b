package sdar.phy;

import java.io.Serializable;

/** How a frame is put on the air, which decides how long it takes. Equal modes are equal values. */
public interface TxMode extends Serializable {
  /** The airtime of a PSDU, with its preamble. */
  long airtimeNanos(int bytes);

  /** The bit rate after the preamble. */
  double megabitsPerSecond();
}
