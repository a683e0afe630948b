package sdar.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that replaces its target only once it is complete: closed without {@link #commit}, it
 * leaves the target as it was. Devices and pipes are written directly. The message of every failure
 * names the target and the cause.
 */
public final class AtomicFile implements Closeable {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

  private final Path name;
  private final Path target;
  private final @Nullable Path draft;
  private final FileChannel channel;
  private final OutputStream stream = new Bytes();
  private final Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);

  private AtomicFile(Path name) throws IOException {
    this.name = name;
    boolean exists = Files.exists(name);
    if (exists && (!Files.isRegularFile(name) || isOpenDescriptor(name))) {
      target = name;
      draft = null;
      channel = FileChannel.open(name, WRITE, APPEND);
      return;
    }
    target = exists ? name.toRealPath() : name.toAbsolutePath();
    Path folder = target.getParent();
    if (folder != null && Files.notExists(folder)) {
      Files.createDirectory(folder);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = target.resolveSibling(".sdar-" + unique + ".part");
    DRAFTS.add(draft);
    channel = FileChannel.open(draft, WRITE, CREATE_NEW);
  }

  /** Starts a file. Its folder is made if only that is missing. */
  public static AtomicFile create(Path file) throws IOException {
    try {
      return new AtomicFile(file);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** Writes a whole file of text, in UTF-8. */
  public static void writeText(Path file, Content<Writer> content) throws IOException {
    try (AtomicFile out = create(file)) {
      content.writeTo(out.writer());
      out.commit();
    }
  }

  public static void writeString(Path file, CharSequence text) throws IOException {
    writeText(file, out -> out.append(text));
  }

  public static void writeBytes(Path file, Content<OutputStream> content) throws IOException {
    try (AtomicFile out = create(file)) {
      content.writeTo(out.stream);
      out.commit();
    }
  }

  /** Makes a folder, and those above it, if they are missing. */
  public static void createFolders(Path folder) throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  /** Deletes every unfinished file, for a program that is being stopped. */
  public static void discardDrafts() {
    DRAFTS.forEach(unfinished -> unfinished.toFile().delete());
  }

  /** Takes the file's text; it is buffered. */
  public Writer writer() {
    return writer;
  }

  /** Takes the file's bytes, in place of text; it is not buffered. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts what was written in the target's place. */
  public void commit() throws IOException {
    writer.close();
    try {
      if (draft != null) {
        channel.force(false);
        channel.close();
        keepPermissions(draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (draft != null) {
        Files.deleteIfExists(draft);
        DRAFTS.remove(draft);
      }
    }
  }

  private void keepPermissions(Path replacement) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(replacement, old.readAttributes().permissions());
    }
  }

  /** Such a name may stand for a regular file that the shell holds open. */
  private static boolean isOpenDescriptor(Path file) {
    return file.toString().matches("/dev/(stdout|stderr|fd/.*)|/proc/.*");
  }

  /** Closing it does nothing, so that a library's writer may do so before the commit. */
  private final class Bytes extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
      try {
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
      } catch (IOException e) {
        throw FileErrors.cannotWrite(name, e);
      }
    }
  }
}
