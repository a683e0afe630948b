package sdar.gui.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Component;
import java.awt.Container;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import sdar.cell.Channel;
import sdar.debug.DebugSession;
import sdar.debug.OwnController;
import sdar.debug.rewind.Intervention.InterventionKind;
import sdar.debug.rewind.SessionGoal;
import sdar.gui.track.PropertyTracker;
import sdar.gui.view.NodeText;
import sdar.scenario.NodeGroup;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.Fixtures;
import sim.display.GUIState;
import sim.util.gui.PropertyField;

class InspectorsTest implements InspectorHost {
  private DebugSession session;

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
    session = new DebugSession(edited);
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
  void aGroupHasItsOwnPageAndSettingsWithoutEffectAreHidden() throws Exception {
    restart(Fixtures.scenario("group.a.count=2 group.a.rate=9 group.b.count=1 seconds=1"));
    SwingUtilities.invokeAndWait(
        () -> {
          ModelInspector model = new ModelInspector(this);
          assertThat(field(model, "mcs").isVisible()).isFalse();
          find(field(model, "phy"), JComboBox.class, any -> true).setSelectedItem("11ax");
          assertThat(field(model, "mcs").isVisible()).isTrue();

          find(model, JComboBox.class, box -> "settings table".equals(box.getName()))
              .setSelectedIndex(2);
          edit(model, "group.a.count", "");
          edit(model, "group.a.mcs", "3");
          press(model, "Apply and restart");
        });
    assertThat(session.scenario().given())
        .containsExactlyEntriesOf(
            Fixtures.scenario("phy=11ax seconds=1 group.a.rate=9 group.a.mcs=3 group.b.count=1")
                .given());
  }

  @Test
  void groupsAndFlowsCanBeAddedAndRemoved() {
    ScenarioEdits edits = new ScenarioEdits(Fixtures.scenario("nodes=4"));
    var phones = edits.addGroup("phones");
    edits.addFlow(edits.addGroup("tv"), "film");
    assertThat(edits.build().groups()).extracting(NodeGroup::count).containsExactly(4, 1);
    assertThatThrownBy(() -> edits.addGroup("tv")).hasMessageContaining("taken");

    edits.remove(phones);
    assertThat(edits.build().given()).containsOnlyKeys("group.tv.count", "group.tv.flow.film.rate");
  }

  @Test
  void aNodeOfAMixedCellShowsItsGroupItsBitRateAndEachQueueInUse() throws Exception {
    restart(
        Fixtures.scenario(
            "phy=11a warmup=0 group.a.data_rate=24 group.a.flow.call.category=voice"
                + " group.a.flow.call.direction=both group.a.flow.call.rate=50"
                + " group.a.flow.copy.rate=saturated"));
    SwingUtilities.invokeAndWait(
        () -> {
          assertThat(text(new NodeInspector(this, 0)))
              .contains("Queue of voice", "Queue of best-effort", "group\na", "24.00 Mb/s")
              .contains("All queues together\nqueue length")
              .contains(
                  "Flow down: voice, 50.00 packets/s",
                  "Flow up: best-effort, saturated, 1000 bytes.")
              .doesNotContain("Queue of video");
          assertThat(text(new NodeInspector(this, 1))).contains("Flow down to", "at 24.00 Mb/s");
        });
  }

  @Test
  void aBadEditGetsAMessageAndChangesNothing() throws Exception {
    restart(Fixtures.scenario("seconds=1"));
    DebugSession before = session;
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
  void aNodeThatUsesOneQueueShowsEachFigureOnce() throws Exception {
    for (String cell : List.of("controller=dcf", "category=voice", "phy=11ax")) {
      restart(Fixtures.scenario(cell + " seconds=0.01"));
      SwingUtilities.invokeAndWait(
          () ->
              assertThat(text(new NodeInspector(this, 0)).lines())
                  .containsOnlyOnce("queue length", "mean delay", "loss probability"));
    }
  }

  @Test
  void aNodeShowsItsCounterAndItsPacketsAges() throws Exception {
    restart(Fixtures.scenario("controller=dcf rate=0 seconds=1"));
    SwingUtilities.invokeAndWait(
        () -> {
          NodeInspector node = new NodeInspector(this, 4);
          assertThat(text(node)).contains("0 of 5");
          session.intervene(InterventionKind.GIVE, 4, "2");
          session.intervene(InterventionKind.COUNTER, 4, "900");
          session.go(new SessionGoal.Time(2_050_000));
          node.updateInspector();
          // From DIFS, 50 µs, it has counted 100 slots of 20 µs.
          assertThat(text(node)).contains("counter\n800", "2 of 5");
          assertThat(find(node, JButton.class, b -> "packet 1".equals(b.getName())).getText())
              .isEqualTo("2.05 ms");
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

  @Test
  void theUsualSettingsComeFirstAndATableSaysWhatItInherits() throws Exception {
    restart(
        Fixtures.scenario(
            "phy=11a payload=700 group.a.rate=9 group.a.flow.call.category=voice seconds=1"));
    SwingUtilities.invokeAndWait(
        () -> {
          ModelInspector model = new ModelInspector(this);
          assertThat(field(model, "direction").isVisible()).isTrue();
          assertThat(field(model, "draw_includes_cw").isVisible()).isFalse();
          find(model, JCheckBox.class, any -> true).doClick(0);
          assertThat(field(model, "draw_includes_cw").isVisible()).isTrue();

          JComboBox<?> tables =
              find(model, JComboBox.class, box -> "settings table".equals(box.getName()));
          tables.setSelectedIndex(2);
          assertThat(placeholder(model, "group.a.voice.cw_min")).isEqualTo("3 (inherited)");
          tables.setSelectedIndex(3);
          assertThat(placeholder(model, "group.a.flow.call.rate")).isEqualTo("9 (inherited)");
          assertThat(placeholder(model, "group.a.flow.call.payload")).isEqualTo("700 (inherited)");
        });
  }

  @Test
  void underSdarOnlyANodeWithAPacketHasAChanceToAttempt() throws Exception {
    restart(Fixtures.scenario("rate=0 seconds=1"));
    session.intervene(InterventionKind.GIVE, 4, "1");

    assertThat(NodeText.summary(channel().node(4))).contains("contending", "β₁ 0.061");
    assertThat(NodeText.summary(channel().node(0))).isEqualTo("Node 0: empty, queue 0/5");
    SwingUtilities.invokeAndWait(
        () -> assertThat(text(new NodeInspector(this, 0))).contains("attempt probability\n0\n"));
  }

  private static Object placeholder(Container model, String name) {
    return field(model, name).getField().getClientProperty("JTextField.placeholderText");
  }
}
