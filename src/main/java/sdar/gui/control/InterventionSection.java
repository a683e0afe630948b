package sdar.gui.control;

import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import sdar.debug.Durations;
import sdar.debug.Intervention;
import sdar.debug.Session;
import sdar.gui.view.NodeText;

/** Changes the selected node, and lists the changes made. */
public final class InterventionSection extends ConsoleSection {
  /** A kind of intervention, and a value to begin with. */
  private enum Choice {
    GIVE(Intervention.Kind.GIVE, "give packets", "1"),
    RATE(Intervention.Kind.RATE, "set rate", "100"),
    COUNTER(Intervention.Kind.COUNTER, "set counter", "0");

    final Intervention.Kind kind;
    final String label;
    final String example;

    Choice(Intervention.Kind kind, String label, String example) {
      this.kind = kind;
      this.label = label;
      this.example = example;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  private final Debugger debugger;
  private final Player player;
  private final JComboBox<Choice> kind = new JComboBox<>(Choice.values());
  private final JTextField value = new JTextField(Choice.GIVE.example, 6);
  private final JButton undo = new JButton("Undo");

  public InterventionSection(Debugger debugger, Player player) {
    this.debugger = debugger;
    this.player = player;
    JButton apply = new JButton("Apply");
    list.setName("interventions");
    kind.setName("intervention kind");
    kind.addActionListener(event -> value.setText(choice().example));
    value.setName("intervention value");
    value.setToolTipText("Packets; packets a second, or saturated; or slots");
    undo.setToolTipText("Take back the last intervention");
    apply.addActionListener(event -> intervene());
    value.addActionListener(event -> intervene());
    undo.addActionListener(event -> player.undoIntervention());
    assemble(undo, kind, value, apply);
    debugger.observe(this::refresh);
  }

  private Choice choice() {
    return kind.getItemAt(kind.getSelectedIndex());
  }

  private void intervene() {
    attempt(
        "Nothing was changed",
        () -> player.intervene(choice().kind, debugger.selectedNode(), value.getText()));
  }

  private void refresh() {
    Session session = debugger.session();
    heading.setText("Intervene at " + NodeText.title(session.scenario(), debugger.selectedNode()));
    show(session.interventions().stream().map(change -> line(change, session)).toList());
    undo.setEnabled(!session.interventions().isEmpty());
  }

  private static String line(Intervention change, Session session) {
    String ahead = change.timeNanos() > session.nowNanos() ? " (ahead)" : "";
    return Durations.seconds(change.timeNanos()) + " s" + ahead + ": " + change.describe();
  }
}
