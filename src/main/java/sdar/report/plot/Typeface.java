package sdar.report.plot;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Liberation Sans, which comes with OpenPDF. Its letters are as wide as Arial's. */
final class Typeface {
  static final BaseFont FONT = load();

  private Typeface() {}

  static double width(String text) {
    return FONT.getWidthPoint(text, (float) PlotCanvas.FONT_SIZE);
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
