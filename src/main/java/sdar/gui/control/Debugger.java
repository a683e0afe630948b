package sdar.gui.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sdar.cell.Event;
import sdar.debug.Intervention;
import sdar.debug.Session;
import sdar.debug.breakpoint.Breakpoint;
import sdar.debug.narration.Recap;
import sdar.gui.view.narration.NarrationLog;
import sdar.report.Legible;

/** The session that the windows show, with the selected node and the chronicle so far. */
public final class Debugger {
  private static final int MOST_RECAPS = 6;

  private final NarrationLog chronicle = new NarrationLog();
  private final List<Runnable> observers = new ArrayList<>();
  private Session session;
  private int selectedNode;

  public Debugger(Session session) {
    this.session = session;
    narrate();
  }

  public Session session() {
    return session;
  }

  public NarrationLog chronicle() {
    return chronicle;
  }

  public int selectedNode() {
    return selectedNode;
  }

  /** Has something run after each change, and a few times a second during a long move. */
  public void observe(Runnable observer) {
    observers.add(observer);
  }

  public void select(int node) {
    selectedNode = node;
    changed();
  }

  public void replace(Session next) {
    session = next;
    selectedNode = Math.min(selectedNode, next.scenario().nodes() - 1);
    chronicle.clear();
    narrate();
    changed();
  }

  /** Adds those that are not yet set. */
  public void addBreakpoints(List<Breakpoint> added) {
    session.setBreakpoints(
        Stream.concat(session.breakpoints().stream(), added.stream()).distinct().toList());
    changed();
  }

  public void removeBreakpoints(List<Breakpoint> removed) {
    session.setBreakpoints(
        session.breakpoints().stream().filter(kept -> !removed.contains(kept)).toList());
    changed();
  }

  void intervene(Intervention.Kind kind, int node, String value) {
    List<Intervention> dropped = session.intervene(kind, node, value);
    if (session.hit().isPresent()) {
      narrate();
    } else {
      tell(session.interventions().get(session.interventions().size() - 1).describe());
    }
    if (!dropped.isEmpty()) {
      alert(
          "The run takes a new course from here, without %s."
              .formatted(Legible.count(dropped.size(), "later intervention")));
    }
    changed();
  }

  void undoIntervention() {
    List<Intervention> all = session.interventions();
    if (!all.isEmpty()) {
      Intervention last = all.get(all.size() - 1);
      session.undoIntervention();
      chronicle.forgetAfter(Math.min(last.timeNanos(), session.nowNanos()));
      tell("Taken back: " + last.describe());
      changed();
    }
  }

  public void tell(String text) {
    chronicle.tell(new NarrationLog.Entry(session.nowNanos(), text, false));
  }

  public void alert(String text) {
    chronicle.tell(new NarrationLog.Entry(session.nowNanos(), text, true));
  }

  public void changed() {
    observers.forEach(Runnable::run);
  }

  /**
   * Tells what the last move showed, after the last few transmissions that it passed over. A node
   * that has met a breakpoint is selected.
   */
  void narrate() {
    if (session.hit().isEmpty() && chronicle.hasComeBackTo(session.nowNanos())) {
      chronicle.forgetAfter(session.nowNanos());
      return;
    }
    long told = chronicle.toldUntil(session.nowNanos());
    for (Recap recap : Recap.of(session, MOST_RECAPS)) {
      if (recap.fromNanos() >= told) {
        chronicle.tell(new NarrationLog.Entry(recap.toNanos(), recap.text(), false));
      }
    }
    chronicle.tell(
        new NarrationLog.Entry(session.nowNanos(), session.narration(), session.hit().isPresent()));
    session
        .hit()
        .map(hit -> hit.event().node())
        .filter(node -> node != Event.CHANNEL)
        .ifPresent(node -> selectedNode = node);
  }
}
