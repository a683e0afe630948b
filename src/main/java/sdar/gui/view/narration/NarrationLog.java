package sdar.gui.view.narration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import sdar.debug.narration.Narration;
import sdar.debug.narration.NarrationPassage;

/** What the narration's view shows: the run's recent past, and the windows' own notes. */
public final class NarrationLog {
  private static final int MOST_NOTES = 20;

  /** How an entry stands out. */
  public enum Tone {
    /** It tells why the run has stopped, or warns. */
    ALERT,
    /** The last step brought it. */
    FRESH,
    EARLIER
  }

  record LogEntry(long nanos, String text, Tone tone) {}

  private final Deque<LogEntry> notes = new ArrayDeque<>();
  private final List<LogEntry> told = new ArrayList<>();

  /** Replaces the narration. Notes of later instants have been stepped back over, and go. */
  public void show(Narration narration, long nowNanos, boolean stopped) {
    told.clear();
    for (NarrationPassage passage : narration.passages()) {
      Tone tone = narration.isFresh(passage) ? Tone.FRESH : Tone.EARLIER;
      told.add(0, new LogEntry(passage.nanos(), passage.text(), tone));
    }
    told.add(0, new LogEntry(nowNanos, narration.outlook(), Tone.FRESH));
    if (!narration.reason().isEmpty()) {
      told.add(0, new LogEntry(nowNanos, narration.reason(), stopped ? Tone.ALERT : Tone.FRESH));
    }
    notes.removeIf(note -> note.nanos() > nowNanos);
  }

  public void addNote(long nowNanos, String text, Tone tone) {
    notes.removeIf(note -> note.nanos() == nowNanos && note.text().equals(text));
    notes.addFirst(new LogEntry(nowNanos, text, tone));
    if (notes.size() > MOST_NOTES) {
      notes.removeLast();
    }
  }

  public void clear() {
    notes.clear();
    told.clear();
  }

  /** The newest first. */
  List<LogEntry> entries() {
    long now = told.isEmpty() ? 0 : told.get(0).nanos();
    Stream<LogEntry> aged =
        notes.stream()
            .map(
                note ->
                    note.nanos() < now
                        ? new LogEntry(note.nanos(), note.text(), Tone.EARLIER)
                        : note);
    return Stream.concat(aged, told.stream())
        .sorted(Comparator.comparingLong(LogEntry::nanos).reversed())
        .toList();
  }
}
