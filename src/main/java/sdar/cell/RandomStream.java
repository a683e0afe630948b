package sdar.cell;

import java.io.Serializable;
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

  /** The library's generator, which can also go back to a marked state. */
  private static final class Bits extends XoRoShiRo128PlusPlus {
    long marked0;
    long marked1;

    Bits(long first, long second) {
      super(first, second);
    }

    void mark() {
      marked0 = state0;
      marked1 = state1;
    }

    void rewind() {
      state0 = marked0;
      state1 = marked1;
    }

    SerialForm save(boolean marked) {
      return marked ? new SerialForm(marked0, marked1) : new SerialForm(state0, state1);
    }
  }

  private final Bits bits;
  private final ZigguratSampler.Exponential exponential;

  // A stream that gives only exponentials draws each one a call early, so that the processor need
  // not wait for it. Any other draw takes that one back, and so the sequence is the same.
  private boolean onlyExponentials = true;
  private boolean hasDrawnAhead;
  private double drawnAhead;

  private RandomStream(long first, long second) {
    this.bits = new Bits(first, second);
    this.exponential = ZigguratSampler.Exponential.of(bits);
  }

  /** No two sets of arguments give the same state, as each half of it can be undone in turn. */
  static RandomStream of(long seed, int replication, int node, Purpose purpose) {
    long identity = ((long) replication << 32) + 4L * node + purpose.code;
    long mixedSeed = mix(seed);
    long first = mix(mixedSeed ^ mix(identity));
    return new RandomStream(first, mix(first + mixedSeed));
  }

  /** Uniform on 0 to {@code bound} − 1, for a positive bound. */
  public int below(int bound) {
    return (int) Math.multiplyHigh(next() >>> 1, 2L * bound);
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return (double) (next() >>> 11) * 0x1p-53;
  }

  /** Exponential with mean 1. */
  public double exponential() {
    if (!onlyExponentials) {
      return exponential.sample();
    }
    double value = hasDrawnAhead ? drawnAhead : exponential.sample();
    bits.mark();
    drawnAhead = exponential.sample();
    hasDrawnAhead = true;
    return value;
  }

  private long next() {
    if (onlyExponentials) {
      if (hasDrawnAhead) {
        bits.rewind();
      }
      onlyExponentials = false;
      hasDrawnAhead = false;
    }
    return bits.next();
  }

  /** One step of SplitMix64, a bijection. */
  static long mix(long value) {
    long mixed = value + GOLDEN_GAMMA;
    mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  private Object writeReplace() {
    return bits.save(hasDrawnAhead);
  }

  /** The library's generators are not serializable, but their state is. */
  private record SerialForm(long state0, long state1) implements Serializable {
    private Object readResolve() {
      return new RandomStream(state0, state1);
    }
  }
}
