package sdar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The Java that the manual shows comes from the example project, which CI builds and tests. */
class PluginsPageTest {
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```");
  private static final Path EXAMPLES = Path.of("docs/example-plugin/src/main/java/example");

  @Test
  void everyLineOfJavaStandsInAnExample() throws IOException {
    String sources =
        Files.readString(EXAMPLES.resolve("Tour.java"))
            + Files.readString(EXAMPLES.resolve("RequestReply.java"));
    List<String> shown =
        JAVA_BLOCK
            .matcher(Files.readString(Path.of("docs/plugins.md")))
            .results()
            .flatMap(block -> block.group(1).lines())
            .filter(line -> !line.startsWith("//"))
            .toList();
    assertThat(shown).isNotEmpty().allSatisfy(line -> assertThat(sources).contains(line));
  }
}
