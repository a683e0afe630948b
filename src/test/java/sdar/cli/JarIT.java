package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar, copied alone to another folder. */
class JarIT {
  private static final String JAVA = "\"$JAVA_HOME/bin/java\" " + Shell.QUICK_JVM + " ";
  private static final String SDAR = JAVA + "-jar sdar.jar ";

  @TempDir static Path folder;

  @BeforeAll
  static void copyJar() throws Exception {
    Files.copy(Path.of("target/sdar.jar"), folder.resolve("sdar.jar"));
  }

  @Test
  void knowsItsVersion() throws Exception {
    assertThat(Shell.succeed(folder, SDAR + "--version").out())
        .matches("sdar \\d+\\.\\d+\\.\\S+\n");
  }

  @Test
  void solvesChecksAndSizesACell() throws Exception {
    for (String line : List.of("solve", "check", "capacity --max-delay 0.003 --seconds 50")) {
      assertThat(
              Shell.run(folder, JAVA + "-Duser.language=tr -jar sdar.jar " + line + " --nodes 3"))
          .isEqualTo(SdarRun.run(line + " --nodes 3"));
    }
  }

  /** The windows need a display, and whole sweeps and validate have tests of their own. */
  @Test
  void passesTheExamplesOfItsHelp() throws Exception {
    Path empty = Files.createDirectory(folder.resolve("empty"));
    String help = HelpText.overview();
    for (String command : List.of("run", "solve", "check", "capacity", "models", "sweep")) {
      help += SdarRun.run(command + " --help").out();
    }
    List<String> examples =
        help.lines()
            .filter(line -> line.startsWith("  sdar "))
            .map(line -> line.replace(" --dry-run", ""))
            .map(line -> line.startsWith("  sdar sweep") ? line + " --dry-run" : line)
            .distinct()
            .toList();
    assertThat(examples).hasSizeGreaterThan(15);
    for (String example : examples) {
      Shell.succeed(empty, JAVA + "-jar ../sdar.jar " + example.substring("  sdar ".length()));
    }
  }

  @Test
  void runsABundledModelAsItRunsItsCopy() throws Exception {
    Shell.succeed(folder, SDAR + "models three-node-collision --out mine");
    SdarRun bundled = Shell.succeed(folder, SDAR + "run three-node-collision --format csv");
    SdarRun copy = Shell.succeed(folder, SDAR + "run mine/three-node-collision.toml --format csv");
    assertThat(bundled.err()).contains("Using the bundled models/three-node-collision.toml");
    assertThat(bundled.out()).isEqualTo(copy.out().replace("mine/", "models/"));
    assertThat(Shell.succeed(folder, SDAR + "models")).isEqualTo(SdarRun.run("models"));
  }

  @Test
  void sweeps() throws Exception {
    Files.writeString(folder.resolve("e.toml"), "seconds = 5\n[sweep]\nrate = [0.5, 20]\n");
    Shell.succeed(folder, JAVA + "-Duser.language=ar -jar sdar.jar sweep e.toml --out swept");
    String inArabic = Files.readString(folder.resolve("swept/report.html"));
    Shell.succeed(folder, SDAR + "sweep e.toml --out swept");
    assertThat(folder.resolve("swept/report.html")).hasContent(inArabic);
  }

  @Test
  void printsTheSameBytesInAnyLocale() throws Exception {
    for (String format : List.of("table", "csv")) {
      String line = "run --seconds 30 --phy 11G --buffer INF --format " + format;
      for (String language : List.of("tr", "ar")) {
        String locale = "-Duser.language=" + language + " -Dfile.encoding=ISO-8859-1 ";
        assertThat(Shell.run(folder, JAVA + locale + "-jar sdar.jar " + line))
            .isEqualTo(SdarRun.run(line));
      }
    }
  }

  @Test
  void runLoadsNeitherSwingNorSpark() throws Exception {
    assertThat(Shell.succeed(folder, JAVA + "-verbose:class -jar sdar.jar run --seconds 1").out())
        .contains("sdar.cli.RunCommand")
        .doesNotContain("javax.swing", "java.awt", "org.apache.spark");
  }

  @Test
  void readsArrivalsFromAPipe() throws Exception {
    String script = "printf 'time_s,node\\n1,0\\n2,1\\n' | " + SDAR;
    assertThat(Shell.succeed(folder, script + "run --arrivals /dev/stdin --format csv").cellRow())
        .containsEntry("delivered", "2");
  }

  @Test
  void runningOutOfMemoryGivesOneLineAndExitCode3() throws Exception {
    String endless = "(echo time_s,node; yes 1,0) | " + JAVA + "-Xmx16m -jar sdar.jar ";
    SdarRun sdar = Shell.run(folder, endless + "run --arrivals /dev/stdin");
    assertThat(sdar.exitCode()).isEqualTo(3);
    assertThat(sdar.err()).contains("error: out of memory", "-Xmx").doesNotContain("\tat ");
  }

  @Test
  void aStoppedRunLeavesNoPartOfItsTrace() throws Exception {
    Shell.succeed(
        folder,
        "mkdir traces; "
            + SDAR
            + """
            run --seconds 1e8 --warmup 0 --trace traces/t.csv --trace-to 1 &
            until [ -n "$(ls -A traces)" ]; do kill -0 $!; sleep 0.2; done
            kill $!
            wait
            """);
    assertThat(folder.resolve("traces")).isEmptyDirectory();
  }

  @Test
  void carriesItsNoticesAndDataButNotWhatItMustLeaveOut() throws Exception {
    try (JarFile jar = new JarFile(folder.resolve("sdar.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .contains("META-INF/licenses/sdar/LICENSE", "models/paper-k5.toml", "validation/ns2.csv")
          .noneMatch(name -> name.matches("(sim/app|org/apache/spark|com/itextpdf)/.*"));
    }
  }
}
