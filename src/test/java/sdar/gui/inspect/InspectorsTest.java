package sdar.gui.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import sdar.cell.Channel;
import sdar.debug.Goal;
import sdar.debug.Intervention;
import sdar.debug.OwnController;
import sdar.debug.Session;
import sdar.gui.track.PropertyTracker;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.Fixtures;
import sim.display.GUIState;
import sim.util.gui.PropertyField;

class InspectorsTest implements InspectorHost {
  private Session session;

  @Override
  public Channel channel() {
    return session.cell().channel();
  }

  @Override
  public Scenario scenario() {
    return session.scenario();
  }

  @Override
  public PropertyTracker tracker() {
    return new PropertyTracker(new GUIState(session.cell()) {}, session::nowNanos, JFrame::new);
  }

  @Override
  public void restart(Scenario edited) {
    session = new Session(edited);
  }

  @Test
  void editsAreAppliedTogetherAndOnlyWhenAsked() throws Exception {
    restart(Fixtures.scenario("nodes=2 rate=10,20 payload=200 seconds=1"));
    SwingUtilities.invokeAndWait(
        () -> {
          ModelInspector model = new ModelInspector(this);
          edit(model, "nodes", "3");
          assertThat(text(model)).contains("cannot be applied yet");
          press(model, "Apply and restart");
          assertThat(session.scenario().nodes()).isEqualTo(2);

          edit(model, "rate", "1,2,3");
          edit(model, "payload", "");
          find(field(model, "phy"), JComboBox.class, any -> true).setSelectedItem("11a");
          assertThat(field(model, "data_rate").getValue()).isEqualTo("54");
          press(model, "Apply and restart");
          assertThat(session.scenario().given())
              .isEqualTo(Fixtures.scenario("nodes=3 rate=1,2,3 phy=11a seconds=1").given());
        });
  }

  @Test
  void aBadEditGetsAMessageAndChangesNothing() throws Exception {
    restart(Fixtures.scenario("seconds=1"));
    Session before = session;
    SwingUtilities.invokeAndWait(
        () -> {
          ModelInspector model = new ModelInspector(this);
          edit(model, "payload", "9999");
          assertThat(text(model)).contains("Nothing changed", "1 to 2304");
          assertThat(field(model, "payload").getValue()).isEqualTo("1000");
          press(model, "Apply and restart");
          edit(model, "arrivals", "no-such-file.csv");
          press(model, "Apply and restart");
          assertThat(text(model)).contains("Nothing changed", "no-such-file.csv");
        });
    assertThat(session).isSameAs(before);
  }

  @Test
  void anEditKeepsATableWhoseFileIsGone() throws Exception {
    restart(Fixtures.builder("").arrivals(NodeTable.of("gone.csv", new long[] {7}), "").build());
    SwingUtilities.invokeAndWait(
        () -> {
          ModelInspector model = new ModelInspector(this);
          edit(model, "seed", "5");
          press(model, "Apply and restart");
        });
    assertThat(session.scenario().get(Settings.SEED)).isEqualTo(5);
    assertThat(session.scenario().arrivals().orElseThrow().value(0, 0)).isEqualTo(7);
  }

  @Test
  void aPluginsSettingsAndPropertiesAreThere() throws Exception {
    restart(OwnController.scenario());
    SwingUtilities.invokeAndWait(
        () -> {
          ModelInspector model = new ModelInspector(this);
          assertThat(field(model, "chance").getToolTipText()).contains("How often it tries.");
          edit(model, "chance", "0.25");
          press(model, "Apply and restart");
          assertThat(text(new NodeInspector(this, 1))).contains("mood", "bold at 0.25");
        });
  }

  @Test
  void aNodeShowsItsCounterAndItsPacketsAges() throws Exception {
    restart(Fixtures.scenario("controller=dcf rate=0 seconds=1"));
    SwingUtilities.invokeAndWait(
        () -> {
          NodeInspector node = new NodeInspector(this, 4);
          assertThat(text(node)).contains("0 of 5");
          session.intervene(Intervention.Kind.GIVE, 4, "2");
          session.intervene(Intervention.Kind.COUNTER, 4, "900");
          session.go(new Goal.Time(2_050_000));
          node.updateInspector();
          // From DIFS, 50 µs, it has counted 100 slots of 20 µs.
          assertThat(text(node))
              .contains("counter\n800", "2 of 5", "first: 2.05\u00A0ms, 2.05\u00A0ms.");
        });
  }

  private static void edit(Container model, String name, String typed) {
    PropertyField field = field(model, name);
    field.setValue(field.newValue(typed));
  }

  private static PropertyField field(Container model, String name) {
    return find(model, PropertyField.class, field -> name.equals(field.getName()));
  }

  private static void press(Container root, String label) {
    find(root, JButton.class, button -> label.equals(button.getText())).doClick(0);
  }

  private static String text(Container root) {
    List<String> texts =
        all(root)
            .map(
                c ->
                    c instanceof JLabel l
                        ? l.getText()
                        : c instanceof JTextArea a ? a.getText() : null)
            .filter(text -> text != null)
            .toList();
    return String.join("\n", texts);
  }

  private static <T> T find(Container root, Class<T> type, Predicate<T> test) {
    return all(root)
        .filter(type::isInstance)
        .map(type::cast)
        .filter(test)
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Component> all(Component root) {
    Component[] children = root instanceof Container c ? c.getComponents() : new Component[0];
    return Stream.concat(Stream.of(root), Stream.of(children).flatMap(InspectorsTest::all));
  }
}
