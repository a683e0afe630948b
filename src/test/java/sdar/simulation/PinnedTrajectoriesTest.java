package sdar.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.scenario.Nanos;

/**
 * A seed, and so every stored bookmark and sweep, must mean the same in later releases. These
 * values were recorded from the first release: a change that moves one breaks that promise. Whether
 * the trajectories are right is for the tests against ns-2, ns-3 and the exact chain.
 */
class PinnedTrajectoriesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          controller=sdar                                                   | 7cee7c3a93196c03
          controller=sdar rules=ns2 rate=65 buffer=inf seed=-7              | b5e60ed125fb4d3f
          controller=sdar rate=saturated nodes=200 phy=11a                  | 9866935031fd18ec
          controller=sdar rate=30,0,saturated,200 buffer=1,2,3,4 access=rts | 3d2021072c1db1a2
          controller=sdar traffic=on-off on_s=0.1 off_s=0.4 attempts=inf    | 896868612e728ee2
          controller=dcf                                                    | b051ab10a29624c2
          controller=dcf rules=ns2 rate=70 seed=9223372036854775807         | c084fa8897bfbc80
          controller=dcf rules=ns3 rate=100,200,300 buffer=inf              | d04b9c11f59d4817
          controller=dcf rules=ns3 rate=saturated nodes=50 access=rts       | c78d024fba0fdf8e
          controller=dcf phy=11g traffic=periodic rate=400 payload=200      | c802177333d7b56f
          controller=dcf phy=11a traffic=on-off rate=200 attempts=2 cw_min=7 | 9bc65527c2d9e871
          controller=dcf nodes=1000 rate=0.5 others_wait=difs sensing_us=1  | 6750e8ab692fd9e2
          """)
  void tenSecondsGive(String settings, String fingerprint) {
    Replication cell = Fixtures.started(Fixtures.scenario("warmup=0 " + settings));
    cell.runTo(10 * Nanos.PER_SECOND);

    assertThat(Long.toHexString(cell.channel().fingerprint())).isEqualTo(fingerprint);
  }
}
