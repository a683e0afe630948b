package sdar.scenario.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares the names that files give to nodes. */
public final class NodeNameOrder {
  private static final Pattern MAC_ADDRESS =
      Pattern.compile("([0-9a-f]{2}[:-]){5}[0-9a-f]{2}|([0-9a-f]{4}\\.){2}[0-9a-f]{4}");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private NodeNameOrder() {}

  /** A key that all spellings of a name share, and that sorts sta2 before sta10. */
  public static String sortKey(String name) {
    String lower = Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    if (MAC_ADDRESS.matcher(lower).matches()) {
      return " " + lower.replaceAll("[:.-]", "");
    }
    return DIGITS
        .matcher(lower)
        .replaceAll(digits -> Integer.toString(1000 + digits.group().length()) + digits.group());
  }
}
