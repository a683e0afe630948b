package sdar.debug.rewind;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import sdar.measure.Totals;
import sdar.measure.sums.Sample;
import sdar.scenario.Flow;
import sdar.scenario.FlowId;
import sdar.scenario.NodeTable;
import sdar.scenario.Plugin;
import sdar.scenario.QueueProfile;
import sdar.scenario.Scenario;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.BatchRecorder;
import sdar.simulation.sampling.SamplingPlan;
import sdar.time.History;

/** A frozen copy of a run. It never leaves memory. */
final class RunSnapshot {

  private static final Set<Class<?>> CONSTANT =
      Set.of(
          NodeTable.class,
          SimulationResult.class,
          SamplingPlan.class,
          Flow.class,
          FlowId.class,
          QueueProfile.class,
          Sample.class,
          Totals.class,
          History.TimedValue.class);

  private final long events;
  private final byte[] bytes;
  private long objects;

  /** A number stands for each, which is quick, and finds a plug-in's class in its own loader. */
  private final List<ObjectStreamClass> classes = new ArrayList<>();

  /** What no longer changes is shared with the run, not copied. */
  private final List<Object> shared = new ArrayList<>();

  private record Shared(int index) implements Serializable {}

  /**
   * Copies a run.
   *
   * @param likelyBytes about how large the copy will be
   * @throws IOException if a plug-in holds something that is not serializable
   */
  RunSnapshot(ObservedRun run, int likelyBytes) throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream(likelyBytes + (1 << 17));
    try (ObjectOutputStream out = new Freezer(buffer, run.cell.scenario())) {
      out.writeObject(run);
    }
    events = run.index.events();
    bytes = buffer.toByteArray();
  }

  /** How many events the run had had: a measure of the work that led to it. */
  long events() {
    return events;
  }

  /** So many events take a few times as long to simulate as this took to copy. */
  long eventsWorthCopying() {
    return 4 * objects + bytes.length / 100;
  }

  int size() {
    return bytes.length;
  }

  ObservedRun thaw() throws IOException {
    try (ObjectInputStream in = new Thawer()) {
      return (ObservedRun) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("a snapshot of the cell could not be restored", e);
    }
  }

  private static boolean isConstant(Object object) {
    return CONSTANT.contains(object.getClass())
        || object instanceof Plugin
        || (object instanceof BatchRecorder recorder && recorder.samples().isPresent());
  }

  private final class Freezer extends ObjectOutputStream {
    private final Scenario scenario;

    Freezer(ByteArrayOutputStream buffer, Scenario scenario) throws IOException {
      super(buffer);
      this.scenario = scenario;
      enableReplaceObject(true);
    }

    @Override
    protected void writeClassDescriptor(ObjectStreamClass description) throws IOException {
      writeInt(classes.size());
      classes.add(description);
    }

    @Override
    protected Object replaceObject(Object object) {
      objects++;
      boolean isScenario = scenario.isSerializedAs(object);
      if (isScenario || isConstant(object)) {
        shared.add(isScenario ? scenario : object);
        return new Shared(shared.size() - 1);
      }
      return object;
    }
  }

  private final class Thawer extends ObjectInputStream {
    Thawer() throws IOException {
      super(new ByteArrayInputStream(bytes));
      enableResolveObject(true);
      // The bytes are our own, so the application's filter for files does not apply.
      setObjectInputFilter(info -> ObjectInputFilter.Status.ALLOWED);
    }

    @Override
    protected ObjectStreamClass readClassDescriptor() throws IOException {
      return classes.get(readInt());
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description) {
      return description.forClass();
    }

    @Override
    protected Object resolveObject(Object object) {
      return object instanceof Shared place ? shared.get(place.index()) : object;
    }
  }
}
