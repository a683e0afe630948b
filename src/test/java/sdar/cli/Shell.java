package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs scripts for the integration tests. {@code $ROOT} in them is the checkout. */
public final class Shell {
  /** For a JVM that lives a few seconds, the optimising compiler costs more than it gains. */
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final int TIMEOUT_SECONDS = 300;

  private Shell() {}

  /** Runs a script in a folder, stopping at the first command that fails. */
  public static SdarRun run(Path folder, String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile("sdar", ".out");
    Path err = Files.createTempFile("sdar", ".err");
    ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-c", script);
    builder.environment().put("ROOT", Path.of("").toAbsolutePath().toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.directory(folder.toFile()).redirectInput(new File("/dev/null"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)).as("ends: " + script).isTrue();
      return new SdarRun(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** As {@link #run}, for a script that must succeed. */
  public static SdarRun succeed(Path folder, String script)
      throws IOException, InterruptedException {
    SdarRun result = run(folder, script);
    assertThat(result.exitCode()).as("%s%n%s", script, result.err()).isZero();
    return result;
  }

  /** Fills a folder with what a user of a built checkout has, but for the sources. */
  public static void copyBuiltCheckout(Path folder) throws IOException, InterruptedException {
    succeed(
        folder,
        """
        for part in sdar models gui-configs validation docs; do
          if [ -e "$ROOT/$part" ]; then cp -R "$ROOT/$part" .; fi
        done
        mkdir target
        cp "$ROOT/target/sdar.jar" target
        """);
  }
}
