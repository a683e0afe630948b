package sdar.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sdar.report.Legible;

/** The x axis: numbers on a scale, and to their right any words, evenly spaced. */
final class HorizontalAxis {
  /** A labelled place, from 0 to 1. */
  record Tick(double share, String label) {}

  private static final int LONGEST_WORD = 16;

  private final List<String> words;
  private final Optional<AxisScale> scale;
  private final double numbersShare;

  HorizontalAxis(List<String> values) {
    words = values.stream().filter(x -> Double.isNaN(DataPoint.number(x))).distinct().toList();
    double[] numbers =
        values.stream()
            .mapToDouble(DataPoint::number)
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    scale = numbers.length == 0 ? Optional.empty() : Optional.of(scaleFor(numbers));
    double beside = words.isEmpty() ? 1 : Math.max(0.4, 0.9 - 0.15 * words.size());
    numbersShare = scale.isEmpty() ? 0 : beside;
  }

  double share(String x) {
    double number = DataPoint.number(x);
    return Double.isNaN(number)
        ? numbersShare + (1 - numbersShare) * (words.indexOf(x) + 0.6) / (words.size() + 0.2)
        : numbersShare * scale.orElseThrow().share(number);
  }

  List<Tick> ticks() {
    List<Tick> ticks = new ArrayList<>();
    scale.ifPresent(
        numbers -> {
          for (double tick : numbers.ticks()) {
            ticks.add(new Tick(numbersShare * numbers.share(tick), AxisScale.label(tick)));
          }
        });
    words.forEach(word -> ticks.add(new Tick(share(word), shortened(word))));
    return ticks;
  }

  /** Keeps the end, which is what tells files apart. */
  private static String shortened(String word) {
    int excess = word.length() - LONGEST_WORD;
    return Legible.printable(excess <= 0 ? word : "…" + word.substring(excess + 1));
  }

  /** Logarithmic for values that were chosen so, such as 1, 10, 100. */
  private static AxisScale scaleFor(double[] numbers) {
    Arrays.sort(numbers);
    double least = numbers[0];
    double most = numbers[numbers.length - 1];
    double median = numbers[(numbers.length - 1) / 2];
    if (least > 0 && most >= 30 * least && numbers.length > 2 && median < most / 4) {
      return AxisScale.logarithmic(least, most);
    }
    return AxisScale.linear(least > 0 && least < most / 4 ? 0 : least, most);
  }
}
