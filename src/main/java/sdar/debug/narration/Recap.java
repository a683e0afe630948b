package sdar.debug.narration;

import java.util.ArrayList;
import java.util.List;
import sdar.cell.Event;
import sdar.debug.Session;
import sdar.debug.history.LatestSenders;

/**
 * An earlier transmission and what followed it, in words. A session narrates only its last one;
 * these tell what led there.
 *
 * @param fromNanos when it started
 * @param toNanos the last event before the next one
 * @param text its sentences
 */
public record Recap(long fromNanos, long toNanos, String text) {
  private static final int EVENTS_SEARCHED = 1000;

  /** At most this many of the transmissions before the latest, in order. */
  public static List<Recap> of(Session session, int most) {
    List<Event> events = session.history().latest(EVENTS_SEARCHED);
    List<Integer> starts = new ArrayList<>();
    // Until an outcome is seen, an attempt may belong to a collision whose start is not.
    boolean open = events.size() < session.history().count();
    for (int index = 0; index < events.size(); index++) {
      if (events.get(index).kind() == Event.Kind.ATTEMPT && !open) {
        starts.add(index);
        open = true;
      }
      open &= !LatestSenders.isOutcome(events.get(index));
    }
    List<Recap> recaps = new ArrayList<>();
    for (int i = Math.max(0, starts.size() - 1 - most); i < starts.size() - 1; i++) {
      List<Event> own = events.subList(starts.get(i), starts.get(i + 1));
      String text = String.join(" ", EventSentences.of(session.cell().channel(), own));
      recaps.add(new Recap(own.get(0).timeNanos(), own.get(own.size() - 1).timeNanos(), text));
    }
    return recaps;
  }
}
