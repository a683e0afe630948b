package sdar.gui;

import static java.util.stream.Collectors.joining;

import java.awt.Component;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Assertions;
import sdar.debug.DebugSession;
import sdar.gui.layout.LayoutFile;
import sdar.gui.layout.WindowLayout;
import sdar.scenario.Scenario;

/** Works the real windows by their buttons, keys and dialogs. It waits on conditions only. */
public final class User implements AutoCloseable {
  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

  private final DebuggerWindows opened;
  private final Queue<Throwable> thrown = new ConcurrentLinkedQueue<>();
  private final Thread.UncaughtExceptionHandler earlierHandler =
      Thread.getDefaultUncaughtExceptionHandler();
  final DebuggerGui gui;

  public User(Scenario scenario) {
    this(new SessionSource.FromScenario(scenario), LayoutFile.byDefault(scenario));
  }

  User(SessionSource source, WindowLayout layout) {
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> thrown.add(failure));
    opened = DebuggerWindows.open(source.open(Assertions::fail), Optional.empty(), layout);
    gui = opened.parts();
  }

  /** Presses keys, such as "S" or "LEFT", and after each waits until the run stands still. */
  public void press(String... keys) {
    for (String key : keys) {
      startPressing(key);
      awaitRest();
    }
  }

  public void startPressing(String key) {
    pressIn(gui.window(), key);
  }

  void pressIn(Component target, String key) {
    KeyStroke stroke = KeyStroke.getKeyStroke(key);
    act(
        () ->
            target.dispatchEvent(
                new KeyEvent(
                    target,
                    KeyEvent.KEY_PRESSED,
                    0,
                    stroke.getModifiers(),
                    stroke.getKeyCode(),
                    KeyEvent.CHAR_UNDEFINED)));
  }

  /** Clicks buttons, known by name or text, and after each waits until the run stands still. */
  void click(String... buttons) {
    for (String button : buttons) {
      startClicking(button);
      awaitRest();
    }
  }

  void startClicking(String button) {
    AbstractButton found = find(AbstractButton.class, button);
    act(() -> found.doClick(0));
  }

  void clickAt(String name, Callable<Point> place, int count) {
    Component target = find(Component.class, name);
    Point at = read(place);
    act(
        () ->
            target.dispatchEvent(
                new MouseEvent(
                    target, MouseEvent.MOUSE_CLICKED, 0, 0, at.x, at.y, count, false, 1)));
    awaitRest();
  }

  void chooseInConsoleMenu(String text) {
    Component[] items = read(() -> gui.console().getJMenuBar().getMenu(0).getMenuComponents());
    act(() -> named(Stream.of(items), AbstractButton.class, text).orElseThrow().doClick(0));
  }

  void type(String field, String text) {
    JTextField found = find(JTextField.class, field);
    act(() -> found.setText(text));
  }

  void choose(String box, String label) {
    JComboBox<?> found = find(JComboBox.class, box);
    for (int tries = 0; !read(() -> label.equals(String.valueOf(found.getSelectedItem()))); ) {
      int index = tries++;
      act(() -> found.setSelectedIndex(index));
    }
  }

  public void goTo(String time) {
    startPressing("G");
    answer(time);
  }

  /** Answers the question that is open, or about to. */
  void answer(String text) {
    JOptionPane question = awaitDialog(JOptionPane.class);
    act(
        () -> {
          question.setInputValue(text);
          question.setValue(JOptionPane.OK_OPTION);
        });
    awaitRest();
  }

  /** Types a letter into the question that is open, cancels it, and gives what its field held. */
  String answerAfterTyping(char letter) {
    JOptionPane question = awaitDialog(JOptionPane.class);
    JTextField field = awaitDialog(JTextField.class);
    act(() -> field.dispatchEvent(new KeyEvent(field, KeyEvent.KEY_TYPED, 0, 0, 0, letter)));
    String answer = read(field::getText);
    act(() -> question.setValue(JOptionPane.CANCEL_OPTION));
    return answer;
  }

  void addBreakpoint(String kind, String threshold, String node) {
    choose("breakpoint kind", kind);
    type("breakpoint threshold", threshold);
    type("breakpoint node", node);
    click("Add");
  }

  void intervene(int node, String kind, String value) {
    clickAt("cell", () -> gui.window().cell().middleOf(node), 1);
    choose("intervention kind", kind);
    type("intervention value", value);
    click("Apply");
  }

  /** Answers the file dialog that is open, or about to. */
  void chooseFile(Path file) {
    JFileChooser chooser = awaitDialog(JFileChooser.class);
    act(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
    awaitRest();
  }

  /** Waits for a message, answers it with OK or Yes, and gives its text. */
  String dismissMessage() {
    JOptionPane message = awaitDialog(JOptionPane.class);
    String text =
        read(
            () ->
                DebuggerConsole.within(message, JTextComponent.class)
                    .map(JTextComponent::getText)
                    .collect(joining("\n")));
    act(() -> message.setValue(JOptionPane.OK_OPTION));
    return text;
  }

  public long nowNanos() {
    return fromSession(DebugSession::nowNanos);
  }

  /** All that can be seen of the run's state, as text. */
  String state() {
    return fromSession(User::stateOf);
  }

  static String stateOf(DebugSession session) {
    var channel = session.cell().channel();
    return channel.nodes().stream()
        .map(node -> node.state() + " " + node.load() + Arrays.toString(node.arrivalNanos(99)))
        .collect(joining("; ", session.nowNanos() + " " + channel.fingerprint() + " ", ""));
  }

  String narration() {
    return read(find(JTextComponent.class, "narration")::getText);
  }

  <T> T fromSession(Function<DebugSession, T> reader) {
    return read(() -> reader.apply(gui.debugger().session()));
  }

  <T> T read(Callable<T> reader) {
    return DebuggerWindows.onSwingThread(reader);
  }

  /** Does something, and returns when it is done or has opened a dialog. */
  void act(Runnable action) {
    SwingUtilities.invokeLater(action);
    DebuggerWindows.run(() -> {});
    rethrow();
  }

  public void awaitRest() {
    await(() -> !gui.player().isBusy() && !gui.files().isOpening());
  }

  void await(Callable<Boolean> condition) {
    long began = System.nanoTime();
    while (!read(condition)) {
      rethrow();
      if (System.nanoTime() - began > PATIENCE_NANOS) {
        throw new AssertionError("waited in vain; the narration is: " + narration());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
  }

  <T> T find(Class<T> type, String name) {
    return read(() -> named(all(), type, name))
        .orElseThrow(() -> new AssertionError("nothing is called " + name));
  }

  /** Every component of both windows. */
  Stream<Component> all() {
    return Stream.of(gui.window(), gui.console())
        .flatMap(window -> DebuggerConsole.within(window, Component.class));
  }

  @Override
  public void close() {
    DebuggerWindows.run(() -> dialogs().forEach(Window::dispose));
    opened.close();
    Thread.setDefaultUncaughtExceptionHandler(earlierHandler);
    rethrow();
  }

  private <T> T awaitDialog(Class<T> type) {
    Callable<Optional<T>> shown =
        () ->
            dialogs().stream().flatMap(dialog -> DebuggerConsole.within(dialog, type)).findFirst();
    await(() -> shown.call().isPresent());
    return read(shown).orElseThrow();
  }

  private static List<Window> dialogs() {
    return Stream.of(Window.getWindows())
        .filter(w -> w instanceof JDialog dialog && dialog.isModal() && w.isShowing())
        .toList();
  }

  private static <T> Optional<T> named(Stream<Component> among, Class<T> type, String name) {
    Predicate<Component> called =
        part ->
            name.equals(part.getName())
                || (part instanceof AbstractButton button && name.equals(button.getText()));
    return among.filter(type::isInstance).filter(called).map(type::cast).findFirst();
  }

  private void rethrow() {
    if (!thrown.isEmpty()) {
      throw new AssertionError("thrown in the windows", thrown.remove());
    }
  }
}
