package sdar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java that the manual shows comes from the example project, which CI builds and tests. */
class PluginsPageTest {
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```");
  private static final Path EXAMPLES = Path.of("docs/example-plugin/src/main/java/example");

  @ParameterizedTest
  @ValueSource(strings = {"docs/plugins.md", "docs/guides/mason.md"})
  void everyLineOfJavaStandsInAnExample(String page) throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String example : List.of("Tour", "RequestReply", "Camera", "RateControl")) {
      sources.append(Files.readString(EXAMPLES.resolve(example + ".java")));
    }
    List<String> shown =
        JAVA_BLOCK
            .matcher(Files.readString(Path.of(page)))
            .results()
            .flatMap(block -> block.group(1).lines())
            .filter(line -> !line.startsWith("//"))
            .toList();
    assertThat(shown).isNotEmpty().allSatisfy(line -> assertThat(sources).contains(line));
  }
}
