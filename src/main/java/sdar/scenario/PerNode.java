package sdar.scenario;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of one value or one per node: {@code 40,80,saturated}, or {@code 9x40,80}. */
final class PerNode {
  private static final Pattern REPEATED = Pattern.compile("([1-9][0-9]{0,5})\\s*[x*]\\s*(.+)");

  /** Longer lists are written with repeat counts, as every row of a result carries them. */
  private static final int LONGEST_PLAIN_LIST = 100;

  private PerNode() {}

  static <T> Syntax<List<T>> of(Syntax<T> item) {
    return new Syntax<>(
        item.description() + "; one value, or one per node",
        text -> read(text, item),
        values -> write(values, item),
        List.of());
  }

  private static <T> List<T> read(String text, Syntax<T> item) {
    boolean bracketed = text.startsWith("[") && text.endsWith("]");
    String list = bracketed ? text.substring(1, text.length() - 1) : text;
    List<T> values = new ArrayList<>();
    // Where semicolons part the values, a comma left in one is refused as ambiguous.
    for (String part : list.split(list.contains(";") ? ";" : ",", Settings.MAX_NODES + 1)) {
      if (!values.isEmpty() && part.matches("0[0-9]+(\\.[0-9]*)?")) {
        throw new BadInputException(
            Names.quote(text)
                + " is ambiguous, as a comma parts the nodes' values (write 1000, or 1.05)");
      }
      Matcher repeated = REPEATED.matcher(part.strip());
      int count = repeated.matches() ? Integer.parseInt(repeated.group(1)) : 1;
      if (values.size() + count > Settings.MAX_NODES) {
        throw new BadInputException("lists more than " + Settings.MAX_NODES + " nodes");
      }
      values.addAll(
          Collections.nCopies(count, item.read(repeated.matches() ? repeated.group(2) : part)));
    }
    return List.copyOf(values);
  }

  private static <T> String write(List<T> values, Syntax<T> item) {
    if (values.size() <= LONGEST_PLAIN_LIST) {
      return values.stream().map(item::write).collect(joining(","));
    }
    StringJoiner runs = new StringJoiner(",");
    int start = 0;
    for (int end = 1; end <= values.size(); end++) {
      if (end == values.size() || !values.get(end).equals(values.get(start))) {
        runs.add((end - start > 1 ? (end - start) + "x" : "") + item.write(values.get(start)));
        start = end;
      }
    }
    return runs.toString();
  }
}
