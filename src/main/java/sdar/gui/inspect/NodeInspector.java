package sdar.gui.inspect;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JLabel;
import sdar.cell.Node;
import sdar.debug.Session;
import sdar.gui.inspect.NodeFacts.Fact;
import sdar.report.Legible;
import sim.portrayal.Inspector;

/** One node: its contention, its packets and its statistics. */
public final class NodeInspector extends Inspector {
  private static final int VALUE_WIDTH = 136;

  private final InspectorHost host;
  private final List<JLabel> values = new ArrayList<>();
  private final InspectorForm.Note ages = new InspectorForm.Note(2);
  private List<String> shownNames = List.of();
  private int node;

  public NodeInspector(InspectorHost host, int node) {
    this.host = host;
    setLayout(new BorderLayout());
    this.node = node;
    updateInspector();
  }

  @Override
  public void updateInspector() {
    Session session = host.session();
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
  }

  private void layOut(List<Fact> contention, List<Fact> queue, List<Fact> statistics) {
    InspectorForm form = new InspectorForm();
    values.clear();
    addFacts(form, getTitle(), contention);
    addFacts(form, "Queue", queue);
    form.add(ages);
    addFacts(form, "Since time 0", statistics);
    removeAll();
    add(form, BorderLayout.CENTER);
    revalidate();
  }

  private void addFacts(InspectorForm form, String heading, List<Fact> facts) {
    form.addHeading(heading);
    for (Fact fact : facts) {
      JLabel value = InspectorForm.label(" ");
      value.setPreferredSize(new Dimension(VALUE_WIDTH, value.getPreferredSize().height));
      values.add(value);
      form.addRow(Legible.shortened(fact.name(), 22) + " ", value, fact.description());
    }
  }
}
