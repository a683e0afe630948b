package sdar.experiment.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a setting that has a value for each node, such as {@code 40,80} or {@code 9x40,80}.
 */
final class PerNodeText {
  private static final Pattern REPEATED = Pattern.compile("([1-9][0-9]{0,5})x([\\w.]+)");

  private PerNodeText() {}

  /** Each node's value. Any other text is its own only value. */
  static List<String> values(String text) {
    List<String> values = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher repeated = REPEATED.matcher(part);
      values.addAll(
          repeated.matches()
              ? Collections.nCopies(Integer.parseInt(repeated.group(1)), repeated.group(2))
              : List.of(part));
    }
    return values;
  }

  /** The same text, with a count for each run of three equal values or more. */
  static String compact(String text) {
    List<String> values = values(text);
    StringJoiner parts = new StringJoiner(",");
    int start = 0;
    for (int end = 1; end <= values.size(); end++) {
      if (end == values.size() || !values.get(end).equals(values.get(start))) {
        if (end - start > 2) {
          parts.add((end - start) + "x" + values.get(start));
        } else {
          values.subList(start, end).forEach(parts::add);
        }
        start = end;
      }
    }
    return parts.toString();
  }
}
