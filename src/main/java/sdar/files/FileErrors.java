package sdar.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** The failures of files, in words. Java's own messages are often just a path. */
public final class FileErrors {
  private FileErrors() {}

  /** The cause, such as {@code permission denied}, without the file's name. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (failure instanceof FileNotFoundException && reason != null) {
      reason =
          reason.replaceFirst("(?s).* \\((.*)\\)", "$1"); // The path, and the cause in brackets.
    }
    return Objects.requireNonNullElse(reason, "input/output error").toLowerCase(Locale.ROOT);
  }

  /** A failure whose message names the file and the cause. */
  public static IOException cannotWrite(Path file, IOException failure) {
    return new IOException("cannot write " + file + ": " + cause(failure), failure);
  }
}
