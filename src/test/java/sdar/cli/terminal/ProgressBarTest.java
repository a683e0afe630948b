package sdar.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import sdar.scenario.Nanos;

class ProgressBarTest {
  private final List<String> screen = new ArrayList<>();
  private double seconds;
  private final ProgressBar bar =
      new ProgressBar("work", screen::add, () -> Nanos.ofSeconds(seconds));

  @Test
  void staysAwayFromShortWork() {
    bar.at(0, 100);
    seconds = 0.9;
    bar.at(50, 100);
    assertThat(screen).isEmpty();
  }

  @Test
  void showsTheTimeSpentUntilItKnowsAShare() {
    seconds = 75;
    bar.tick();
    bar.at(0, 0);
    assertThat(bar.tick()).isFalse();
    assertThat(screen).containsExactly("work, 1 min 15 s so far");
  }

  @Test
  void takesTheTimeLeftFromTheWorkThatItSaw() {
    bar.at(40, 100);
    seconds = 30;
    bar.at(50, 100);
    bar.close();
    assertThat(screen)
        .containsExactly("work [###############...............] 50%, 2 min 30 s left", "");
  }
}
