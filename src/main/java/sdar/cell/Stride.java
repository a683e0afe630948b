package sdar.cell;

import java.io.Serializable;

/** How far one MASON step takes a cell. It never changes the trajectory. */
public sealed interface Stride extends Serializable {
  /** To the next channel-slot boundary. */
  Stride SLOT = Boundary.NEXT;

  /** To the end of the channel slot in which the next transmission starts. */
  Stride TRANSMISSION = Boundary.AFTER_TRANSMISSION;

  /** A positive span of simulated time. */
  static Stride ofNanos(long nanos) {
    return new Span(nanos);
  }

  /** The strides that end on a channel-slot boundary. Not API. */
  enum Boundary implements Stride {
    NEXT,
    AFTER_TRANSMISSION
  }

  /**
   * A stride of fixed length. Not API.
   *
   * @param nanos that length
   */
  record Span(long nanos) implements Stride {
    public Span {
      if (nanos <= 0) {
        throw new IllegalArgumentException("a stride must be positive");
      }
    }
  }
}
