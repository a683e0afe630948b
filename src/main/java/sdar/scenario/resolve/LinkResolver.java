package sdar.scenario.resolve;

import static java.util.stream.Collectors.joining;
import static sdar.scenario.Settings.CONTROL_RATE;
import static sdar.scenario.Settings.DATA_RATE;
import static sdar.scenario.Settings.ERRORS;
import static sdar.scenario.Settings.FRAME_ERROR;
import static sdar.scenario.Settings.GUARD_NS;
import static sdar.scenario.Settings.MCS;
import static sdar.scenario.Settings.PHY;
import static sdar.scenario.Settings.ROUND_AIRTIME;
import static sdar.scenario.Settings.RULES;
import static sdar.scenario.Settings.STREAMS;
import static sdar.scenario.Settings.WIDTH_MHZ;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sdar.phy.HeMode;
import sdar.phy.HtMode;
import sdar.phy.McsMode;
import sdar.phy.McsMode.Airtimes;
import sdar.phy.TxMode;
import sdar.phy.VhtMode;
import sdar.scenario.BadInputException;
import sdar.scenario.Numbers;
import sdar.scenario.Phy;
import sdar.scenario.RuleSet;
import sdar.scenario.Setting;
import sdar.scenario.profile.Link;

/** Finds the transmit modes of one direction of a link, and refuses those that the PHY lacks. */
final class LinkResolver {
  private static final int HT_MCS_PER_STREAM = 8;

  private final SettingLookup values;
  private final Phy phy;

  private LinkResolver(SettingLookup values) {
    this.values = values;
    this.phy = values.get(PHY);
  }

  static Link resolve(SettingLookup values) {
    LinkResolver link = new LinkResolver(values);
    return new Link(
        link.phy.hasMcs() ? link.mcsMode() : link.modeOfRate(DATA_RATE),
        link.modeOfRate(CONTROL_RATE),
        values.find(ERRORS).isPresent() ? 0 : values.get(FRAME_ERROR));
  }

  private TxMode modeOfRate(Setting<Double> setting) {
    double rate = values.get(setting);
    if (!phy.rates().contains(rate)) {
      throw values.problem(
          "%s %s is not a rate of %s; it takes %s (Mb/s)"
              .formatted(
                  setting.name(), Numbers.format(rate), phy.label(), Numbers.list(phy.rates())),
          setting);
    }
    return phy.mode(rate, values.get(ROUND_AIRTIME));
  }

  private McsMode mcsMode() {
    require(WIDTH_MHZ, phy == Phy.N ? List.of(20, 40) : List.of(20, 40, 80, 160));
    require(GUARD_NS, phy == Phy.AX ? List.of(800, 1600, 3200) : List.of(400, 800));
    require(STREAMS, IntStream.rangeClosed(1, phy == Phy.N ? 4 : 8).boxed().toList());
    if (values.entry(DATA_RATE).isPresent()) {
      throw bitRateInPlaceOfMcs();
    }
    int mcs = values.get(MCS);
    McsMode mode = mode(mcs);
    if (!exists(mode)) {
      String perStream =
          phy == Phy.N
              ? ". It counts for each stream, so 11n's own index %s is mcs %s with streams %s"
                  .formatted(mcs, mcs % HT_MCS_PER_STREAM, mcs / HT_MCS_PER_STREAM + 1)
              : "";
      throw values.problem(
          "mcs %s does not exist %s; it takes %s%s"
              .formatted(
                  mcs, channel(), joined(modes().stream().map(McsMode::mcs).toList()), perStream),
          MCS);
    }
    return mode;
  }

  private BadInputException bitRateInPlaceOfMcs() {
    double rate = values.get(DATA_RATE);
    McsMode nearest =
        Collections.min(
            modes(), Comparator.comparingDouble(mode -> Math.abs(mode.megabitsPerSecond() - rate)));
    boolean matches = Math.abs(nearest.megabitsPerSecond() - rate) < Math.max(0.5, 0.005 * rate);
    return values.problem(
        "%s takes mcs in place of data_rate; %s is mcs %s. The bit rates %s are %s"
            .formatted(
                phy.label(),
                (matches ? "" : "the nearest to ") + Numbers.format(rate) + " Mb/s",
                nearest.mcs(),
                channel(),
                modes().stream()
                    .map(
                        mode ->
                            Numbers.format(mode.megabitsPerSecond(), 4) + " (" + mode.mcs() + ")")
                    .collect(joining(", "))),
        DATA_RATE);
  }

  private void require(Setting<Integer> setting, List<Integer> valid) {
    if (!valid.contains(values.get(setting))) {
      throw values.problem(
          "%s %s does not exist on %s; it takes %s"
              .formatted(setting.name(), values.get(setting), phy.label(), joined(valid)),
          setting);
    }
  }

  /** The modes that differ from this link's in their MCS alone. */
  private List<McsMode> modes() {
    return IntStream.rangeClosed(0, highestMcs())
        .mapToObj(this::mode)
        .filter(this::exists)
        .toList();
  }

  private McsMode mode(int mcs) {
    int width = values.get(WIDTH_MHZ);
    int streams = values.get(STREAMS);
    int guard = values.get(GUARD_NS);
    Airtimes airtimes = values.get(RULES) == RuleSet.NS3 ? Airtimes.NS3 : Airtimes.STANDARD;
    return switch (phy) {
      case N -> new HtMode(mcs, width, streams, guard, airtimes);
      case AC -> new VhtMode(mcs, width, streams, guard, airtimes);
      default -> new HeMode(mcs, width, streams, guard, airtimes);
    };
  }

  private boolean exists(McsMode mode) {
    return mode.mcs() <= highestMcs() && !(mode instanceof VhtMode vht && !vht.exists());
  }

  private int highestMcs() {
    return phy == Phy.N ? 7 : phy == Phy.AC ? 9 : 11;
  }

  private String channel() {
    int streams = values.get(STREAMS);
    return "on %s at %s MHz with %s %s"
        .formatted(
            phy.label(), values.get(WIDTH_MHZ), streams, streams == 1 ? "stream" : "streams");
  }

  private static String joined(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(joining(", "));
  }
}
