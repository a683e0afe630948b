package sdar.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sdar.scenario.Nanos;

/** Runs other processes for the benchmarks, and prints their figures. */
final class Forks {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Forks() {}

  /** Runs a main class in a new JVM with this one's class path, and returns its output. */
  static String java(List<String> options, String mainClass, String... args)
      throws IOException, InterruptedException {
    return output(javaCommand(options, CLASS_PATH, mainClass, List.of(args)));
  }

  /** How long a command of sdar takes by the clock, with a heap of 512 MB. */
  static double seconds(String classPath, List<String> args)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    output(javaCommand(List.of("-Xmx512m"), classPath, "sdar.cli.Main", args));
    return Nanos.toSeconds(System.nanoTime() - began);
  }

  /** The command that runs a main class in a new JVM, with the launcher's collector and pages. */
  static List<String> javaCommand(
      List<String> options, String classPath, String mainClass, List<String> args)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:+UseParallelGC");
    command.addAll(largePages());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, mainClass));
    command.addAll(args);
    return command;
  }

  /** The option by which the launcher asks for large pages, where that is possible. */
  static List<String> largePages() throws IOException {
    Path modes = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");
    return Files.exists(modes) && Files.readString(modes).contains("[madvise]")
        ? List.of("-XX:+UseTransparentHugePages")
        : List.of();
  }

  /** The standard output of a command, which must succeed. */
  static String output(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.get(0) + " failed: " + output);
    }
    return output;
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
