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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sdar.scenario.NodeTable;
import sdar.scenario.Plugin;

/** A frozen copy of a run. It never leaves memory. */
final class RunSnapshot {
  private final long events;
  private final byte[] bytes;
  private long objects;

  /** Plug-ins' classes have loaders of their own, in which a stream would not look. */
  private final Map<String, Class<?>> classes = new HashMap<>();

  /** What never changes and may be large is shared with the run, not copied. */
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
    try (ObjectOutputStream out = new Freezer(buffer)) {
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

  private final class Freezer extends ObjectOutputStream {
    Freezer(ByteArrayOutputStream buffer) throws IOException {
      super(buffer);
      enableReplaceObject(true);
    }

    @Override
    protected void annotateClass(Class<?> type) {
      classes.put(type.getName(), type);
    }

    @Override
    protected Object replaceObject(Object object) {
      objects++;
      if (object instanceof NodeTable || object instanceof Plugin) {
        shared.add(object);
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
    protected Class<?> resolveClass(ObjectStreamClass description)
        throws IOException, ClassNotFoundException {
      Class<?> known = classes.get(description.getName());
      return known != null ? known : super.resolveClass(description);
    }

    @Override
    protected Object resolveObject(Object object) {
      return object instanceof Shared place ? shared.get(place.index()) : object;
    }
  }
}
