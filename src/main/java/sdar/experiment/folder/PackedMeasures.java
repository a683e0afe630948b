package sdar.experiment.folder;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;

/**
 * A row's estimates in Base64, since decimals would take a short run longer to write and read than
 * to simulate. Each is a byte with its measure's place among the journal line's columns, the value
 * and the half-width as doubles, and the degrees of freedom as an int, all big-endian.
 */
final class PackedMeasures {
  /** The columns of what {@link #pack} writes, with spaces between them. */
  static final String COLUMNS =
      Stream.of(Measure.values()).map(Measure::column).collect(Collectors.joining(" "));

  private static final Map<String, Measure> BY_COLUMN =
      Stream.of(Measure.values()).collect(Collectors.toMap(Measure::column, measure -> measure));

  private static final int BYTES_EACH = 1 + 2 * Double.BYTES + Integer.BYTES;

  private PackedMeasures() {}

  @SuppressWarnings("EnumOrdinal") // Each line names its columns in this order.
  static String pack(Measures found) {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES_EACH * found.estimates().size());
    found
        .estimates()
        .forEach(
            (measure, estimate) ->
                bytes
                    .put((byte) measure.ordinal())
                    .putDouble(estimate.value())
                    .putDouble(estimate.halfWidth())
                    .putInt(estimate.degreesOfFreedom()));
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  /** Passes over a measure that this release does not know. */
  static Measures unpack(String packed, List<String> columns) {
    Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(packed));
    while (bytes.hasRemaining()) {
      Measure measure = BY_COLUMN.get(columns.get(bytes.get()));
      Estimate estimate = new Estimate(bytes.getDouble(), bytes.getDouble(), bytes.getInt());
      if (measure != null) {
        estimates.put(measure, estimate);
      }
    }
    return new Measures(estimates);
  }
}
