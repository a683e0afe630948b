package sdar.scenario.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sdar.phy.HeMode;
import sdar.phy.HtMode;
import sdar.phy.McsMode;
import sdar.phy.McsMode.AirtimeFormula;
import sdar.phy.VhtMode;
import sdar.scenario.Phy;

/** A width, streams and a guard interval on 802.11n, ac or ax, and the modes that exist there. */
record PhyChannel(Phy phy, int widthMhz, int streams, int guardNanos, AirtimeFormula airtimes) {
  private static final int HIGHEST_MCS = 11;

  static List<Integer> widths(Phy phy) {
    return phy == Phy.N ? List.of(20, 40) : List.of(20, 40, 80, 160);
  }

  static List<Integer> streams(Phy phy) {
    return phy == Phy.N ? List.of(1, 2, 3, 4) : List.of(1, 2, 3, 4, 5, 6, 7, 8);
  }

  static List<Integer> guards(Phy phy) {
    return phy == Phy.AX ? List.of(800, 1600, 3200) : List.of(400, 800);
  }

  Optional<McsMode> mode(int mcs) {
    if (phy == Phy.N && mcs <= 7) {
      return Optional.of(new HtMode(mcs, widthMhz, streams, guardNanos, airtimes));
    }
    if (phy == Phy.AC && mcs <= 9) {
      VhtMode mode = new VhtMode(mcs, widthMhz, streams, guardNanos, airtimes);
      return mode.exists() ? Optional.of(mode) : Optional.empty();
    }
    if (phy == Phy.AX && mcs <= HIGHEST_MCS) {
      return Optional.of(new HeMode(mcs, widthMhz, streams, guardNanos, airtimes));
    }
    return Optional.empty();
  }

  List<McsMode> modes() {
    return IntStream.rangeClosed(0, HIGHEST_MCS)
        .mapToObj(this::mode)
        .flatMap(Optional::stream)
        .toList();
  }

  /** Every channel of its PHY, the most usual first. */
  Stream<PhyChannel> all() {
    List<PhyChannel> all = new ArrayList<>();
    for (int count : streams(phy)) {
      for (int width : widths(phy)) {
        guards(phy).forEach(guard -> all.add(new PhyChannel(phy, width, count, guard, airtimes)));
      }
    }
    // Most clients have one or two streams.
    return all.stream()
        .sorted(
            Comparator.comparing((PhyChannel one) -> one.streams > 2)
                .thenComparing(PhyChannel::widthMhz));
  }

  String words() {
    return "on %s at %s MHz with %s %s"
        .formatted(phy.label(), widthMhz, streams, streams == 1 ? "stream" : "streams");
  }
}
