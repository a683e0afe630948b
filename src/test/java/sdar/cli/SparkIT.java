package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar under spark-submit, on two executor JVMs that listen only on loopback. */
@Tag("spark")
class SparkIT {
  private static final String EXPERIMENT =
      """
      nodes = 2
      seconds = 600
      [sweep]
      arrivals = ["none", "in/a.csv"]
      controller = ["dcf", "p-persistent"]
      persistence = [0.05, 0.1]
      seed = { from = 1, to = 10 }
      """;

  private static final String PREPARE =
      """
      mvn -B -q -f "$ROOT/src/test/spark/pom.xml" dependency:copy-dependencies \\
        -Dspark.version=VERSION -DoutputDirectory="$PWD/spark/jars"
      touch spark/RELEASE
      example=$ROOT/docs/example-plugin/src/main
      "$JAVA_HOME/bin/javac" -proc:none -cp "$ROOT/target/sdar.jar" -d classes "$example"/java/example/*.java
      "$JAVA_HOME/bin/jar" cf plugin.jar -C classes . -C "$example/resources" .
      mkdir in
      printf 'time_s,node\\n0.1,0\\n0.1,1\\n0.1001,1\\n' > in/a.csv
      "$JAVA_HOME/bin/java" -jar "$ROOT/target/sdar.jar" sweep e.toml --plugins plugin.jar --out local
      """;

  /** Executors start in folders of their own, where the relative path of the arrivals fails. */
  private static final String SUBMIT =
      """
      export SPARK_HOME=$PWD/spark SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1
      export SPARK_LOCAL_HOSTNAME=localhost
      quick='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
      "$JAVA_HOME/bin/java" $quick -cp 'spark/jars/*' --add-opens java.base/sun.nio.ch=ALL-UNNAMED \\
        org.apache.spark.deploy.SparkSubmit --master 'local-cluster[2,1,1024]' \\
        --conf spark.ui.enabled=false --conf spark.local.dir="$PWD/scratch" \\
        --conf spark.executor.extraJavaOptions="$quick" \\
        "$ROOT/target/sdar.jar" sweep e.toml --plugins plugin.jar --out cluster --executor spark &
      driver=$!
      until [ "$(cat cluster/journal.txt 2>/dev/null | wc -l)" -ge 20 ]; do kill -0 $driver; sleep 0.02; done
      kill -9 "$(pgrep -P $driver -f CoarseGrainedExecutorBackend | head -n 1)"
      wc -l < cluster/journal.txt
      wait $driver
      """;

  @TempDir Path folder;

  @Test
  void givesTheLocalTableThoughAnExecutorIsKilled() throws Exception {
    Files.writeString(folder.resolve("e.toml"), EXPERIMENT);
    Shell.succeed(folder, PREPARE.replace("VERSION", System.getProperty("spark.version")));
    SdarRun submitted = Shell.succeed(folder, SUBMIT);

    // DCF ignores persistence, so the 80 points take 60 runs.
    assertThat(Integer.parseInt(submitted.out().strip()))
        .as("runs done at the kill")
        .isBetween(20, 59);
    assertThat(submitted.err()).contains("Lost executor");
    assertThat(folder.resolve("cluster/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("local/results.csv"));
    assertThat(Files.readAllLines(folder.resolve("cluster/journal.txt")))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(folder.resolve("local/journal.txt")));
  }
}
