package sdar.report.plot;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Liberation Sans, which comes with OpenPDF. Its letters are as wide as Arial's. */
final class Typeface {
  static final BaseFont FONT = load();

  private Typeface() {}

  /** The room that a text needs. A browser that lacks the font takes one up to an eighth wider. */
  static double width(String text) {
    return 1.125 * FONT.getWidthPoint(text, (float) PlotCanvas.FONT_SIZE);
  }

  private static BaseFont load() {
    try {
      return BaseFont.createFont(
          "font-fallback/LiberationSans-Regular.ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
