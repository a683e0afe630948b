package sdar.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  @Property(tries = 50, seed = "1")
  void anyMixOfDrawsFollowsTheLibrarysSequence(@ForAll long seed) {
    RandomStream stream = RandomStream.of(seed, 0, 0, RandomStream.Purpose.ARRIVALS);
    long first = RandomStream.mix(RandomStream.mix(seed) ^ RandomStream.mix(1));
    XoRoShiRo128PlusPlus bits =
        new XoRoShiRo128PlusPlus(first, RandomStream.mix(first + RandomStream.mix(seed)));
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(bits);
    Random order = new Random(seed);

    for (int draw = 0; draw < 200; draw++) {
      if (order.nextInt(10) == 0) {
        assertThat(stream.uniform()).isEqualTo(bits.nextDouble());
      } else if (order.nextBoolean()) {
        assertThat(stream.exponentialDrawnAhead()).isEqualTo(exponential.sample());
      } else {
        assertThat(stream.exponential()).isEqualTo(exponential.sample());
      }
    }
  }

  @Test
  void seedsAreMixedAsInSplitMix64() {
    for (long seed : new long[] {0, 1, -1, Long.MAX_VALUE}) {
      assertThat(RandomStream.mix(seed)).isEqualTo(new SplitMix64(seed).nextLong());
    }
  }
}
