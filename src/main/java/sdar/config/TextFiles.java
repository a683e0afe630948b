package sdar.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import sdar.files.Failures;
import sdar.scenario.BadInputException;
import sdar.scenario.Names;

/** Finds and opens users' text files. Not API. */
public final class TextFiles {
  private TextFiles() {}

  /** A path as a user typed it at some place. */
  public static Path path(String text, String place) {
    if (text.isBlank()) {
      throw new BadInputException(place, "the file's name is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException(place, Names.quote(text) + " is not a valid path");
    }
  }

  static Path sibling(Path file, String text, String place) {
    return file.resolveSibling(path(text, place));
  }

  static String readAll(Path file, int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new BadInputException(file.toString(), "the file is too large");
      }
      return new String(bytes, UTF_8);
    } catch (IOException e) {
      throw new BadInputException(file.toString(), Failures.cause(e));
    }
  }
}
