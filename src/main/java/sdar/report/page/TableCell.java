package sdar.report.page;

/** A cell of a page's table. */
public record TableCell(String text, CellStyle style) {
  /** How it is set. Each is a class of the style sheet. */
  public enum CellStyle {
    WORDS,
    NUMBER,
    GOOD,
    MIXED,
    BAD
  }

  public static TableCell words(String text) {
    return new TableCell(text, CellStyle.WORDS);
  }

  public static TableCell number(String text) {
    return new TableCell(text, CellStyle.NUMBER);
  }

  public static TableCell verdict(String text, boolean good) {
    return new TableCell(text, good ? CellStyle.GOOD : CellStyle.BAD);
  }
}
