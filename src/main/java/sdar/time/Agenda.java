package sdar.time;

import java.io.Serializable;
import java.util.Arrays;
import sdar.scenario.Nanos;

/**
 * Rings alarms in time order; those of one instant, in the order in which they were listed.
 *
 * <p>A timeout is put off again and again, and seldom rings. So putting an alarm off costs nothing:
 * it keeps its place in the heap, and is listed anew when that comes up.
 */
public final class Agenda implements Serializable {
  private final SimulatedClock clock;
  private Alarm[] heap = {};
  private int size;
  private long listings;
  private long nextNanos = Nanos.NEVER;

  public Agenda(SimulatedClock clock) {
    this.clock = clock;
  }

  /** No alarm rings before this. */
  public long nextNanos() {
    return nextNanos;
  }

  /** The node of the alarm that is listed then. */
  public int nextNode() {
    return heap[0].node;
  }

  /** Has an alarm ring at an instant, and at no other; at {@link Nanos#NEVER}, not at all. */
  public void set(Alarm alarm, long dueNanos) {
    alarm.dueNanos = dueNanos;
    if (dueNanos < alarm.listedNanos) {
      int place = alarm.listedNanos == Nanos.NEVER ? newPlace() : alarm.place;
      alarm.listedNanos = dueNanos;
      alarm.order = listings++;
      rise(alarm, place);
      nextNanos = heap[0].listedNanos;
      clock.expect(dueNanos);
    }
  }

  /** The clock has come to {@link #nextNanos}. */
  public void takeNext() {
    Alarm alarm = heap[0];
    long nowNanos = nextNanos;
    sink(heap[--size]);
    nextNanos = size == 0 ? Nanos.NEVER : heap[0].listedNanos;
    alarm.listedNanos = Nanos.NEVER;
    if (alarm.dueNanos == nowNanos) {
      alarm.dueNanos = Nanos.NEVER;
      alarm.ring(nowNanos);
    } else {
      set(alarm, alarm.dueNanos);
    }
  }

  private int newPlace() {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size + 1);
    }
    return size++;
  }

  private void rise(Alarm alarm, int from) {
    int place = from;
    for (; place > 0 && precedes(alarm, heap[(place - 1) / 2]); place = (place - 1) / 2) {
      put(heap[(place - 1) / 2], place);
    }
    put(alarm, place);
  }

  private void sink(Alarm alarm) {
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], alarm)) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(alarm, place);
  }

  private void put(Alarm alarm, int place) {
    heap[place] = alarm;
    alarm.place = place;
  }

  private static boolean precedes(Alarm one, Alarm other) {
    return one.listedNanos < other.listedNanos
        || (one.listedNanos == other.listedNanos && one.order < other.order);
  }
}
