package sdar.gui;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter.FilterInfo;
import java.io.ObjectInputFilter.Status;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import sdar.debug.bookmark.Bookmark;
import sdar.files.FileErrors;
import sdar.scenario.BadInputException;
import sdar.scenario.Catalog;

/**
 * All that the Console's checkpoint holds, in MASON's wrapping of gzip and Java serialization. The
 * name of this record and of its components are the file format, so they never change; the text has
 * a format version of its own.
 *
 * @param bookmark the text of a {@link Bookmark}
 */
record Checkpoint(String bookmark) implements Serializable {
  static final String EXTENSION = "checkpoint";

  private static final int MOST_BYTES = 1 << 28;

  /** Whether a file is meant as a checkpoint, by its name or by being compressed. */
  static boolean isCheckpoint(Path file) {
    if (file.toString().endsWith("." + EXTENSION)) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Reads a file without making an object of any other class; bad input if that fails. */
  static Bookmark read(Path file, Catalog catalog) {
    String problem = "this is not a checkpoint of sdar, or it is damaged";
    try (InputStream raw = Files.newInputStream(file);
        InputStream unzipped = new GZIPInputStream(raw);
        ObjectInputStream objects =
            new ObjectInputStream(new ByteArrayInputStream(unzipped.readNBytes(MOST_BYTES)))) {
      objects.setObjectInputFilter(Checkpoint::admit);
      if (objects.readObject() instanceof ConsoleState state) {
        return Bookmark.parse(state.bookmarkText(), file.toString(), catalog);
      }
    } catch (InvalidClassException | ClassNotFoundException e) {
      problem =
          "this checkpoint holds classes that are not sdar's, or is one of sdar.CellModel, which"
              + " that class's -checkpoint resumes";
    } catch (FileSystemException e) {
      throw new BadInputException(file.toString(), FileErrors.cause(e));
    } catch (IOException damaged) {
      // The first message above already says that the file is damaged.
    }
    throw new BadInputException(file.toString(), problem + "; open one that 'sdar gui' saved");
  }

  private static Status admit(FilterInfo info) {
    Class<?> type = info.serialClass();
    boolean own = type == null || type == Checkpoint.class || type == ConsoleState.SavedState.class;
    return own && info.depth() <= 2 ? Status.ALLOWED : Status.REJECTED;
  }

  private Object readResolve() {
    return new ConsoleState.SavedState(String.valueOf(bookmark));
  }
}
