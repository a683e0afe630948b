package sdar.gui.view.narration;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest things said about a run, the newest first. */
public final class NarrationLog {
  private static final int MOST_ENTRIES = 60;

  /** What was said, and where the clock then stood. An alert tells why a play has stopped. */
  public record Entry(long nanos, String text, boolean alert) {}

  private final Deque<Entry> entries = new ArrayDeque<>();

  /** Adds an entry, and forgets those of later instants, which have been stepped back over. */
  public void tell(Entry entry) {
    forgetAfter(entry.nanos());
    entries.remove(entry);
    if (!entry.text().isEmpty()) {
      entries.addFirst(entry);
    }
    if (entries.size() > MOST_ENTRIES) {
      entries.removeLast();
    }
  }

  /** The instant of the newest entry that is not later than this one, or 0. */
  public long toldUntil(long nanos) {
    return entries.stream().mapToLong(Entry::nanos).filter(at -> at <= nanos).max().orElse(0);
  }

  /** Whether an instant has an entry, and the clock has come back to it from a later one. */
  public boolean hasComeBackTo(long nanos) {
    return entries.stream().anyMatch(entry -> entry.nanos() == nanos)
        && entries.getFirst().nanos() > nanos;
  }

  public void forgetAfter(long nanos) {
    entries.removeIf(entry -> entry.nanos() > nanos);
  }

  public void clear() {
    entries.clear();
  }

  List<Entry> entries() {
    return List.copyOf(entries);
  }
}
