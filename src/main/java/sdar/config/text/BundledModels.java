package sdar.config.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The copy of {@code models/} that the jar carries. It stands in for a file under {@code models/}
 * that is not on disk, so that commands work the same with the jar alone.
 */
public final class BundledModels {
  private static final Path FOLDER = Path.of("models");
  private static final String SUFFIX = ".toml";

  private BundledModels() {}

  /** Their names, such as {@code paper-k5}, in alphabetical order. */
  public static List<String> names() {
    return files().stream()
        .filter(file -> FOLDER.equals(file.getParent()) && file.toString().endsWith(SUFFIX))
        .map(file -> file.getFileName().toString().replace(SUFFIX, ""))
        .sorted()
        .toList();
  }

  /** The path, under {@code models/}, of the model of this name, if there is one. */
  public static Optional<Path> named(String name) {
    return Optional.of(name)
        .filter(word -> word.matches("[\\w-]+"))
        .map(word -> FOLDER.resolve(word + SUFFIX))
        .filter(file -> resource(file).isPresent());
  }

  /** Whether a file is missing on disk, and its bundled copy is read in its place. */
  public static boolean standsInFor(Path file) {
    return Files.notExists(file) && resource(file).isPresent();
  }

  /** Every model and every table that they name, as paths under {@code models/}. */
  public static List<Path> files() {
    try {
      URL known = resource(FOLDER.resolve("paper-k5.toml")).orElseThrow();
      if (!(known.openConnection() instanceof JarURLConnection inJar)) {
        return filesIn(requireNonNull(pathOf(known).getParent()));
      }
      try (FileSystem jar = FileSystems.newFileSystem(pathOf(inJar.getJarFileURL()))) {
        return filesIn(jar.getPath(FOLDER.toString()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content of one of the {@link #files}. */
  public static byte[] read(Path file) throws IOException {
    try (InputStream in = resource(file).orElseThrow().openStream()) {
      return in.readAllBytes();
    }
  }

  /** The first sentence of the comment with which a model starts. */
  public static String summary(String name) throws IOException {
    return new String(read(named(name).orElseThrow()), UTF_8)
        .lines()
        .takeWhile(line -> line.startsWith("#"))
        .map(line -> line.substring(1).strip())
        .collect(joining(" "))
        .replaceFirst("(?<=[.?]) .*", "");
  }

  private static Optional<URL> resource(Path file) {
    Path plain = file.normalize();
    boolean bundled = plain.startsWith(FOLDER) && plain.toString().matches(".*\\.(toml|csv)");
    String name = "/" + plain.toString().replace('\\', '/');
    return bundled ? Optional.ofNullable(BundledModels.class.getResource(name)) : Optional.empty();
  }

  private static Path pathOf(URL file) {
    return Path.of(URI.create(file.toString()));
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.map(file -> FOLDER.resolve(folder.relativize(file).toString()))
          .filter(file -> resource(file).isPresent())
          .sorted()
          .toList();
    }
  }
}
