package sdar.scenario;

/** An EDCA access category, from the highest priority. Without EDCA all is best effort. */
public enum AccessCategory {
  VOICE("voice", "VO"),
  VIDEO("video", "VI"),
  BEST_EFFORT("best-effort", "BE"),
  BACKGROUND("background", "BK");

  private final String label;
  private final String abbreviation;

  AccessCategory(String label, String abbreviation) {
    this.label = label;
    this.abbreviation = abbreviation;
  }

  /** Its name in settings and results, such as {@code best-effort}. */
  public String label() {
    return label;
  }

  /** The standard's two letters, such as {@code BE}. Not API. */
  public String abbreviation() {
    return abbreviation;
  }
}
