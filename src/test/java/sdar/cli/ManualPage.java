package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Runs the {@code sh} blocks of a page. An {@code output} block straight after one shows what it
 * prints, on either stream: each of its lines must appear, in order, and a line of {@code ...}
 * stands for lines left out.
 */
public final class ManualPage {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^ *```sh\\n(.*?)^ *```\\s*(?:^ *```output\\n(.*?)^ *```)?");
  private static final Pattern OUTPUT_FENCE = Pattern.compile("(?m)^ *```output$");

  /** A script, and the output that the page shows for it, which may be empty. */
  record Example(String script, String shown) {}

  private ManualPage() {}

  /** Checks some pages with the classes on the class path, so that no jar has to be built. */
  public static void main(String[] pages) throws IOException, InterruptedException {
    Path checkout = Files.createTempDirectory("sdar-docs");
    try {
      Shell.succeed(
          checkout,
          """
          for part in models gui-configs validation docs; do cp -R "$ROOT/$part" .; done
          printf '#!/bin/sh\\nexec "%%s/bin/java" -cp "%%s" sdar.cli.Main "$@"\\n' "$JAVA_HOME" '%s' >sdar
          chmod +x sdar
          """
              .formatted(System.getProperty("java.class.path")));
      for (String page : pages) {
        check(Path.of(page), checkout, "");
        System.out.println(page + ": its commands run, and print what it shows");
      }
    } finally {
      Shell.succeed(checkout.getParent(), "rm -rf " + checkout.getFileName());
    }
  }

  /** Runs a page's examples in a folder that has {@code ./sdar}, and gives all that they print. */
  static String check(Path page, Path checkout, String javaOptions)
      throws IOException, InterruptedException {
    String prelude = "exec 2>&1\nexport JAVA_OPTS='" + javaOptions + "'\n";
    StringBuilder printed = new StringBuilder();
    Shell.succeed(checkout, "rm -rf out");
    for (Example example : examples(Files.readString(page))) {
      SdarRun result = Shell.run(checkout, prelude + example.script());
      String report = page + ":\n" + example.script() + "printed:\n" + result.out();
      assertThat(result.exitCode()).as("%sits exit code", report).isZero();
      assertThat(firstMissingLine(example.shown(), result.out()))
          .as("%sthe first line that the page shows and that is missing", report)
          .isEmpty();
      printed.append(result.out());
    }
    return printed.toString();
  }

  static List<Example> examples(String markdown) {
    List<Example> examples =
        EXAMPLE
            .matcher(markdown)
            .results()
            .map(match -> new Example(match.group(1), Objects.toString(match.group(2), "")))
            .toList();
    assertThat(examples.stream().filter(example -> !example.shown().isEmpty()).count())
        .as("output blocks that come straight after an sh block")
        .isEqualTo(OUTPUT_FENCE.matcher(markdown).results().count());
    return examples;
  }

  static Optional<String> firstMissingLine(String shown, String printed) {
    List<String> rest = printed.lines().map(String::strip).toList();
    for (String line : shown.lines().map(String::strip).toList()) {
      if (!line.isEmpty() && !line.equals("...")) {
        if (!rest.contains(line)) {
          return Optional.of(line);
        }
        rest = rest.subList(rest.indexOf(line) + 1, rest.size());
      }
    }
    return Optional.empty();
  }
}
