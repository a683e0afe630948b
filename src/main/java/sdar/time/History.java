package sdar.time;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Readings at evenly spaced instants, in bounded memory: whenever it is full, every other reading
 * is absorbed by the next, and the spacing doubles. The instants are multiples of the spacing, and
 * so do not depend on how a run is stepped.
 */
public final class History<T> implements Serializable {
  /** What a reading becomes when the one before it goes. */
  public interface Absorption<T> extends Serializable {
    T apply(T reading, T before);
  }

  /**
   * One reading. Its value must not change, as snapshots share it.
   *
   * @param spacingNanos that of the readings around it
   */
  public record TimedValue<T>(long timeNanos, T value, long spacingNanos) implements Serializable {}

  private final int mostReadings;
  private final long finestSpacingNanos;
  private final Absorption<T> absorption;
  private List<TimedValue<T>> readings = new ArrayList<>();
  private long spacingNanos;
  private long nextNanos;

  /** Its first reading is due at time 0. */
  public History(int mostReadings, long finestSpacingNanos, Absorption<T> absorption) {
    this.mostReadings = mostReadings;
    this.finestSpacingNanos = finestSpacingNanos;
    this.absorption = absorption;
    spacingNanos = finestSpacingNanos;
  }

  /** When the next reading is due. */
  public long nextNanos() {
    return nextNanos;
  }

  public long spacingNanos() {
    return spacingNanos;
  }

  public List<TimedValue<T>> readings() {
    return List.copyOf(readings);
  }

  /** Adds the reading that is due. */
  public void add(T value) {
    readings.add(new TimedValue<>(nextNanos, value, spacingNanos));
    while (readings.size() > mostReadings) {
      halve();
    }
    skipTo(nextNanos);
  }

  /** Has the next reading be the first that is due after an instant. */
  public void skipTo(long nanos) {
    nextNanos = (nanos / spacingNanos + 1) * spacingNanos;
  }

  /** Forgets what lies after an instant. A history that has become short reads finely again. */
  public void forgetAfter(long nanos) {
    if (nanos < nextNanos - spacingNanos) {
      readings.removeIf(reading -> reading.timeNanos() > nanos);
      long span = readings.isEmpty() ? 0 : nanos - readings.get(0).timeNanos();
      while (spacingNanos > finestSpacingNanos && span / spacingNanos < mostReadings / 8) {
        spacingNanos /= 2;
      }
      skipTo(nanos);
    }
  }

  private void halve() {
    spacingNanos *= 2;
    List<TimedValue<T>> kept = new ArrayList<>();
    T dropped = null;
    for (TimedValue<T> reading : readings) {
      T value = dropped == null ? reading.value() : absorption.apply(reading.value(), dropped);
      boolean stays = reading.timeNanos() % spacingNanos == 0;
      if (stays) {
        kept.add(
            new TimedValue<>(
                reading.timeNanos(), value, Math.max(reading.spacingNanos(), spacingNanos)));
      }
      dropped = stays ? null : value;
    }
    readings = kept;
  }
}
