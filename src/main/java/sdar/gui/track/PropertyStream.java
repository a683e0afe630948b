package sdar.gui.track;

import java.awt.Component;
import java.awt.Frame;
import java.awt.Window;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import sdar.cell.CellProbe;
import sdar.files.AtomicFile;
import sdar.files.FileErrors;
import sdar.gui.view.Dialogs;
import sdar.report.Csv;
import sdar.report.table.ReadableText;
import sdar.scenario.BadInputException;
import sdar.scenario.Nanos;
import sdar.scenario.text.DurationText;
import sim.display.GUIState;
import sim.portrayal.inspector.PropertyInspector;

/**
 * Streams a property to a CSV file, at even intervals of simulated time. MASON's own stream cannot
 * write more often than once in a unit of the schedule's time, here a second. The file can be read
 * while it grows. After a step back it waits until the run has passed its last row, so that time
 * never runs backward in it.
 */
final class PropertyStream extends PropertyInspector implements PropertyTrack, CellProbe {
  private final transient TrackedProperty subject;
  private final transient Path file;
  private final long intervalNanos;
  private final JLabel status = new JLabel();
  private transient @Nullable Writer out;
  private String failure = "";
  private long nextNanos;
  private long rows;

  /** Replaces the file. */
  PropertyStream(
      TrackedProperty subject, Path file, long intervalNanos, long nowNanos, GUIState gui)
      throws IOException {
    super(subject.asTable(), 0, (Frame) null, gui);
    this.subject = subject;
    this.file = file;
    this.intervalNanos = intervalNanos;
    nextNanos = (nowNanos / intervalNanos + 1) * intervalNanos;
    out = Files.newBufferedWriter(file);
    out.write(new Csv(List.of("time_s", subject.property().beanName())).header());
    status.putClientProperty("html.disable", true);
    status.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 120));
    add(status);
    redraw(nowNanos);
    setValidInspector(true);
  }

  /** Asks for the interval and the file; empty if the user gives up, or was told what is wrong. */
  static Optional<PropertyStream> ask(
      TrackedProperty subject, long nowNanos, Component parent, GUIState gui) {
    String question = "Write a row every (simulated time, such as 10ms or 1s):";
    Optional<String> interval = Dialogs.ask(parent, "Stream to a file", question, "10ms");
    if (interval.isEmpty()) {
      return Optional.empty();
    }
    try {
      long nanos = DurationText.parse(interval.get(), "");
      if (nanos <= 0) {
        throw new BadInputException("the interval must be above 0");
      }
      Path suggested = Path.of(subject.property().beanName() + ".csv");
      Optional<Path> file = Dialogs.chooseToSave(parent, "Stream to a file", suggested, "csv");
      return file.isEmpty()
          ? Optional.empty()
          : Optional.of(new PropertyStream(subject, file.get(), nanos, nowNanos, gui));
    } catch (IOException e) {
      Dialogs.refuse(parent, "Nothing is streamed", "Cannot write there: " + FileErrors.cause(e));
    } catch (BadInputException e) {
      Dialogs.refuse(parent, "Nothing is streamed", String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  @Override
  public CellProbe probe() {
    return this;
  }

  @Override
  public long nextNanos() {
    return out == null ? Nanos.NEVER : nextNanos;
  }

  @Override
  public void read(long nowNanos) {
    nextNanos = (nowNanos / intervalNanos + 1) * intervalNanos;
    boolean exists = Double.isFinite(subject.property().doubleValue());
    Object value = exists ? subject.property().reader().get() : "";
    write(writer -> writer.write(DurationText.seconds(nowNanos) + "," + value + "\n"));
    rows++;
  }

  @Override
  public void forgetAfter(long nanos) {}

  @Override
  public void redraw(long nowNanos) {
    write(Writer::flush);
    status.setText(
        failure.isEmpty()
            ? "%s: %s, one every %s. Close this window to stop."
                .formatted(
                    file.getFileName(),
                    ReadableText.count(rows, "row"),
                    DurationText.span(intervalNanos))
            : file.getFileName() + " is incomplete: " + failure);
  }

  /** The tracker redraws it, by the wall clock. */
  @Override
  public void updateInspector() {}

  @Override
  public void disposeFrame() {
    Optional.ofNullable(SwingUtilities.getWindowAncestor(this)).ifPresent(Window::dispose);
  }

  String title() {
    return subject.title();
  }

  void close() {
    write(Writer::close);
    out = null;
  }

  private void write(AtomicFile.Content<Writer> content) {
    try {
      if (out != null) {
        content.writeTo(out);
      }
    } catch (IOException e) {
      failure = FileErrors.cause(e);
      out = null;
    }
  }
}
