package sdar.gui.inspect;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import sdar.cell.Node;
import sdar.debug.Durations;
import sdar.debug.Intervention;
import sdar.debug.Intervention.Kind;
import sdar.debug.Session;
import sdar.gui.inspect.NodeFacts.Fact;
import sdar.report.Legible;
import sdar.scenario.BadInputException;
import sim.display.GUIState;
import sim.portrayal.Inspector;

/** One node: its contention, its packets and its statistics, and the ways to intervene. */
public final class NodeInspector extends Inspector {
  private static final int MOST_INTERVENTIONS_LISTED = 5;
  private static final int VALUE_WIDTH = 140;

  private final GUIState gui;
  private final Workbench workbench;
  private final List<JLabel> values = new ArrayList<>();
  private final Sheet.Note ages = new Sheet.Note(2);
  private final Sheet.Note message = new Sheet.Note(1);
  private final Sheet.Note made = new Sheet.Note(1);
  private final JTextField packets = new JTextField("1", 4);
  private final JTextField rate = new JTextField(4);
  private final JTextField counter = new JTextField("0", 4);
  private List<String> shownNames = List.of();
  private int node;

  public NodeInspector(GUIState gui, Workbench workbench, int node) {
    this.gui = gui;
    this.workbench = workbench;
    setLayout(new BorderLayout());
    setNode(node);
  }

  /** Turns to another node. */
  public void setNode(int newNode) {
    node = newNode;
    message.say("");
    updateInspector();
  }

  @Override
  public void updateInspector() {
    workbench.read(this::show);
  }

  private Node show(Session session) {
    node = Math.min(node, session.scenario().nodes() - 1); // An edited model may have fewer.
    Node shown = session.cell().channel().node(node);
    String name = session.scenario().nodeName(node);
    setTitle(
        "Node " + node + (name.equals("" + node) ? "" : " (" + Legible.shortened(name, 24) + ")"));
    List<List<Fact>> groups =
        List.of(NodeFacts.contention(shown), NodeFacts.queue(shown), NodeFacts.statistics(shown));
    List<Fact> facts = groups.stream().flatMap(List::stream).toList();
    List<String> names = new ArrayList<>(facts.stream().map(Fact::name).toList());
    names.add(getTitle());
    if (!names.equals(shownNames)) {
      shownNames = names;
      layOut(groups.get(0), groups.get(1), groups.get(2));
    }
    for (int row = 0; row < facts.size(); row++) {
      values.get(row).setText(facts.get(row).value());
    }
    ages.say(NodeFacts.ages(shown));
    made.say(interventions(session));
    return shown;
  }

  private void layOut(List<Fact> contention, List<Fact> queue, List<Fact> statistics) {
    Sheet sheet = new Sheet();
    values.clear();
    addFacts(sheet, getTitle(), contention);
    addFacts(sheet, "Queue", queue);
    sheet.add(ages);
    sheet.addHeading("Intervene now");
    addAction(sheet, "give packets", packets, Kind.GIVE, "Packets on top of its traffic.");
    addAction(sheet, "change rate", rate, Kind.RATE, "Packets a second, or saturated.");
    if (contention.stream().anyMatch(fact -> fact.name().equals("counter"))) {
      addAction(sheet, "set counter", counter, Kind.COUNTER, "Its backoff counter, in slots.");
    }
    sheet.add(message);
    addFacts(sheet, "Since time 0", statistics);
    sheet.add(made);
    removeAll();
    add(sheet, BorderLayout.CENTER);
    revalidate();
  }

  private void addFacts(Sheet sheet, String heading, List<Fact> facts) {
    sheet.addHeading(heading);
    for (Fact fact : facts) {
      JLabel value = Sheet.label(" ");
      value.setPreferredSize(new Dimension(VALUE_WIDTH, value.getPreferredSize().height));
      values.add(value);
      sheet.addRow(Legible.shortened(fact.name(), 22) + " ", value, fact.description());
    }
  }

  private void addAction(Sheet sheet, String name, JTextField field, Kind kind, String help) {
    JButton button = new JButton(kind == Kind.GIVE ? "Give" : "Set");
    button.setName(name);
    field.setName(name);
    button.addActionListener(pressed -> intervene(kind, field.getText()));
    List.of(field.getActionListeners()).forEach(field::removeActionListener);
    field.addActionListener(entered -> button.doClick(0));
    JPanel row = new JPanel(new BorderLayout(4, 0));
    row.add(field, BorderLayout.CENTER);
    row.add(button, BorderLayout.EAST);
    String description = help + " Every replay of this run makes the change again.";
    Sheet.describe(description, field, button);
    sheet.addRow(name + " ", row, description);
  }

  private void intervene(Kind kind, String value) {
    try {
      int before = workbench.read(session -> session.interventions().size());
      workbench.intervene(kind, node, value);
      int dropped = before + 1 - workbench.read(session -> session.interventions().size());
      message.say(
          dropped > 0 ? "This dropped " + Legible.count(dropped, "later intervention") + "." : "");
    } catch (BadInputException e) {
      message.complain("Nothing changed: " + e.getMessage() + ".");
    }
    updateInspector();
    if (gui.controller != null) {
      gui.controller.refresh();
    }
  }

  private String interventions(Session session) {
    List<Intervention> own =
        session.interventions().stream().filter(one -> one.node() == node).toList();
    List<String> lines = new ArrayList<>();
    for (Intervention one :
        own.subList(Math.max(0, own.size() - MOST_INTERVENTIONS_LISTED), own.size())) {
      String when = one.timeNanos() > session.nowNanos() ? "Ahead, at " : "At ";
      lines.add(when + Durations.seconds(one.timeNanos()) + " s: " + one.describe());
    }
    return String.join("\n", lines);
  }
}
