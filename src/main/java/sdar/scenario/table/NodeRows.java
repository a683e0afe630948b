package sdar.scenario.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sdar.scenario.AccessCategory;

/**
 * The rows of one node while a file is read. There may be millions, so they grow in chunks, and a
 * row's size, category and destination share one int, which rows without them do not pay for.
 */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave memory.
public final class NodeRows {
  /** The largest size that a row can have. */
  public static final int MAX_BYTES = 0xffff;

  /** The largest id of a node that a row can have as its destination. */
  static final int MAX_ID = (1 << 14) - 2;

  private static final int CATEGORY_SHIFT = 16;
  private static final int DESTINATION_SHIFT = 18;
  private static final int BEST_EFFORT = AccessCategory.BEST_EFFORT.ordinal();
  private static final int CHUNK_ROWS = 256;
  private static final int[] NO_DETAILS = {};

  private final int id;
  private final List<long[]> values = new ArrayList<>();
  private final List<int[]> details = new ArrayList<>();
  private int size;

  /** All rows in one piece. {@code details} is empty if no row has any. */
  static final class JoinedRows {
    private final long[] values;
    private final int[] details;

    private JoinedRows(long[] values, int[] details) {
      this.values = values;
      this.details = details;
    }

    long[] values() {
      return values;
    }

    int bytes(int row) {
      return detail(row) & MAX_BYTES;
    }

    int categoryOrdinal(int row) {
      return ((detail(row) >>> CATEGORY_SHIFT) & 3) ^ BEST_EFFORT;
    }

    /** −1 if the row has none. */
    int destinationId(int row) {
      return (detail(row) >>> DESTINATION_SHIFT) - 1;
    }

    /** Orders the rows by value. Rows of equal value keep the order of the file. */
    void sort() {
      if (details.length == 0) {
        Arrays.sort(values);
      } else if (IntStream.range(1, values.length).anyMatch(i -> values[i - 1] > values[i])) {
        int half = (values.length + 1) / 2;
        mergeSort(0, values.length, new JoinedRows(new long[half], new int[half]));
      }
    }

    private int detail(int row) {
      return details.length == 0 ? 0 : details[row];
    }

    private void mergeSort(int from, int to, JoinedRows spare) {
      if (to - from < 2) {
        return;
      }
      int middle = (from + to) >>> 1;
      mergeSort(from, middle, spare);
      mergeSort(middle, to, spare);
      int leftRows = middle - from;
      System.arraycopy(values, from, spare.values, 0, leftRows);
      System.arraycopy(details, from, spare.details, 0, leftRows);
      for (int left = 0, right = middle, at = from; left < leftRows; at++) {
        boolean takesRight = right < to && values[right] < spare.values[left];
        values[at] = takesRight ? values[right] : spare.values[left];
        details[at] = takesRight ? details[right++] : spare.details[left++];
      }
    }
  }

  NodeRows(int id) {
    this.id = id;
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  int id() {
    return id;
  }

  /** Adds a row. A size of 0 stands for none, and one above {@link #MAX_BYTES} is cut to that. */
  void add(long value, int bytes, AccessCategory category, @Nullable NodeRows destination) {
    if (size % CHUNK_ROWS == 0) {
      values.add(new long[CHUNK_ROWS]);
      details.add(NO_DETAILS);
    }
    values.get(size / CHUNK_ROWS)[size % CHUNK_ROWS] = value;
    int detail =
        Math.min(bytes, MAX_BYTES)
            | (category.ordinal() ^ BEST_EFFORT) << CATEGORY_SHIFT
            | (destination == null ? 0 : destination.id + 1) << DESTINATION_SHIFT;
    if (detail != 0) {
      detailsOf(size)[size % CHUNK_ROWS] = detail;
    }
    size++;
  }

  /** Makes a row's packet larger, as a later fragment of it does. */
  public void addBytes(int row, int bytes) {
    int[] chunk = detailsOf(row);
    chunk[row % CHUNK_ROWS] += Math.min(bytes, MAX_BYTES - (chunk[row % CHUNK_ROWS] & MAX_BYTES));
  }

  /** Hands the rows over, and frees the chunks. */
  JoinedRows take() {
    boolean hasDetails = details.stream().anyMatch(chunk -> chunk.length > 0);
    JoinedRows joined = new JoinedRows(new long[size], new int[hasDetails ? size : 0]);
    for (int chunk = 0; chunk < values.size(); chunk++) {
      int first = chunk * CHUNK_ROWS;
      int rows = Math.min(CHUNK_ROWS, size - first);
      System.arraycopy(values.get(chunk), 0, joined.values, first, rows);
      if (details.get(chunk).length > 0) {
        System.arraycopy(details.get(chunk), 0, joined.details, first, rows);
      }
    }
    values.clear();
    details.clear();
    size = 0;
    return joined;
  }

  private int[] detailsOf(int row) {
    if (details.get(row / CHUNK_ROWS).length == 0) {
      details.set(row / CHUNK_ROWS, new int[CHUNK_ROWS]);
    }
    return details.get(row / CHUNK_ROWS);
  }
}
