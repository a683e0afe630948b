package sdar.check;

import java.util.Locale;

/** Whether a simulation agrees with a prediction, from best to worst. */
public enum Verdict {
  AGREE,
  /** The run was too short to tell, or the model is not to be trusted for this cell. */
  INCONCLUSIVE,
  DISAGREE;

  /** Its name in the column {@code verdict}. Not API. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
