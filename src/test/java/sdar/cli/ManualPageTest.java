package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import sdar.cli.ManualPage.Example;

class ManualPageTest {
  @Test
  void pairsEachScriptWithTheOutputAfterIt() {
    assertThat(ManualPage.examples("```sh\na\n```\n\n```sh\nb\n```\n\n```output\nc\n```\n"))
        .containsExactly(new Example("a\n", ""), new Example("b\n", "c\n"));
  }

  @Test
  void refusesAnOutputBlockThatNoScriptPrints() {
    assertThatThrownBy(() -> ManualPage.examples("```sh\na\n```\nText.\n```output\nc\n```\n"))
        .hasMessageContaining("straight after");
  }

  @Test
  void findsALineThatIsWrongOrOutOfOrder() {
    String printed = "one\ntwo 2.5\nthree\n";
    assertThat(ManualPage.firstMissingLine("one\n...\nthree\n", printed)).isEmpty();
    assertThat(ManualPage.firstMissingLine("one\ntwo 2\n", printed)).contains("two 2");
    assertThat(ManualPage.firstMissingLine("three\none\n", printed)).contains("one");
  }
}
