package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  private static final String SHORT_RUN = "run --seconds 1 --format csv";

  @TempDir Path folder;

  @Test
  void aFreshCloneBuildsThroughASymlinkInAPathWithSpacesThoughTwoStartAtOnce() throws Exception {
    assumeTrue(Files.exists(Path.of(".git")), "the sources are not in a Git repository");
    SdarRun both =
        Shell.succeed(
            folder,
            """
            git clone -q "file://$ROOT" 'my clone'
            mkdir bin 'my work'
            ln -s '../my clone/sdar' bin/sdar
            cd 'my work'
            echo 'nodes = 3' > 'my cell.toml'
            ../bin/sdar ARGS 'my cell.toml' > first.csv &
            ../bin/sdar ARGS 'my cell.toml'
            wait $!
            git -C '../my clone' status --porcelain
            """
                .replace("ARGS", SHORT_RUN));
    assertThat(both.err()).contains("Building");
    assertThat(both.out()).startsWith("node,").hasLineCount(5);
    assertThat(folder.resolve("my work/first.csv")).hasContent(both.out());
  }

  @Test
  void buildsAgainOnlyWhenASourceChangesAndKeepsTheJarIfThatFails() throws Exception {
    Shell.copyBuiltCheckout(folder);
    Shell.succeed(folder, "mkdir bin; ln -s \"$(type -P false)\" bin/mvn; touch models/rts.toml");
    String launch = "PATH=$PWD/bin:$PATH ./sdar --version";
    assertThat(Shell.succeed(folder, launch).err()).doesNotContain("Building");

    SdarRun stale = Shell.run(folder, "mkdir -p src/main; " + launch);
    assertThat(stale.exitCode()).isEqualTo(3);
    assertThat(stale.err()).contains("Building", "the build failed");
    assertThat(folder.resolve("target/sdar.jar"))
        .hasSameBinaryContentAs(Path.of("target/sdar.jar"));
  }

  @Test
  void theJvmNeverSpeaksOnStandardOutput() throws Exception {
    Shell.copyBuiltCheckout(folder);
    String script =
        """
        ./sdar --version > /dev/null
        for archive in target/*.jsa; do rm -f "$archive"; echo torn > "$archive"; done
        JAVA_OPTS='-Xmx64m -XX:+UseG1GC -XX:+PrintCommandLineFlags' ./sdar\s""";
    SdarRun sdar = Shell.succeed(folder, script + SHORT_RUN);
    assertThat(sdar.out()).isEqualTo(SdarRun.run(SHORT_RUN).out());
    assertThat(sdar.err()).contains("-XX:+UseG1GC");
  }

  @Test
  void saysWhatIsMissing() throws Exception {
    Shell.succeed(folder, "cp \"$ROOT/sdar\" .; mkdir bin; ln -s \"$(type -P dirname)\" bin");
    assertThat(Shell.run(folder, "JAVA_HOME= PATH=$PWD/bin ./sdar").err())
        .contains("Java is not installed");
    assertThat(Shell.run(folder, "PATH=$PWD/bin ./sdar").err()).contains("Maven (mvn) is needed");
    assertThat(Shell.run(folder, "JAVA_HOME=$PWD ./sdar").err()).contains("has no bin/java");
  }
}
