package sdar.gui.inspect;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import sdar.gui.track.PropertyTracker;
import sdar.property.Property;
import sdar.property.PropertyGroup;
import sdar.report.table.ReadableText;
import sdar.scenario.Nanos;
import sdar.scenario.text.DurationText;
import sim.portrayal.Inspector;
import sim.util.Interval;

/** Properties as rows of an inspector. Each number has MASON's magnifier, with its menu. */
final class PropertyForm extends InspectorForm {
  private static final int VALUE_WIDTH = 124;

  private final PropertyTracker tracker;
  private final String owner;
  private final List<Runnable> updates = new ArrayList<>();

  /** For the properties of an owner, such as {@code Node 3}. */
  PropertyForm(PropertyTracker tracker, String owner) {
    this.tracker = tracker;
    this.owner = owner;
  }

  /** The names and bounds of some properties: if they change, a form must be laid out anew. */
  static List<String> outline(List<PropertyGroup> groups) {
    return groups.stream()
        .flatMap(group -> group.properties().stream())
        .map(property -> property.beanName() + bound(property))
        .toList();
  }

  void addGroup(PropertyGroup group) {
    addHeading(ReadableText.shortened(group.heading(), 46));
    for (Property property : group.properties()) {
      JLabel name = label(ReadableText.shortened(property.label(), 22));
      JLabel value = label(" ");
      value.setPreferredSize(new Dimension(VALUE_WIDTH, value.getPreferredSize().height));
      describe(property.description(), name, value);
      add(null, name, property.isNumeric() ? magnifier(property) : null, value, null);
      updates.add(() -> value.setText(text(property)));
    }
  }

  /** Has something else run at each {@link #update}. */
  void onUpdate(Runnable update) {
    updates.add(update);
  }

  void update() {
    updates.forEach(Runnable::run);
  }

  private JButton magnifier(Property property) {
    JButton button = new JButton(Inspector.INSPECT_ICON);
    button.setName("menu of " + property.beanName());
    button.setPressedIcon(Inspector.INSPECT_ICON_P);
    button.setContentAreaFilled(false);
    button.setFocusable(false);
    button.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, 2));
    button.setToolTipText("Chart it, make its histogram, or stream it to a file");
    button.addActionListener(
        pressed -> tracker.menu(owner, property).show(button, 0, button.getHeight()));
    return button;
  }

  /** For a count that has a largest value, such as {@code " of 5"}. */
  private static String bound(Property property) {
    return property.domain() instanceof Interval range && !range.isDouble()
        ? " of " + ReadableText.count(range.getMax().longValue())
        : "";
  }

  private static String text(Property property) {
    Object value = property.reader().get();
    if (value instanceof Long count) {
      return ReadableText.count(count) + bound(property);
    }
    if (!(value instanceof Double number)) {
      return value.toString();
    }
    if (!Double.isFinite(number)) {
      return number > 0 && property.label().equals("rate") ? "saturated" : ReadableText.MISSING;
    }
    String figure =
        property.unit().equals("s")
            ? DurationText.seconds(Nanos.ofSeconds(number))
            : ReadableText.number(number);
    return (figure + " " + property.unit()).strip();
  }
}
