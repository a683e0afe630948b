package sdar.config;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import sdar.cell.ControllerPlugin;
import sdar.cell.TrafficPlugin;
import sdar.files.FileErrors;
import sdar.scenario.BadInputException;
import sdar.scenario.Catalog;
import sdar.scenario.Plugin;

/**
 * The controllers and traffic sources of some jars and of the class path.
 *
 * @param jars the jars, or folders of classes, that were given
 * @param classLoader finds their classes, as checkpoints and remote executors must
 * @param catalog their names and settings beside the built-in ones
 */
public record Plugins(List<Path> jars, ClassLoader classLoader, Catalog catalog) {
  public Plugins {
    jars = List.copyOf(jars);
  }

  /**
   * Finds plug-ins with {@link ServiceLoader}. This runs code from the jars.
   *
   * @throws BadInputException if a jar is missing, or the jars have no plug-in or a broken one
   */
  public static Plugins load(List<Path> jars) {
    ClassLoader own = Plugins.class.getClassLoader();
    ClassLoader loader =
        jars.isEmpty()
            ? own
            : new URLClassLoader(jars.stream().map(Plugins::location).toArray(URL[]::new), own);
    String place = String.join(File.pathSeparator, jars.stream().map(Path::toString).toList());
    List<Plugin> found = new ArrayList<>();
    try {
      ServiceLoader.load(ControllerPlugin.class, loader).forEach(found::add);
      ServiceLoader.load(TrafficPlugin.class, loader).forEach(found::add);
      if (found.isEmpty() && !jars.isEmpty()) {
        throw new BadInputException(
            place,
            "no plug-in found; list its class in META-INF/services/"
                + ControllerPlugin.class.getName()
                + " or "
                + TrafficPlugin.class.getName());
      }
      return new Plugins(jars, loader, found.isEmpty() ? Catalog.BUILT_IN : new Catalog(found));
    } catch (BadInputException e) {
      throw e;
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new BadInputException(
          place, "a plug-in cannot be loaded: " + e.getMessage() + cause + "; fix and rebuild it");
    }
  }

  private static URL location(Path jar) {
    try {
      if (!Files.isDirectory(jar)) {
        new JarFile(jar.toFile()).close();
      }
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new BadInputException(
          jar.toString(), "cannot be read as a plug-in's jar: " + FileErrors.cause(e));
    }
  }
}
