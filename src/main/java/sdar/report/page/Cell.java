package sdar.report.page;

/** A cell of a page's table. */
public record Cell(String text, Style style) {
  /** How it is set. Each is a class of the style sheet. */
  public enum Style {
    WORDS,
    NUMBER,
    GOOD,
    MIXED,
    BAD
  }

  public static Cell words(String text) {
    return new Cell(text, Style.WORDS);
  }

  public static Cell number(String text) {
    return new Cell(text, Style.NUMBER);
  }

  public static Cell verdict(String text, boolean good) {
    return new Cell(text, good ? Style.GOOD : Style.BAD);
  }
}
