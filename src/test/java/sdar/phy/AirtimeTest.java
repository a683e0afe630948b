package sdar.phy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sdar.simulation.Fixtures.scenario;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.phy.McsMode.AirtimeFormula;
import sdar.simulation.Fixtures;

class AirtimeTest {
  @ParameterizedTest
  @CsvSource({"airtime.csv, ns3, 600", "airtime-standard.csv, standard, 8"})
  void everyReferenceDurationIsExact(String file, String rules, int count) {
    List<Map<String, String>> rows = Fixtures.rows("aggregation/" + file);
    assertThat(rows).hasSize(count);
    for (Map<String, String> row : rows) {
      TxMode mode =
          Fixtures.builder(row).set("rules", rules).build().profiles().get(0).uplink().data();
      assertThat(mode.airtimeNanos(Integer.parseInt(row.get("bytes"))))
          .as("%s", row)
          .isEqualTo(Long.parseLong(row.get("duration_ns")));
    }
  }

  /** The rates that the standard's tables of MCS list. */
  @ParameterizedTest
  @CsvSource({
    "phy=11n mcs=0, 6.5",
    "phy=11n guard_ns=400, 72.2",
    "phy=11n width_mhz=40 streams=4 guard_ns=400, 600",
    "phy=11ac mcs=9 width_mhz=80 streams=2 guard_ns=400, 866.7",
    "phy=11ac mcs=9 width_mhz=160 streams=8 guard_ns=400, 6933.3",
    "phy=11ax mcs=0 guard_ns=3200, 7.3",
    "phy=11ax mcs=11, 143.4",
    "phy=11ax mcs=11 width_mhz=80 streams=2, 1201.0",
    "phy=11ax mcs=11 width_mhz=160 streams=8, 9607.8"
  })
  void bitRates(String settings, double megabitsPerSecond) {
    assertThat(scenario(settings).profiles().get(0).uplink().data().megabitsPerSecond())
        .isCloseTo(megabitsPerSecond, within(0.05));
  }

  /** The planning of an aggregate stops at the first packet that does not fit, and relies on it. */
  @Test
  void aLongerFrameNeverTakesLessTime() {
    for (int mcs = 0; mcs <= 11; mcs++) {
      for (int width : List.of(20, 40, 80, 160)) {
        TxMode mode = new HeMode(mcs, width, 1 + mcs % 3, 800, AirtimeFormula.STANDARD);
        for (int bytes = 1; bytes < 5000; bytes++) {
          if (mode.airtimeNanos(bytes + 4) < mode.airtimeNanos(bytes)) {
            throw new AssertionError(mode + " at " + bytes + " bytes");
          }
        }
      }
    }
  }
}
