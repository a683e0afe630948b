package sdar.gui.inspect;

import static java.util.stream.Collectors.joining;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import sdar.report.Legible;
import sdar.scenario.BadInputException;
import sdar.scenario.Job;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Settings;
import sim.portrayal.Inspector;
import sim.util.gui.PropertyField;

/** Every setting of the scenario. Edits take effect together, in a new run. */
public final class ModelInspector extends Inspector {
  private static final String HINT =
      "Edit settings, then apply them. Those in bold were given; clear one for its default.";

  /** By the setting that opens it, each group's heading. */
  private static final Map<Setting<?>, String> HEADINGS =
      Map.of(
          Settings.CONTROLLER, "Cell",
          Settings.PHY, "Frames and backoff",
          Settings.MAC_OVERHEAD, "Single rules",
          Settings.TRAFFIC, "Traffic",
          Settings.SECONDS, "Run",
          Settings.METHOD, "Analysis");

  private final InspectorHost host;
  private final List<Field> fields = new ArrayList<>();
  private final InspectorForm.Note message = new InspectorForm.Note(3);
  private ScenarioEdits edits;

  /** The edited scenario when it was last valid, whose defaults the fields show. */
  private Scenario shown;

  private boolean refused;

  public ModelInspector(InspectorHost host) {
    this.host = host;
    shown = host.scenario();
    edits = new ScenarioEdits(shown);
    setTitle("Model");
    setLayout(new BorderLayout());
    add(header(), BorderLayout.NORTH);
    add(form(), BorderLayout.CENTER);
    revert();
  }

  /** Follows a new session. Otherwise it leaves alone what the user is typing. */
  @Override
  @SuppressWarnings("ReferenceEquality") // Each session has its own scenario.
  public void updateInspector() {
    if (host.scenario() != edits.base()) {
      revert();
    }
  }

  /** The scenario with the edits that wait, for a run that is about to start. */
  public Optional<Scenario> takeEdits() {
    fields.forEach(Field::submit);
    return edits.edits().isEmpty() ? Optional.empty() : Optional.of(edits.build());
  }

  private JPanel header() {
    JButton apply = new JButton("Apply and restart");
    JButton revert = new JButton("Revert");
    apply.addActionListener(pressed -> apply());
    revert.addActionListener(pressed -> revert());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 4));
    buttons.add(apply);
    buttons.add(revert);
    JPanel header = new JPanel(new BorderLayout());
    header.add(buttons, BorderLayout.NORTH);
    header.add(message, BorderLayout.CENTER);
    return header;
  }

  private InspectorForm form() {
    InspectorForm form = new InspectorForm();
    for (Setting<?> setting : shown.catalog().settings()) {
      if (fields.size() == Settings.all().size()) {
        form.addHeading("Plug-ins");
      } else if (HEADINGS.containsKey(setting)) {
        form.addHeading(HEADINGS.get(setting));
      }
      fields.add(new Field(setting, shown.catalog().choices(setting), form));
    }
    return form;
  }

  private void revert() {
    shown = host.scenario();
    edits = new ScenarioEdits(shown);
    fields.forEach(Field::refresh);
    message.say(HINT);
  }

  private void edit(Setting<?> setting, String text) {
    try {
      edits.edit(setting, text);
    } catch (BadInputException e) {
      refused = true;
      complain("Nothing changed: " + e.getMessage() + ".");
      return;
    }
    try {
      shown = edits.build();
      message.say(edits.edits().isEmpty() ? HINT : "To apply: " + pending() + ".");
    } catch (BadInputException e) {
      complain("This cannot be applied yet: " + e.getMessage() + ".");
    }
    fields.forEach(Field::refresh);
  }

  private void apply() {
    refused = false;
    fields.forEach(Field::submit);
    if (refused || edits.edits().isEmpty()) {
      return;
    }
    try {
      host.restart(edits.build());
    } catch (BadInputException e) {
      complain("Nothing changed: " + e.getMessage() + ".");
    }
    updateInspector();
  }

  private void complain(String text) {
    message.complain(text);
    message.scrollRectToVisible(new Rectangle(message.getSize()));
  }

  private String pending() {
    return edits.edits().entrySet().stream()
        .map(e -> e.getKey() + " = " + (e.getValue().isEmpty() ? "its default" : e.getValue()))
        .map(edit -> Legible.shortened(edit, 40))
        .collect(joining(", "));
  }

  /** One setting: a list if it takes a few words, and otherwise text. */
  private final class Field extends PropertyField {
    private final Setting<?> setting;
    private final List<String> choices;
    private final JLabel label;

    Field(Setting<?> setting, List<String> choices, InspectorForm form) {
      super(null, "0", true, choices, choices.isEmpty() ? SHOW_TEXTFIELD : SHOW_LIST);
      this.setting = setting;
      this.choices = choices;
      setName(setting.name());
      getField().setColumns(8);
      getField().putClientProperty("JTextField.placeholderText", setting.defaultText());
      String unit =
          setting.unit().isEmpty() || setting.name().endsWith("_" + setting.unit())
              ? ""
              : " (" + setting.unit() + ")";
      label = form.addRow(Legible.shortened(setting.name() + unit, 24) + " ", this, "");
    }

    @Override
    public String newValue(String typed) {
      if (!typed.equals(getValue())) {
        edit(setting, choices.isEmpty() ? typed : choices.get(Integer.parseInt(typed)));
      }
      return value();
    }

    void refresh() {
      setValue(value());
      getField().setCaretPosition(0);
      String edit = edits.edits().get(setting.name());
      boolean given = edit == null ? edits.base().placeOf(setting).isPresent() : !edit.isEmpty();
      Optional<String> ignored = Job.SIMULATE_AND_SOLVE.whyIgnored(setting, shown);
      label.setFont(label.getFont().deriveFont(given ? Font.BOLD : Font.PLAIN));
      label.setEnabled(ignored.isEmpty());
      InspectorForm.describe(
          "%s Values: %s. Default: %s.%s"
              .formatted(
                  setting.help(),
                  setting.syntax().description(),
                  setting.defaultText(),
                  ignored.map(why -> " It has no effect here: " + why + ".").orElse("")),
          label,
          this);
    }

    /** The text, or for a list its index. */
    private String value() {
      String edit = edits.edits().getOrDefault(setting.name(), "");
      boolean cleared =
          edits.edits().containsKey(setting.name()) && shown.placeOf(setting).isPresent();
      String text = !edit.isEmpty() || cleared ? edit : shown.text(setting);
      return choices.isEmpty() ? text : Integer.toString(choices.indexOf(text));
    }
  }
}
