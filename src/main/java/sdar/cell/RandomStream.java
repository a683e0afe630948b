package sdar.cell;

import java.io.Serializable;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Random numbers for one purpose, which are the same on every JDK and CPU. */
public final class RandomStream implements Serializable {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** What a stream is for. The codes are part of what a seed means. */
  enum Purpose {
    FRAMES(0),
    ARRIVALS(1),
    BACKOFF(2),
    CHANNEL(3);

    private final int code;

    Purpose(int code) {
      this.code = code;
    }
  }

  private final XoRoShiRo128PlusPlus bits;
  private final ZigguratSampler.Exponential exponential;

  private RandomStream(XoRoShiRo128PlusPlus bits) {
    this.bits = bits;
    this.exponential = ZigguratSampler.Exponential.of(bits);
  }

  /** No two sets of arguments give the same state, as each half of it can be undone in turn. */
  static RandomStream of(long seed, int replication, int node, Purpose purpose) {
    long identity = ((long) replication << 32) + 4L * node + purpose.code;
    long mixedSeed = mix(seed);
    long first = mix(mixedSeed ^ mix(identity));
    return new RandomStream(new XoRoShiRo128PlusPlus(first, mix(first + mixedSeed)));
  }

  /** Uniform on 0 to {@code bound} − 1, for a positive bound. */
  public int below(int bound) {
    return (int) Math.multiplyHigh(bits.next() >>> 1, 2L * bound);
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return (double) (bits.next() >>> 11) * 0x1p-53;
  }

  /** Exponential with mean 1. */
  public double exponential() {
    return exponential.sample();
  }

  /** One step of SplitMix64, a bijection. */
  static long mix(long value) {
    long mixed = value + GOLDEN_GAMMA;
    mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  private Object writeReplace() {
    return new SerialForm(((RandomProviderDefaultState) bits.saveState()).getState());
  }

  /** The library's generators are not serializable, but their state is. */
  private static final class SerialForm implements Serializable {
    private final byte[] state;

    SerialForm(byte[] state) {
      this.state = state;
    }

    private Object readResolve() {
      XoRoShiRo128PlusPlus bits = new XoRoShiRo128PlusPlus(1, 1);
      bits.restoreState(new RandomProviderDefaultState(state));
      return new RandomStream(bits);
    }
  }
}
