package sdar.report;

/** Text inside HTML or SVG. */
public final class Markup {
  private Markup() {}

  /** A text that stays text, in an element or a quoted attribute. Lines stay lines. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\n]]", " ");
  }
}
