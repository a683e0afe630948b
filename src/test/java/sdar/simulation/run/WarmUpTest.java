package sdar.simulation.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.scenario.Settings;
import sdar.simulation.Fixtures;

class WarmUpTest {
  /**
   * A lone node that sends a packet every 1248 us, so that its queue gains 199 packets a second.
   */
  private static final String FILLING =
      "controller=dcf nodes=1 cw_min=0 traffic=periodic rate=1000 ";

  @ParameterizedTest
  @CsvSource({
    // The buffer is full after 2.5 s. Pilots start at 2% of the run and double to 10 s or more.
    "buffer=500 seconds=100, 8, true",
    "buffer=500 seconds=150, 6, true",
    "buffer=500 seconds=1000, 10, true",
    "buffer=500 seconds=1, 8, true",
    // This one is still filling when the pilot may not double again.
    "buffer=100000 seconds=100, 64, false",
    "buffer=100000 seconds=1, 16, false",
    "buffer=100000 warmup=3, 3, true",
    "rate=0 seconds=10, 0.5, true"
  })
  void theWarmUpIsHalfOfThePilotWhoseFirstQuarterHoldsTheTransient(
      String settings, double seconds, boolean settled) {
    WarmUp warmUp = WarmUp.choose(Fixtures.scenario(FILLING + settings));

    assertThat(warmUp.scenario().get(Settings.WARMUP)).isEqualTo(seconds);
    assertThat(warmUp.settled()).isEqualTo(settled);
  }
}
