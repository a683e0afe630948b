package sdar.scenario;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sdar.text.Names;
import sdar.text.Numbers;

/**
 * Numbers typed with their setting's unit, or with a multiple of it, as in {@code 10ms}. Not API.
 */
public final class Units {
  /** The unit of a probability or a share, which may be typed as a percentage. */
  public static final String FRACTION = "fraction";

  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?[0-9.][0-9._]*(?:[eE][+-]?[0-9]+)?)\\h*([\\p{L}%/][\\p{L}/]*)");

  /** Bits and bytes differ only in the letter's case, and KB has two sizes. */
  private static final Pattern MISLEADING = Pattern.compile("[kKmM]?b|KB|[kKmMG]B(ps|/s)");

  private static final Map<String, BigDecimal> SECONDS =
      multiples(
          "ns=1e-9 us=1e-6 µs=1e-6 μs=1e-6 usec=1e-6 ms=1e-3 msec=1e-3 s=1 sec=1 secs=1 second=1"
              + " seconds=1 min=60 minute=60 minutes=60 h=3600 hr=3600 hour=3600 hours=3600"
              + " d=86400 day=86400 days=86400");

  /** By a setting's unit: each spelling in lower case, and how many of that unit it makes. */
  private static final Map<String, Map<String, BigDecimal>> BY_UNIT =
      Map.ofEntries(
          entry("s", SECONDS),
          entry("ms", times(SECONDS, 3)),
          entry("us", times(SECONDS, 6)),
          entry("ns", times(SECONDS, 9)),
          entry(
              "Mb/s",
              multiples(
                  "m=1 mbps=1 mb/s=1 mbit=1 mbit/s=1 kbps=1e-3 kb/s=1e-3 kbit/s=1e-3 gbps=1e3"
                      + " gb/s=1e3 gbit/s=1e3 bps=1e-6 b/s=1e-6 bit/s=1e-6")),
          entry(
              "bytes",
              multiples("b=1 byte=1 bytes=1 octets=1 kb=1e3 kib=1024 mb=1e6 mib=1048576 gb=1e9")),
          entry(
              "packets/s",
              multiples("pps=1 packets/s=1 packet/s=1 pkt/s=1 pkts/s=1 p/s=1 /s=1 hz=1 kpps=1e3")),
          entry("packets", multiples("packets=1 packet=1 pkts=1 pkt=1 p=1")),
          entry("slots", multiples("slots=1 slot=1")),
          entry("MHz", multiples("mhz=1")),
          entry(FRACTION, multiples("%=1e-2")));

  /** Room for any double as {@link Numbers#format} writes it. */
  private static final int LONGEST_NUMBER = 400;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?");
  private static final Pattern WITH_COMMAS = Pattern.compile("[+-]?[0-9.]+(,[0-9.]+)+");

  private static final Pattern DIGIT_GAP = Pattern.compile("(?<=[0-9])_(?=[0-9])");

  private Units() {}

  /** Reads a decimal number exactly. A comma is refused, as it could mark decimals or thousands. */
  public static BigDecimal parseNumber(String text) {
    if (text.length() <= LONGEST_NUMBER) {
      String digits = DIGIT_GAP.matcher(text.strip()).replaceAll("");
      if (DECIMAL.matcher(digits).matches()) {
        return new BigDecimal(digits);
      }
      if (WITH_COMMAS.matcher(digits).matches()) {
        throw new BadInputException(
            Names.quote(text)
                + " is ambiguous, as a comma may mark decimals or thousands (write 62.5, or 1000)");
      }
    }
    throw new BadInputException(Names.quote(text) + " is not a number");
  }

  /** How many seconds a unit of time makes, if the word is one. */
  public static Optional<BigDecimal> seconds(String unit) {
    return Optional.ofNullable(SECONDS.get(unit));
  }

  /** A syntax of numbers that also takes them with this unit, or with a multiple of it. */
  public static <T> Syntax<T> accepting(Syntax<T> syntax, String unit) {
    Map<String, BigDecimal> multiples = BY_UNIT.get(unit);
    return multiples == null ? syntax : syntax.reading(text -> read(text, syntax, multiples));
  }

  /** Whether a word spells the unit of some setting. */
  public static boolean isUnit(String word) {
    return BY_UNIT.keySet().stream().anyMatch(unit -> isOf(unit, word));
  }

  private static boolean isOf(String unit, String word) {
    return BY_UNIT.getOrDefault(unit, Map.of()).containsKey(word.toLowerCase(Locale.ROOT));
  }

  private static <T> T read(String text, Syntax<T> syntax, Map<String, BigDecimal> multiples) {
    Matcher quantity = QUANTITY.matcher(text);
    if (!quantity.matches()) {
      return syntax.read(text);
    }
    String typedUnit = quantity.group(2);
    BigDecimal factor = multiples.get(typedUnit.toLowerCase(Locale.ROOT));

    if (factor == null) {
      throw new BadInputException(Names.quote(text) + " is not a number in this setting's unit");
    }
    if (MISLEADING.matcher(typedUnit).matches()) {
      throw new BadInputException(
          Names.quote(text) + " has an ambiguous unit (write B, kB or KiB; or Mb/s)");
    }
    String number = quantity.group(1);
    String plain =
        factor.compareTo(BigDecimal.ONE) == 0
            ? number
            : parseNumber(number).multiply(factor).stripTrailingZeros().toString();
    try {
      return syntax.read(plain);
    } catch (BadInputException e) {
      String cause = String.valueOf(e.getMessage());
      throw new BadInputException(cause.replace(Names.quote(plain), Names.quote(text)));
    }
  }

  private static Map<String, BigDecimal> multiples(String pairs) {
    Map<String, BigDecimal> multiples = new HashMap<>();
    for (String pair : List.of(pairs.split(" ", -1))) {
      int equals = pair.indexOf('=');
      multiples.put(pair.substring(0, equals), new BigDecimal(pair.substring(equals + 1)));
    }
    return multiples;
  }

  private static Map<String, BigDecimal> times(Map<String, BigDecimal> multiples, int powerOfTen) {
    Map<String, BigDecimal> scaled = new HashMap<>(multiples);
    scaled.replaceAll((spelling, factor) -> factor.movePointRight(powerOfTen));
    return scaled;
  }
}
