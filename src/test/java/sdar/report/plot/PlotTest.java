package sdar.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import sdar.measure.Measure;
import sdar.report.plot.SeriesStyle.LineStyle;
import sdar.report.plot.SeriesStyle.Marker;

class PlotTest {
  private static final SeriesStyle CURVE = new SeriesStyle(0x123456, Marker.NONE, LineStyle.SOLID);

  @Test
  void ticksAreRound() {
    assertThat(AxisScale.linear(0, 0.29).ticks().stream().map(AxisScale::label))
        .containsExactly("0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3");
    assertThat(AxisScale.logarithmic(1.7, 52).ticks()).containsExactly(2.0, 5.0, 10.0, 20.0, 50.0);
    AxisScale decades = AxisScale.logarithmic(1, 10_000);
    assertThat(decades.share(100)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aLineEndsAtAMissingValueAndAtAWord() {
    List<DataPoint> dots =
        List.of(
            dot("1", 1),
            dot("2", 2),
            DataPoint.gap("3"),
            dot("4", 3),
            dot("5", 4),
            dot("saturated", 4));
    String svg = plot("x", Measure.THROUGHPUT, dots).svg();
    // Two stretches, the word's dash, and the legend's sample.
    assertThat(Pattern.compile("stroke=\"#123456\"").matcher(svg).results()).hasSize(4);
    assertThat(svg).contains(">saturated<");
  }

  @Test
  void usersWordsStayWordsInBothFormats() throws Exception {
    Plot plot = plot("<b> & \"é\"", Measure.MEAN_DELAY, List.of(dot("</svg>", 0.004)));
    assertThat(parse(plot.svg()).getDocumentElement().getTextContent())
        .contains("<b> & \"é\"", "</svg>", "mean delay (ms)");
    try (PdfReader pdf = new PdfReader(plot.pdf())) {
      assertThat(new PdfTextExtractor(pdf).getTextFromPage(1)).contains("<b> & \"é\"");
    }
  }

  @Test
  void anyValuesStayInsideThePicture() throws Exception {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double size = Math.pow(10, random.nextInt(-30, 12));
      double spread = random.nextInt(12);
      long firstX = random.nextBoolean() ? random.nextInt(3) : random.nextLong() >> 16;
      List<DataPoint> dots = new ArrayList<>();
      for (int count = random.nextInt(1, 6); count > 0; count--) {
        double y = random.nextInt(8) == 0 ? 0 : size * Math.pow(10, spread * random.nextDouble());
        dots.add(new DataPoint("" + (firstX + count), y, 3 * y * random.nextDouble()));
      }
      Measure measure = random.nextBoolean() ? Measure.MEAN_DELAY : Measure.THROUGHPUT;
      SeriesStyle look = new SeriesStyle(0, Marker.CIRCLE, LineStyle.THIN);
      String svg =
          new Plot("x", PlotQuantity.of(measure), List.of(new Plot.Series(look, dots)), List.of())
              .svg();
      assertThat(parse(svg).getElementsByTagName("text").getLength()).isBetween(5, 25);
      assertThat(Pattern.compile("(-?[0-9.]+),(-?[0-9.]+)").matcher(svg).results())
          .allSatisfy(
              spot -> {
                assertThat(Double.parseDouble(spot.group(1))).isBetween(0.0, PlotPainter.WIDTH);
                assertThat(Double.parseDouble(spot.group(2))).isBetween(0.0, 275.0);
              });
    }
  }

  private static Plot plot(String xLabel, Measure measure, List<DataPoint> dots) {
    return new Plot(
        xLabel,
        PlotQuantity.of(measure),
        List.of(new Plot.Series(CURVE, dots)),
        List.of(new Plot.Key("a", CURVE)));
  }

  private static DataPoint dot(String x, double y) {
    return new DataPoint(x, y, Double.NaN);
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }
}
