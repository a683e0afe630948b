package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands that the manual shows work and print what it says, and its links lead somewhere. */
class DocsIT {
  private static final Pattern LOCAL_LINK = Pattern.compile("\\]\\(([^):# ]*)(?:#([^)]*))?\\)");

  @TempDir static Path checkout;

  @BeforeAll
  static void copyCheckout() throws Exception {
    Shell.copyBuiltCheckout(checkout);
  }

  @ParameterizedTest
  @MethodSource("pagesWithShortCommands")
  void commandsPrintWhatThePageShows(Path page) throws Exception {
    ManualPage.check(page, checkout, Shell.QUICK_JVM);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    for (MatchResult link : LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("the headings of %s", target).contains(link.group(2));
      }
    }
  }

  static Stream<Path> pagesWithShortCommands() throws IOException {
    return pages().stream().filter(page -> !page.equals(ValidateIT.PAGE));
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"));
        Stream<Path> validation = Files.list(Path.of("validation"));
        Stream<Path> top = Files.list(Path.of(""))) {
      return Stream.of(top, docs, validation)
          .flatMap(files -> files)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
        .map(words -> words.strip().replace(' ', '-'))
        .toList();
  }
}
