package sdar.queue;

import java.lang.reflect.Array;
import java.util.function.IntFunction;

/** Arrays that hold a value for each packet of a {@link PacketRing}, by its number. */
final class Columns {
  private Columns() {}

  /**
   * The column of a ring that has doubled. A packet's slot stays or moves up by the old length, so
   * the values are simply laid out twice. One that the ring lacks stays empty.
   */
  static <T> T doubled(T column, IntFunction<T> newColumn) {
    int length = Array.getLength(column);
    if (length == 0) {
      return column;
    }
    T doubled = newColumn.apply(2 * length);
    System.arraycopy(column, 0, doubled, 0, length);
    System.arraycopy(column, 0, doubled, length, length);
    return doubled;
  }
}
